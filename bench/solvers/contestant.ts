import type { Problem } from "../../src/fractional/problem";

/** As much of an answer as every solver can give. */
export interface Claim {
  status: string;
  value?: number;
  x?: ArrayLike<number>;
}

/** Goes from a `Problem` to an answer, building its own model on the way. */
export type Contestant = (problem: Problem) => Claim | Promise<Claim>;
