import { shown } from "../engine/coerce";
import { BAD_NUMBER, DIV_ZERO, fail } from "../engine/value";
import { power } from "./arithmetic";
import { amount, define, integer, number, optional, type Definitions } from "./define";

const ofOne = (of: (x: number) => number) => define([number], (x) => of(x));

/** Rounds the size of x, as shown, so that 2.675 goes to 2.68 and −2.5 to −3. */
function rounding(round: (size: number) => number) {
  return define([number, optional(integer, 0)], (x, digits) => {
    const unit = 10 ** Math.abs(digits);
    const size = round(shown(digits < 0 ? Math.abs(x) / unit : Math.abs(x) * unit));
    return Math.sign(x) * (digits < 0 ? size * unit : size / unit);
  });
}

function toMultiple(round: (steps: number) => number, x: number, step: number): number {
  return step === 0 ? 0 : shown(round(shown(x / step)) * step);
}

function stepping(round: (steps: number) => number) {
  return define([number, number], (x, step) => (x > 0 && step < 0 ? BAD_NUMBER : toMultiple(round, x, step)));
}

/** The .MATH forms ignore the step's sign, and a mode turns them round for negative numbers. */
function steppingByMode(round: (steps: number) => number) {
  return define([number, optional(number, 1), optional(number, 0)], (x, step, mode) =>
    toMultiple(round, x, x < 0 && mode !== 0 ? -Math.abs(step) : Math.abs(step)),
  );
}

const nonZero = (divisor: number) => (divisor === 0 ? fail(DIV_ZERO) : divisor);

/** A result that is not finite becomes #NUM! in the runner. */
export const MATHS: Definitions = {
  ABS: ofOne(Math.abs),
  SIGN: ofOne(Math.sign),
  SQRT: ofOne(Math.sqrt),
  EXP: ofOne(Math.exp),
  LN: ofOne(Math.log),
  LOG10: ofOne(Math.log10),
  LOG: define([number, optional(number, 10)], (x, base) => Math.log10(x) / nonZero(Math.log10(base))),
  POWER: define([amount, amount], power),
  INT: ofOne((x) => Math.floor(shown(x))),
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  ROUNDDOWN: rounding(Math.floor),
  TRUNC: rounding(Math.floor),
  CEILING: stepping(Math.ceil),
  FLOOR: stepping(Math.floor),
  "CEILING.MATH": steppingByMode(Math.ceil),
  "FLOOR.MATH": steppingByMode(Math.floor),
  MROUND: define([number, number], (x, step) => (x * step < 0 ? BAD_NUMBER : toMultiple(Math.round, x, step))),
  MOD: define([number, number], (x, divisor) => x - divisor * Math.floor(x / nonZero(divisor))),
  QUOTIENT: define([number, number], (x, divisor) => Math.trunc(x / nonZero(divisor))),
  ISEVEN: define([integer], (n) => n % 2 === 0),
  ISODD: define([integer], (n) => n % 2 !== 0),
  PI: define([], () => Math.PI),
  RADIANS: ofOne((degrees) => (degrees * Math.PI) / 180),
  DEGREES: ofOne((radians) => (radians * 180) / Math.PI),
  SIN: ofOne(Math.sin),
  COS: ofOne(Math.cos),
  TAN: ofOne(Math.tan),
  ASIN: ofOne(Math.asin),
  ACOS: ofOne(Math.acos),
  ATAN: ofOne(Math.atan),
};
