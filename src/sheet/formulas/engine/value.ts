import type { Area } from "../../area";
import type { CellValue } from "../../workbook";
import { Fraction, type Amount, type Breach } from "../algebra/fraction";
import { Linear } from "../algebra/linear";
import type { Matrix } from "./matrix";

export type Comparison = "=" | "<>" | "<" | "<=" | ">" | ">=";

/** Whether `amount` compares so with zero. */
export interface Test {
  readonly amount: Linear;
  readonly comparison: Comparison;
}

/** An error value such as #N/A, with the first cell that shows it. */
export class ExcelError {
  constructor(
    readonly error: string,
    readonly cell?: Area,
  ) {}
}

/**
 * Stands for a value that we cannot follow. It spreads like an error that IFERROR does not catch, and so matters only
 * if it reaches the objective or a constraint. One that has a `test` may yet turn out to be a ratio's guard.
 */
export class Refusal {
  constructor(
    readonly reason: Breach,
    readonly test?: Test,
    readonly cell?: Area,
  ) {}
}

/** Cells that a formula points at, not yet read. */
export class Reference {
  constructor(readonly areas: readonly Area[]) {}
}

/** Null is a blank. */
export type Constant = number | string | boolean | null;
export type Failure = ExcelError | Refusal;
export type Scalar = Constant | Amount | Failure;
export type Value = Scalar | Matrix | Reference;

export const DIV_ZERO = new ExcelError("#DIV/0!");
export const NOT_AVAILABLE = new ExcelError("#N/A");
export const BAD_VALUE = new ExcelError("#VALUE!");
export const BAD_NUMBER = new ExcelError("#NUM!");
export const BAD_REFERENCE = new ExcelError("#REF!");
export const BAD_NAME = new ExcelError("#NAME?");

/** Raised where only a constant will do. The runner replaces it with a refusal that names the function. */
export const NOT_CONSTANT = new Refusal("needs a constant where it has a value that depends on the changing cells");

export function isFailure(value: unknown): value is Failure {
  return value instanceof ExcelError || value instanceof Refusal;
}

export function varies(value: unknown): value is Linear | Fraction {
  return value instanceof Linear || value instanceof Fraction;
}

export function isAmount(value: unknown): value is Amount {
  return typeof value === "number" || varies(value);
}

export function fromCell(value: CellValue, cell: () => Area): Scalar {
  return typeof value === "object" && value !== null ? new ExcelError(value.error, cell()) : value;
}

/** Gives a failure its cell, unless it came from an earlier one. */
export function located(value: Scalar, cell: Area): Scalar {
  if (!isFailure(value) || value.cell) return value;
  return value instanceof Refusal ? new Refusal(value.reason, value.test, cell) : new ExcelError(value.error, cell);
}

/** What is computed from a condition is no longer that condition. */
export function untested(refusal: Refusal): Refusal {
  return refusal.test ? new Refusal(refusal.reason, undefined, refusal.cell) : refusal;
}

/** Leaves the function that is running, with this as its result. A failure is no Error, so no stack is captured. */
export function fail(failure: Failure): never {
  throw failure instanceof Refusal ? untested(failure) : failure;
}

export function refuse(reason: Breach): never {
  return fail(new Refusal(reason));
}

/** The result of `compute`, or the failure that ended it. */
export function attempt<T>(compute: () => T): T | Failure {
  try {
    return compute();
  } catch (thrown) {
    if (isFailure(thrown)) return thrown;
    throw thrown;
  }
}

export function orRefuse(result: Amount | Breach): Amount {
  return typeof result === "string" ? refuse(result) : result;
}
