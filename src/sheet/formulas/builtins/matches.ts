import type { Area } from "../../area";
import { areaKey } from "../engine/blocks";
import { forEachPosition, type Matrix } from "../engine/matrix";
import type { Scope } from "../engine/scope";
import { Reference } from "../engine/value";
import type { Criterion } from "./criterion";
import { countLeading, survey } from "./survey";

export interface Condition {
  readonly area: Area;
  readonly criterion: Criterion;
}

export interface Filter extends Condition {
  readonly cells: Matrix;
}

/** A row and a column, from the top left of the ranges. */
type Position = readonly [number, number];

/** Matches that are the positions from `start` to before `end` of a list that other formulas share. */
export interface Run {
  readonly list: readonly Position[];
  /** Names the list. */
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

type Visit = (row: number, column: number, count: number) => void;

export function filtersOf(conditions: readonly Condition[], scope: Scope): Filter[] {
  return conditions.map((condition) => ({ ...condition, cells: scope.matrix(new Reference([condition.area])) }));
}

/**
 * Starts from the equality that the fewest cells meet, so the time goes with the matches, not with the range. Failing
 * that it goes through every position that the filters, or `also`, have a value for.
 */
export function forEachMatch(filters: readonly Filter[], visit: Visit, also: readonly Matrix[] = []): void {
  const tryCell: Visit = (i, j, count) => {
    if (filters.every(({ cells, criterion }) => criterion.matches(cells.at(i, j)))) visit(i, j, count);
  };
  const shortlists = filters.flatMap((filter) => {
    const lists = filter.criterion.comparison === "=" && equalCells(filter);
    return lists ? { lists, length: lists[0].length + lists[1].length, cells: filter.cells } : [];
  });
  if (shortlists.length === 0) return forEachPosition([...filters.map(({ cells }) => cells), ...also], tryCell);
  const { lists, cells } = shortlists.reduce((a, b) => (b.length < a.length ? b : a));
  const width = cells.stored.columns;
  for (const list of lists) for (const position of list) tryCell(Math.floor(position / width), position % width, 1);
}

function equalCells({ cells, criterion: { key } }: Filter) {
  return key === undefined ? undefined : [survey(cells).equalTo(key), survey(cells).spelling(key)];
}

const sortedMatches = new WeakMap<Matrix, Map<string, Position[]>>();

/** Where filters put limits on the numbers of one range, the matches are a run of that range's cells in rising order. */
export function runOf(filters: readonly Filter[]): Run | undefined {
  const isLimit = ({ criterion: { key, comparison } }: Filter) =>
    typeof key === "number" && /^[<>]=?$/.test(comparison);
  const first = filters.find(isLimit);
  if (!first) return undefined;
  const { cells, area } = first;
  const limits = filters.filter((filter) => isLimit(filter) && areaKey(filter.area) === areaKey(area));
  const others = filters.filter((filter) => !limits.includes(filter));
  const key = JSON.stringify([areaKey(area), ...others.map((other) => [areaKey(other.area), other.criterion.given])]);
  const lists = sortedMatches.get(cells) ?? new Map<string, Position[]>();
  const list = lists.get(key) ?? rising(first, others);
  sortedMatches.set(cells, lists.set(key, list));

  let [start, end] = [0, list.length];
  for (const { criterion } of limits) {
    const upper = criterion.comparison.startsWith("<");
    const edge = countLeading(list.length, (k) => criterion.matches(cells.at(...list[k])) === upper);
    if (upper) end = Math.min(end, edge);
    else start = Math.max(start, edge);
  }
  return { list, key, start, end: Math.max(start, end) };
}

/** The positions that pass the other filters and hold a number in the limited range, in the order of those numbers. */
function rising({ cells }: Filter, others: readonly Filter[]): Position[] {
  const list: Position[] = [];
  survey(cells).checkFor(0);
  const keep: Visit = (i, j) => typeof cells.at(i, j) === "number" && list.push([i, j]);
  forEachMatch(others, keep, [cells]);
  return list.sort((a, b) => Number(cells.at(...a)) - Number(cells.at(...b)));
}
