import { within, type Area } from "../../area";
import { scale, type Amount } from "../algebra/fraction";
import { alignedParts, areaKey } from "../engine/blocks";
import { toAmount } from "../engine/coerce";
import { Matrix, forEachPosition, sameSize } from "../engine/matrix";
import type { Scope, Total } from "../engine/scope";
import {
  BAD_VALUE,
  Reference,
  attempt,
  fail,
  isAmount,
  isFailure,
  refuse,
  type Failure,
  type Scalar,
  type Value,
} from "../engine/value";
import { addUp, over, times } from "./arithmetic";
import { define, integer, many, matrix, range, table, type Definitions } from "./define";

/** Among cells or in an array only numbers count: text, TRUE and blanks are passed over. */
export function amountsAmong(values: readonly Scalar[]): Amount[] {
  return orFail(values).filter(isAmount);
}

/** The numbers in a list of arguments. One given directly counts even as text or TRUE. */
export function amountsIn(values: readonly Value[], scope: Scope): Amount[] {
  const cells: Scalar[] = [];
  for (const value of values) {
    if (!(value instanceof Reference || value instanceof Matrix)) cells.push(attempt(() => toAmount(value)));
    else forEachValue(value, scope, (cell, count) => repeat(cells, cell, isAmount(cell) ? count : 1));
  }
  return amountsAmong(cells);
}

export function forEachValue(value: Value, scope: Scope, visit: (value: Scalar, count: number) => void): void {
  const parts = value instanceof Reference ? value.areas.map((area) => new Reference([area])) : [value];
  for (const part of parts) scope.matrix(part).forEach(visit);
}

function repeat(list: Scalar[], value: Scalar, count: number): void {
  for (let k = 0; k < count; k++) list.push(value);
}

function orFail<T>(values: readonly (T | Failure)[]): T[] {
  return values.map((value) => (isFailure(value) ? fail(value) : value));
}

/** Every range is read before any failure counts, so that one run finds all the cells still to be worked out. */
function totalOf(values: readonly Value[], scope: Scope): Total {
  const totals = values.flatMap((value) =>
    value instanceof Reference
      ? value.areas.map((area) => attempt(() => scope.total(area)))
      : attempt(() => totalOfAmounts(amountsIn([value], scope))),
  );
  const parts = orFail<Total>(totals);
  return { sum: addUp(parts.map(({ sum }) => sum)), count: parts.reduce((all, { count }) => all + count, 0) };
}

function totalOfAmounts(amounts: readonly Amount[]): Total {
  return { sum: addUp(amounts), count: amounts.length };
}

export function average(amounts: readonly Amount[], scope: Scope): Amount {
  return over(addUp(amounts), amounts.length, scope);
}

function sumProduct(matrices: readonly Matrix[], scope: Scope): Amount {
  if (!matrices.every((other) => sameSize(other, matrices[0]))) fail(BAD_VALUE);
  const products: Amount[] = [];
  forEachPosition(matrices, (i, j, count) => {
    const factors = amountsAmong(matrices.map((factor) => factor.at(i, j)));
    if (factors.length < matrices.length || factors.includes(0)) return;
    products.push(
      scale(
        factors.reduce((a, b) => times(a, b, scope)),
        count,
      ),
    );
  });
  return addUp(products);
}

/** Plain ranges are taken in parts, which the rows of a running total share. */
function sumProductOf(values: readonly Value[], scope: Scope): Value {
  const areas = values.flatMap((value) => (value instanceof Reference && value.areas.length === 1 ? value.areas : []));
  const whole = (factors: readonly Value[]) =>
    sumProduct(
      factors.map((factor) => scope.matrix(factor)),
      scope,
    );
  if (areas.length < values.length || !areas.every((area) => sameSize(area, areas[0]))) return whole(values);
  const parts = alignedParts(areas[0]).map((cut) => {
    const product = () => whole(areas.map((area) => new Reference([cut(area)])));
    return scope.rememberPart(`product of ${areas.map(cut).map(areaKey).join()}`, product);
  });
  return addUp(amountsAmong(parts));
}

function matrixProduct(a: Matrix, b: Matrix, scope: Scope): Value {
  const numeric = (factor: Matrix) => amountsAmong(factor.cells).length === factor.cells.length;
  if (a.columns !== b.rows || !numeric(a) || !numeric(b)) return BAD_VALUE;
  return new Matrix({ rows: a.rows, columns: b.columns }, (i, j) =>
    addUp(Array.from({ length: a.columns }, (_, k) => times(toAmount(a.at(i, k)), toAmount(b.at(k, j)), scope))),
  );
}

/** The values of an area, without those of other subtotals. */
function withoutSubtotals(area: Area, scope: Scope): Scalar[] {
  const { cells, stored } = scope.matrix(new Reference([area]));
  const formulaAt = (k: number) => scope.formulaOf(within(area, Math.floor(k / stored.columns), k % stored.columns));
  return cells.filter((_, k) => !/\bSUBTOTAL\(/i.test(formulaAt(k)?.formula ?? ""));
}

function subtotal(kind: number, values: readonly Value[], scope: Scope): Value {
  if (![1, 9, 101, 109].includes(kind)) return refuse("uses SUBTOTAL for something other than a sum or an average");
  const areas = orFail<Value>(values).flatMap((value) => (value instanceof Reference ? value.areas : fail(BAD_VALUE)));
  const amounts = amountsAmong(areas.flatMap((area) => withoutSubtotals(area, scope)));
  scope.assume({ kind: "visible", areas, onlyFiltered: kind < 100 });
  return kind % 100 === 9 ? addUp(amounts) : average(amounts, scope);
}

export const SUMS: Definitions = {
  SUM: define([many(range)], (values, scope) => totalOf(values, scope).sum),
  AVERAGE: define([many(range)], (values, scope) => {
    const { sum, count } = totalOf(values, scope);
    return over(sum, count, scope);
  }),
  PRODUCT: define([many(range)], (values, scope) => {
    const [first = 0, ...others] = amountsIn(values, scope);
    return others.reduce((a, b) => times(a, b, scope), first);
  }),
  SUBTOTAL: define([integer, many(range)], subtotal),
  SUMPRODUCT: define([many(table)], sumProductOf),
  MMULT: define([matrix, matrix], matrixProduct),
  TRANSPOSE: define([matrix], (values) => values.transposed()),
};
