import { divide, multiply, scale, sum, type Amount, type Fraction } from "../algebra/fraction";
import { plus } from "../algebra/linear";
import type { Scope } from "../engine/scope";
import { BAD_NUMBER, DIV_ZERO, fail, orRefuse, refuse } from "../engine/value";

const vanishing = (scope: Scope) => (fraction: Fraction) => scope.assume({ kind: "cancelled", fraction });

export function addUp(amounts: readonly Amount[]): Amount {
  return amounts.length === 1 ? amounts[0] : orRefuse(sum(amounts));
}

export function add(a: Amount, b: Amount): Amount {
  if (typeof a === "number" && typeof b === "number") return plus(a, b);
  return a === 0 ? b : b === 0 ? a : addUp([a, b]);
}

export function subtract(a: Amount, b: Amount): Amount {
  return add(a, scale(b, -1));
}

export function times(a: Amount, b: Amount, scope: Scope): Amount {
  return orRefuse(multiply(a, b, vanishing(scope)));
}

export function over(a: Amount, b: Amount, scope: Scope): Amount {
  return b === 0 ? fail(DIV_ZERO) : orRefuse(divide(a, b, vanishing(scope)));
}

export function power(base: Amount, exponent: Amount, scope: Scope): Amount {
  if (exponent === 1) return base;
  if (exponent === -1) return over(1, base, scope);
  if (typeof exponent !== "number") return refuse("has a power whose exponent depends on the changing cells");
  if (typeof base !== "number")
    return refuse(`raises an amount that depends on the changing cells to the power ${exponent}`);
  if (base === 0 && exponent <= 0) return fail(exponent === 0 ? BAD_NUMBER : DIV_ZERO);
  return base ** exponent;
}
