import { compare, toConstant } from "../engine/coerce";
import type { Matrix } from "../engine/matrix";
import type { Scope } from "../engine/scope";
import { BAD_REFERENCE, BAD_VALUE, NOT_AVAILABLE, fail, refuse, type Constant, type Value } from "../engine/value";
import { constant, define, integer, lazy, logical, optional, skippable, table, type Definitions } from "./define";
import { part, sizeOf } from "./references";
import { countLeading, hasWildcards, survey, wildcards, type Key } from "./survey";

type Found = number | undefined;

function exact(key: Key, list: Matrix, patterns: boolean, fromEnd = false): Found {
  if (typeof key !== "string" || !patterns || !hasWildcards(key))
    return survey(list)
      .equalTo(key)
      .at(fromEnd ? -1 : 0);
  const pattern = new RegExp(`^${wildcards(key)}$`, "is");
  const matches = (position: number) => pattern.test(String(list.cells[position]));
  const texts = survey(list).like(key);
  return fromEnd ? texts.findLast(matches) : texts.find(matches);
}

const sortedLists = new WeakMap<readonly number[], number>();

/**
 * The last cell that is not past the key, in a list that ascends (1) or descends (−1). Excel halves the list without
 * checking its order, so an unsorted one is accepted only where the answer cannot depend on how it is halved.
 */
function approximate(key: Key, list: Matrix, direction: number): Found {
  const cells = survey(list).like(key);
  const at = (k: number) => toConstant(list.cells[cells[k]]);
  const order = (k: number, other: Constant) => direction * compare(at(k), other);
  const passed = countLeading(cells.length, (k) => order(k, key) <= 0);
  if (sortedLists.get(cells) === direction || cells.every((_, k) => k === 0 || order(k - 1, at(k)) <= 0)) {
    sortedLists.set(cells, direction);
    return cells[passed - 1];
  }
  const only = survey(list).equalTo(key).length === 1 && passed > 0 && order(passed - 1, key) === 0;
  if (only || cells.every((_, k) => order(k, key) <= 0 === k < passed)) return cells[passed - 1];
  return refuse("looks for an approximate match in a list that is not sorted. Sort it, or ask for an exact match");
}

/** XLOOKUP's next smaller (−1) or next larger (1) value, which needs no order. */
function nearest(key: Key, list: Matrix, side: number, fromEnd: boolean): Found {
  const at = (position: number) => toConstant(list.cells[position]);
  const numbers = typeof key === "number";
  const order = numbers
    ? survey(list).ascending()
    : survey(list)
        .like(key)
        .toSorted((a, b) => compare(at(a), at(b)));
  const below = countLeading(order.length, (k) => compare(at(order[k]), key) < (side < 0 ? 1 : 0));
  const best = side < 0 ? order[below - 1] : order[below];
  return best === undefined ? undefined : exact(at(best) ?? key, list, false, fromEnd);
}

function vector(value: Value, scope: Scope): Matrix {
  const { rows, columns } = sizeOf(value);
  return rows === 1 || columns === 1 ? scope.matrix(value) : fail(NOT_AVAILABLE);
}

function match(key: Constant, list: Value, kind: number, scope: Scope): number {
  const cells = vector(list, scope);
  if (key === null) return fail(NOT_AVAILABLE);
  return (kind === 0 ? exact(key, cells, true) : approximate(key, cells, Math.sign(kind))) ?? fail(NOT_AVAILABLE);
}

function crossMatch(key: Constant, list: Value, mode: number, search: number, scope: Scope): Found {
  if (Math.abs(mode) > 1 && mode !== 2) refuse("uses a match mode that we cannot follow");
  const { rows, columns } = sizeOf(list);
  const cells = rows === 1 || columns === 1 ? scope.matrix(list) : fail(BAD_VALUE);
  if (key !== null && Math.abs(mode) === 1) return nearest(key, cells, mode, search === -1);
  if (key !== null) return exact(key, cells, mode === 2, search === -1);
  survey(cells).checkFor(key);
  if (mode !== 0 || search === -1) return refuse("looks for a blank cell in a way that we cannot follow");
  return cells.cells.includes(null) ? cells.cells.indexOf(null) : undefined;
}

/** The row (`down`) or column at a position, whole. */
function line(value: Value, position: number, down: boolean): Value {
  const { rows, columns } = sizeOf(value);
  return down ? part(value, position, 0, 1, columns) : part(value, 0, position, rows, 1);
}

const cellOf = (value: Value, scope: Scope) => scope.matrix(value).at(0, 0);

function tableLookup(down: boolean) {
  return define([constant, table, integer, optional(logical, true)], (key, cells, offset, loosely, scope) => {
    if (offset < 1) return BAD_VALUE;
    if (offset > sizeOf(cells)[down ? "columns" : "rows"]) return BAD_REFERENCE;
    const position = match(key, line(cells, 0, !down), loosely ? 1 : 0, scope);
    return cellOf(line(line(cells, offset - 1, !down), position, down), scope);
  });
}

const lengthOf = (value: Value) => sizeOf(value).rows * sizeOf(value).columns;

export const LOOKUPS: Definitions = {
  MATCH: define([constant, table, optional(integer, 1)], (key, list, kind, scope) => match(key, list, kind, scope) + 1),
  VLOOKUP: tableLookup(true),
  HLOOKUP: tableLookup(false),
  LOOKUP: define([constant, table, skippable(table, undefined)], (key, cells, given, scope) => {
    const { rows, columns } = sizeOf(cells);
    const down = rows >= columns;
    const results = given === undefined ? line(cells, (down ? columns : rows) - 1, !down) : given;
    const position = match(key, line(cells, 0, !down), 1, scope);
    if (position < lengthOf(results)) return cellOf(line(results, position, sizeOf(results).rows > 1), scope);
    scope.doubt();
    return refuse("uses LOOKUP with fewer results than keys");
  }),
  XMATCH: define([constant, table, skippable(integer, 0), skippable(integer, 1)], (key, list, mode, search, scope) => {
    return (crossMatch(key, list, mode, search, scope) ?? fail(NOT_AVAILABLE)) + 1;
  }),
  XLOOKUP: define(
    [constant, table, table, skippable(lazy, () => NOT_AVAILABLE), skippable(integer, 0), skippable(integer, 1)],
    (key, list, results, otherwise, mode, search, scope) => {
      const down = sizeOf(list).columns === 1 && sizeOf(list).rows === sizeOf(results).rows;
      if (!down && sizeOf(list).columns !== sizeOf(results).columns) return BAD_VALUE;
      const position = crossMatch(key, list, mode, search, scope);
      return position === undefined ? otherwise() : line(results, position, down);
    },
  ),
};
