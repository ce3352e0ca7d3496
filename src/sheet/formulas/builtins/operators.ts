import type { BinaryOperator } from "@borgar/fx";
import { around, intersection } from "../../area";
import { scale } from "../algebra/fraction";
import { Linear } from "../algebra/linear";
import { compare, toAmount } from "../engine/coerce";
import { Matrix } from "../engine/matrix";
import { inLineWith } from "../engine/runner";
import {
  BAD_REFERENCE,
  BAD_VALUE,
  ExcelError,
  Reference,
  Refusal,
  attempt,
  fail,
  isFailure,
  varies,
  type Comparison,
  type Test,
  type Value,
} from "../engine/value";
import { add, over, power, subtract, times } from "./arithmetic";
import { amount, area, define, range, scalar, text, type Definition } from "./define";

export const HOLDS: Readonly<Record<Comparison, (order: number) => boolean>> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

/** A condition on the changing cells. It is refused, unless an IF uses it to guard a ratio. */
export function condition(test?: Test): Refusal {
  return new Refusal("tests a value that depends on the changing cells", test);
}

function comparing(comparison: Comparison): Definition {
  return define([scalar, scalar], (a, b) => {
    if (isFailure(a)) fail(a);
    if (isFailure(b)) fail(b);
    // Against text or TRUE, one number compares like any other.
    const worded = [a, b].some((value) => typeof value === "string" || typeof value === "boolean");
    if (worded || !(varies(a) || varies(b))) return HOLDS[comparison](compare(varies(a) ? 0 : a, varies(b) ? 0 : b));
    const difference = attempt(() => subtract(toAmount(a), toAmount(b)));
    if (typeof difference === "number") return HOLDS[comparison](difference);
    return condition(difference instanceof Linear ? { amount: difference, comparison } : undefined);
  });
}

function areasOf(value: Value) {
  return value instanceof Reference ? value.areas : fail(isFailure(value) ? value : BAD_VALUE);
}

const span = define([area, area], (a, b) => (a.sheet === b.sheet ? new Reference([around(a, b)]) : BAD_VALUE));

export const BINARY: Readonly<Record<BinaryOperator, Definition>> = {
  "+": define([amount, amount], add),
  "-": define([amount, amount], subtract),
  "*": define([amount, amount], times),
  "/": define([amount, amount], over),
  "^": define([amount, amount], power),
  "&": define([text, text], (a, b) => a + b),
  "=": comparing("="),
  "<>": comparing("<>"),
  "<": comparing("<"),
  "<=": comparing("<="),
  ">": comparing(">"),
  ">=": comparing(">="),
  ":": { ...span, hidesReferences: true },
  ",": define([range, range], (a, b) => new Reference([...areasOf(a), ...areasOf(b)])),
  " ": define([range, range], (a, b) => {
    const shared = areasOf(a).flatMap((first) => areasOf(b).flatMap((second) => intersection(first, second) ?? []));
    return shared.length > 0 ? new Reference(shared) : new ExcelError("#NULL!");
  }),
};

export const UNARY = {
  "-": define([amount], (value) => scale(value, -1)),
  "%": define([amount], (value, scope) => over(value, 100, scope)),
  "@": define([range], (value, { home }): Value => {
    if (!(value instanceof Reference)) return value instanceof Matrix ? value.at(0, 0) : value;
    const cell = value.areas.length === 1 && inLineWith(home, value.areas[0]);
    return cell ? new Reference([cell]) : BAD_VALUE;
  }),
  "#": define([area], (anchor, scope) => {
    const first = scope.cell(anchor.sheet, anchor.row, anchor.column);
    const formula = scope.formulaOf(anchor);
    if (!formula) return first instanceof Refusal ? first : BAD_REFERENCE;
    return new Reference([{ ...(formula.fills ?? anchor), sheet: anchor.sheet }]);
  }),
};
