import { compare, numberIn, plainNumber, toConstant } from "../engine/coerce";
import {
  ExcelError,
  NOT_CONSTANT,
  Refusal,
  fail,
  varies,
  type Comparison,
  type Constant,
  type Scalar,
} from "../engine/value";
import { HOLDS } from "./operators";
import { hasWildcards, wildcards, type Key } from "./survey";

/** A condition of SUMIF and its kin, such as 5, "North", "<>done", ">=10" or "A*". */
export interface Criterion {
  readonly given: Key;
  readonly comparison: Comparison;
  /** What cells are compared with, unless that is a blank, an error or a pattern. */
  readonly key?: Key;
  matches(value: Scalar): boolean;
}

type Cell = Constant | ExcelError;

const COMPARISONS: readonly Comparison[] = ["<>", "<=", ">=", "<", ">", "="];

export function parseCriterion(given: Scalar): Criterion {
  if (given instanceof ExcelError) return parseCriterion(given.error);
  const value = toConstant(given) ?? 0;
  if (typeof value !== "string") return { given: value, ...against(value, "=") };
  const sign = COMPARISONS.find((comparison) => value.startsWith(comparison));
  const [comparison, operand] = [sign ?? "=", value.slice(sign?.length)];
  const key = /^(true|false)$/i.test(operand) ? /^t/i.test(operand) : (operandNumber(operand, comparison) ?? operand);
  const same = typeof key === "string" && isEquality(comparison) ? specialEquality(key, sign) : undefined;
  if (!same) return { given: value, ...against(key, comparison) };
  return { given: value, comparison, matches: (cell) => same(known(cell, operand)) === (comparison === "=") };
}

const isEquality = (comparison: Comparison) => comparison === "=" || comparison === "<>";

/** A code such as "1-2" is commonly matched as text. Only an ordering must know whether it is a date. */
function operandNumber(operand: string, comparison: Comparison): number | undefined {
  return comparison === "=" && !/[/:\p{Sc}]|\d{4}-/u.test(operand) ? plainNumber(operand) : numberIn(operand);
}

function specialEquality(operand: string, sign: Comparison | undefined): ((cell: Cell) => boolean) | undefined {
  if (operand === "") return (cell) => cell === null || (cell === "" && !sign);
  if (/^#(N\/A|[A-Z/0]+[!?])$/i.test(operand)) {
    return (cell) => cell instanceof ExcelError && cell.error === operand.toUpperCase();
  }
  if (!hasWildcards(operand)) return undefined;
  const pattern = new RegExp(`^${wildcards(operand)}$`, "is");
  return (cell) => typeof cell === "string" && pattern.test(cell);
}

function against(key: Key, comparison: Comparison): Omit<Criterion, "given"> {
  const matches = (value: Scalar) => {
    const cell = known(value, key);
    const spelt = comparison === "=" && typeof key === "number" && typeof cell === "string" ? plainNumber(cell) : cell;
    if (spelt === undefined || spelt instanceof ExcelError || typeof spelt !== typeof key) return comparison === "<>";
    return HOLDS[comparison](compare(spelt, key));
  };
  return { comparison, key, matches };
}

/** Beside text, a cell that depends on the changing cells is as good as any number. */
function known(value: Scalar, key: Key): Cell {
  if (value instanceof Refusal) fail(value);
  if (!varies(value)) return value;
  return typeof key === "number" ? fail(NOT_CONSTANT) : 0;
}
