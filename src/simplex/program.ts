/** A sparse matrix by columns: column j holds `value[k]` in row `index[k]`, for `start[j] ≤ k < start[j + 1]`. */
export interface SparseMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
}

/** The points with rowLower ≤ Ax ≤ rowUpper and lower ≤ x ≤ upper. An absent bound is infinite. */
export interface Polyhedron {
  readonly matrix: SparseMatrix;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** How a minimisation ended, in the caller's own unscaled numbers. The arrays are the caller's to keep. */
export type LpOutcome =
  /** cost − Aᵀ·duals are the reduced costs. A dual is the change in the minimum per unit added to its row's limit. */
  | { readonly status: "optimal"; readonly x: Float64Array; readonly duals: Float64Array }
  /** x + s·ray is feasible for every s ≥ 0, and its cost falls without end. */
  | { readonly status: "unbounded"; readonly x: Float64Array; readonly ray: Float64Array }
  /** Row multipliers y with max of yᵀAx over the bounds < min of yᵀr over the rows' limits. Zero if bounds cross. */
  | { readonly status: "infeasible"; readonly farkas: Float64Array }
  /** The budget ran out. `x` is there if a feasible point had been reached. */
  | { readonly status: "stopped"; readonly x?: Float64Array }
  | { readonly status: "failed"; readonly reason: string };

/** Sees the point that a solve has reached, which may not be feasible yet, and may give it a new cost to minimise. */
export type Revision = (x: Float64Array, feasible: boolean) => Float64Array | undefined;

/** Minimises one cost after another over a fixed polyhedron, each time from the last basis. */
export interface LpSolver {
  /** The solver may call `revise` now and then. The outcome is then that of the last cost it was given. */
  minimise(cost: Float64Array, revise?: Revision): Promise<LpOutcome>;
  /** Pivots made so far, over all calls. */
  readonly pivots: number;
}
