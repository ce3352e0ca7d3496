import type { SheetModel } from "../model";
import type { Block } from "./block";

/** How the variables lie in the sheet: for each cell of a rectangle, row by row, its variable or `EMPTY`. */
export interface Arrangement {
  readonly rows: number;
  readonly columns: number;
  readonly variables: readonly number[];
}

/** What the reader of one layout makes of the inputs. */
export interface Parts extends Pick<SheetModel, "task" | "labels" | "constraintCells" | "variableCells"> {
  /** The shape of the numerator's coefficients. */
  readonly arrangement: Arrangement;
  /** The cells of LFP_Solution that take the answer, when it is defined and fits. */
  readonly solution?: { readonly block: Block; readonly variables: readonly number[] };
}
