import type { Area } from "../../area";
import type { Amount, Fraction } from "../algebra/fraction";
import type { Linear } from "../algebra/linear";
import type { Matrix } from "./matrix";
import type { Failure, Reference, Scalar, Test, Value } from "./value";

/** Something that a formula's coefficients take for granted, to be checked once the constraints are known. */
export type Proviso =
  /** Wherever `test` holds, `denominator` is zero: the IF only guards its ratio. */
  | { readonly kind: "guard"; readonly test: Test; readonly denominator: Linear }
  /** The ratio's denominator cancelled out, and is never zero. */
  | { readonly kind: "cancelled"; readonly fraction: Fraction }
  /** No row that SUBTOTAL would leave out is hidden. Its kinds below 100 leave out only what a filter hides. */
  | { readonly kind: "visible"; readonly areas: readonly Area[]; readonly onlyFiltered: boolean };

/** A proviso, and the formula that made it. */
export interface Assumption {
  readonly proviso: Proviso;
  readonly cell: Area;
}

/** The sum of the numbers in some cells, and how many there are. */
export interface Total {
  readonly sum: Amount;
  readonly count: number;
}

/** What the formula being evaluated may ask of the workbook. */
export interface Scope {
  /** The cell of the formula, or all the cells that it fills. */
  readonly home: Area;
  /** Whether the formulas come from a running spreadsheet, not from a file. */
  readonly live: boolean;
  cell(sheet: string, row: number, column: number): Scalar;
  matrix(value: Value): Matrix;
  total(area: Area): Total;
  /** The formula that gives a cell its value, once that cell has been read. */
  formulaOf(cell: Area): { readonly formula: string; readonly fills?: Area } | undefined;
  /** What an address or a name in text points at. */
  locate(text: string): Value;
  assume(proviso: Proviso): void;
  /** Gives every formula the same answer to one question, and works it out once. */
  remember(question: string, answer: () => Value): Value;
  /** The same, for one of the parts of a sum. */
  rememberPart(question: string, answer: () => Amount): Amount | Failure;
  /** Reads cells only to learn whether the formula depends on the changing cells. */
  inspect(reference: Reference): void;
  /** Says that the formula might depend on them, through cells that we cannot find. */
  doubt(): void;
  /** Whether the formula has so far read only constants, and all that it asked for. */
  readonly seemsConstant: boolean;
}
