import type { Plan } from "../fractional/result";
import type { Task } from "../fractional/task";
import type { Area } from "./area";
import type { Fault } from "./fault";
import type { Workbook } from "./workbook";

/** The user's own words for the parts of a model. Where the sheet has none, a plain stand-in such as "x1". */
export interface Labels {
  readonly numerator: string;
  readonly denominator: string;
  readonly variables: readonly string[];
  readonly constraints: readonly string[];
  /** For several ratios. */
  readonly ratios?: readonly string[];
  /** For a transport model: x runs row by row, and the constraints are the sources' and then the destinations'. */
  readonly transport?: { readonly sources: readonly string[]; readonly destinations: readonly string[] };
  /** For efficiency scores. */
  readonly efficiency?: {
    readonly units: readonly string[];
    readonly inputs: readonly string[];
    readonly outputs: readonly string[];
  };
}

/** In `Outputs.solution`: a cell to leave as it is, and a cell that has no variable and is emptied. */
export const LEAVE = -1;
export const EMPTY = -2;

/** Where the answer goes, beside the results sheet. */
export interface Outputs {
  /** Areas whose cells, row by row, take the variables (or the units' scores) in `variables`. */
  readonly solution: readonly { readonly area: Area; readonly variables: ArrayLike<number> }[];
  readonly objective?: Area;
  readonly status?: Area;
  readonly log?: Area;
}

/** A model as read from a workbook, however it was laid out: what to solve, and how its parts map back to cells. */
export interface SheetModel {
  /** The sheet that the model belongs to. */
  readonly sheet: string;
  readonly task: Task;
  readonly labels: Labels;
  /** The cells that were read. A change in any of them puts the answer out of date. */
  readonly inputs: readonly Area[];
  readonly outputs: Outputs;
  /** What was assumed in reading, in sentences for the user. */
  readonly notes: readonly string[];
  /** Whether the workbook still holds just what this was read from, neighbouring cells included. */
  isAsRead?(book: Workbook): Promise<boolean>;
  /** The cells to select for a constraint, and for a variable or one of its bounds. */
  constraintCells(constraint: number): Area | undefined;
  variableCells(variable: number, side?: "lower" | "upper"): Area | undefined;
  /**
   * For a model whose solution cells feed the sheet's own formulas. Those cells keep their values when there is no
   * plan. Once a plan is in them, this says what is wrong with it; any fault undoes the write.
   */
  verify?(book: Workbook, plan: Plan): Promise<readonly Fault[]>;
}
