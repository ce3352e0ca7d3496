import { Fraction } from "../algebra/fraction";
import { Linear } from "../algebra/linear";
import { compare, toConstant, toLogical } from "../engine/coerce";
import { Matrix, broadcast } from "../engine/matrix";
import type { Scope } from "../engine/scope";
import {
  BAD_VALUE,
  ExcelError,
  NOT_AVAILABLE,
  Reference,
  Refusal,
  fail,
  isAmount,
  isFailure,
  untested,
  varies,
  type Comparison,
  type Scalar,
  type Test,
  type Value,
} from "../engine/value";
import { constant, define, integer, lazy, many, optional, pairs, range, scalar, type Definitions } from "./define";
import { condition } from "./operators";
import { forEachValue } from "./sums";

const OPPOSITE: Readonly<Record<Comparison, Comparison>> = {
  "=": "<>",
  "<>": "=",
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
};

const opposite = ({ amount, comparison }: Test): Test => ({ amount, comparison: OPPOSITE[comparison] });

function guarded({ numerator, denominator }: Fraction, fallback: Scalar): Fraction {
  const atZero = typeof fallback === "number" || fallback === null ? Number(fallback) : NaN;
  return new Fraction(numerator, denominator, fallback instanceof ExcelError ? undefined : atZero);
}

/** A sum used as a condition asks whether it is not zero. */
function asCondition(value: Scalar): Scalar {
  return varies(value) ? condition(value instanceof Linear ? { amount: value, comparison: "<>" } : undefined) : value;
}

function choose(given: Scalar, whenTrue: () => Value, whenFalse: () => Value, scope: Scope): Value {
  const question = asCondition(given);
  if (!(question instanceof Refusal)) return toLogical(question) ? whenTrue() : whenFalse();
  if (!question.test) return question;
  const [yes, no] = [scope.matrix(whenTrue()), scope.matrix(whenFalse())];
  const { size, stored } = broadcast([yes, no]);
  return new Matrix(size, (i, j) => guard(question, yes.stretched(i, j), no.stretched(i, j), scope), stored);
}

/** A condition on the changing cells may only choose between a ratio and what to show at its zero denominator. */
function guard(question: Refusal, yes: Scalar, no: Scalar, scope: Scope): Scalar {
  const [ratio, fallback] = yes instanceof Fraction ? [yes, no] : [no, yes];
  const earlier = [yes, no].find((branch) => branch instanceof Refusal && branch.cell);
  if (earlier instanceof Refusal) return untested(earlier);
  if (!question.test || !(ratio instanceof Fraction) || fallback instanceof Fraction) return untested(question);
  const test = ratio === no ? question.test : opposite(question.test);
  if (test.comparison === "<>") return untested(question);
  scope.assume({ kind: "guard", test, denominator: ratio.denominator });
  return guarded(ratio, fallback);
}

/** IS functions look at a value without failing on it. A ratio is an error exactly where its denominator is zero. */
function is(holds: (value: Scalar) => boolean) {
  return define([scalar], (value) => {
    if (value instanceof Refusal) fail(value);
    if (!(value instanceof Fraction)) return holds(value);
    const [usually, atZero] = [holds(1), holds(new ExcelError("#DIV/0!"))];
    if (value.guarded) return condition();
    return usually === atZero ? usually : condition({ amount: value.denominator, comparison: usually ? "<>" : "=" });
  });
}

function truthsIn(values: readonly Value[], scope: Scope): (boolean | Refusal)[] {
  const truths: (boolean | Refusal)[] = [];
  for (const value of values) {
    const listed = value instanceof Reference || value instanceof Matrix;
    forEachValue(value, scope, (cell) => {
      const question = asCondition(cell);
      if (question instanceof Refusal) truths.push(question);
      else if (!listed || (cell !== null && typeof cell !== "string")) truths.push(toLogical(cell));
    });
  }
  return truths.length > 0 ? truths : fail(BAD_VALUE);
}

/** AND is settled by a FALSE and OR by a TRUE. One test among other constants is still that test: OR(D=0, D=""). */
function connective(settling: boolean) {
  return define([many(range)], (values, scope) => {
    const truths = truthsIn(values, scope);
    const open = truths.filter((truth) => truth instanceof Refusal);
    if (open.length === 0) return truths.includes(settling) === settling;
    if (!open.every(({ test }) => test)) return fail(open.find(({ test }) => !test) ?? open[0]);
    if (truths.includes(settling)) return settling;
    return open.length === 1 ? open[0] : fail(open[0]);
  });
}

const isMissing = (value: Scalar) => value instanceof ExcelError && value.error === NOT_AVAILABLE.error;

export const LOGIC: Definitions = {
  IF: define([scalar, lazy, optional(lazy, () => false)], choose),
  IFS: define([pairs(scalar, lazy)], (cases, scope) => {
    const from = (k: number): Value =>
      k < cases.length ? choose(...cases[k], () => from(k + 1), scope) : NOT_AVAILABLE;
    return from(0);
  }),
  IFERROR: define([scalar, lazy], (value, fallback, scope) => {
    if (value instanceof ExcelError) return fallback();
    return value instanceof Fraction && !value.guarded
      ? guarded(value, scope.matrix(fallback()).at(0, 0))
      : (value ?? 0);
  }),
  IFNA: define([scalar, lazy], (value, fallback) => (isMissing(value) ? fallback() : (value ?? 0))),
  CHOOSE: define([integer, many(lazy)], (position, choices) => choices[position - 1]?.() ?? BAD_VALUE),
  SWITCH: define([constant, many(range)], (key, rest, scope) => {
    for (let k = 0; k + 1 < rest.length; k += 2) {
      if (compare(key, toConstant(scope.matrix(rest[k]).at(0, 0))) === 0) return rest[k + 1];
    }
    return rest.length % 2 === 1 ? rest[rest.length - 1] : NOT_AVAILABLE;
  }),
  AND: connective(false),
  OR: connective(true),
  XOR: define([many(range)], (values, scope) => truthsIn(values, scope).filter(toLogical).length % 2 === 1),
  NOT: define([scalar], (given) => {
    const value = asCondition(given);
    return value instanceof Refusal && value.test ? condition(opposite(value.test)) : !toLogical(value);
  }),
  TRUE: define([], () => true),
  FALSE: define([], () => false),
  NA: define([], () => NOT_AVAILABLE),
  N: define([scalar], (value) => (isAmount(value) || isFailure(value) ? value : Number(value === true))),
  ISBLANK: is((value) => value === null),
  ISNUMBER: is(isAmount),
  ISTEXT: is((value) => typeof value === "string"),
  ISNONTEXT: is((value) => typeof value !== "string"),
  ISLOGICAL: is((value) => typeof value === "boolean"),
  ISERROR: is(isFailure),
  ISERR: is((value) => isFailure(value) && !isMissing(value)),
  ISNA: is(isMissing),
};
