/** What `explain: true` adds to a result. */
export interface Explanation {
  /** For the optimum of a continuous model. */
  sensitivity?: { constraints: { shadowPrice: number }[]; variables: { reducedCost: number }[] };
  /** For an infeasible model. Together these cannot hold; without any one of them, the rest can. */
  conflict?: { constraints: number[]; bounds: { variable: number; side: "lower" | "upper" }[] };
}
