import type { Area } from "../../area";
import type { Amount } from "../algebra/fraction";
import { areaKey, halves } from "../engine/blocks";
import { toAmount, toNumber } from "../engine/coerce";
import { forEachPosition, sameSize, type Matrix } from "../engine/matrix";
import type { Scope } from "../engine/scope";
import { BAD_VALUE, Reference, attempt, fail, type Scalar } from "../engine/value";
import { addUp } from "./arithmetic";
import { parseCriterion, type Criterion } from "./criterion";
import { area, define, pairs, scalar, skippable, type Definition, type Definitions } from "./define";
import { amountsAmong, average } from "./sums";
import { countLeading, survey } from "./survey";

type Condition = readonly [Area, Scalar];

interface Filter {
  readonly cells: Matrix;
  readonly criterion: Criterion;
}

type Visit = (row: number, column: number, count: number) => void;

function filtersOf(conditions: readonly Condition[], size: Area, scope: Scope): Filter[] {
  if (!conditions.every(([tested]) => sameSize(tested, size))) fail(BAD_VALUE);
  return conditions.map(([tested, criterion]) => ({
    cells: scope.matrix(new Reference([tested])),
    criterion: parseCriterion(criterion),
  }));
}

/** Starts from the equality that the fewest cells meet, so the time goes with the matches, not with the range. */
function forEachMatch(filters: readonly Filter[], visit: Visit): void {
  const tryCell: Visit = (i, j, count) => {
    if (filters.every(({ cells, criterion }) => criterion.matches(cells.at(i, j)))) visit(i, j, count);
  };
  const shortlists = filters.flatMap(({ cells, criterion: { comparison, key } }) => {
    if (comparison !== "=" || key === undefined) return [];
    const lists = [survey(cells).equalTo(key), survey(cells).spelling(key)];
    return { lists, length: lists[0].length + lists[1].length, width: cells.stored.columns };
  });
  if (shortlists.length === 0)
    return forEachPosition(
      filters.map(({ cells }) => cells),
      tryCell,
    );
  const { lists, width } = shortlists.reduce((a, b) => (b.length < a.length ? b : a));
  for (const position of lists.flat()) tryCell(Math.floor(position / width), position % width, 1);
}

/** Only the cells that match are read, so the others may hold anything. */
function matching(added: Area, filters: readonly Filter[], scope: Scope): Amount[] {
  const values: Scalar[] = [];
  const read = (i: number, j: number) => values.push(scope.cell(added.sheet, added.row + i, added.column + j));
  // Where blanks match, cells beyond the tested range's last value may still have something to add.
  const blanks = filters.every(({ criterion }) => criterion.matches(null));
  const anything = { comparison: "<>", matches: () => true } as const;
  forEachMatch(
    blanks ? [...filters, { cells: scope.matrix(new Reference([added])), criterion: anything }] : filters,
    read,
  );
  return amountsAmong(values);
}

/** If the filters only put limits on the numbers of one range: where its matches start and end, in ascending order. */
function intervalOf(filters: readonly Filter[]): [number, number] | undefined {
  const { cells } = filters[0];
  const limits = ({ cells: tested, criterion: { key, comparison } }: Filter) =>
    tested === cells && typeof key === "number" && /^[<>]=?$/.test(comparison);
  if (!filters.every(limits)) return undefined;
  const order = survey(cells).ascending();
  let [start, end] = [0, order.length];
  for (const { criterion } of filters) {
    const upper = criterion.comparison.startsWith("<");
    const edge = countLeading(order.length, (k) => criterion.matches(cells.cells[order[k]]) === upper);
    if (upper) end = Math.min(end, edge);
    else start = Math.max(start, edge);
  }
  return [start, Math.max(start, end)];
}

/** A total up to each date is a running total. Its blocks are shared, as those of SUM are. */
function sumWhere(added: Area, conditions: readonly Condition[], scope: Scope): Amount {
  const filters = filtersOf(conditions, added, scope);
  const interval = intervalOf(filters);
  if (!interval) return addUp(matching(added, filters, scope));
  const { cells } = filters[0];
  const [order, width] = [survey(cells).ascending(), cells.stored.columns];
  const read = (position: number) =>
    scope.cell(added.sheet, added.row + Math.floor(position / width), added.column + (position % width));
  const ranges = `${areaKey(added)} by ${areaKey(conditions[0][0])}`;
  const sumOf = (ranks: Area): Scalar => {
    const parts = () => halves(ranks)?.map(sumOf) ?? order.slice(ranks.row, ranks.row + ranks.rows).map(read);
    const sum = () => attempt(() => addUp(amountsAmong(parts())));
    return scope.matrix(scope.remember(`${ranges} from ${ranks.row} for ${ranks.rows}`, sum)).at(0, 0);
  };
  return toAmount(sumOf({ sheet: "", row: interval[0], column: 0, rows: interval[1] - interval[0], columns: 1 }));
}

function countWhere(conditions: readonly Condition[], scope: Scope): number {
  const filters = filtersOf(conditions, conditions[0][0], scope);
  const interval = intervalOf(filters);
  if (interval) return interval[1] - interval[0];
  let total = 0;
  forEachMatch(filters, (_i, _j, count) => (total += count));
  return total;
}

type Summary = (added: Area, conditions: readonly Condition[], scope: Scope) => Amount;

function summary(of: (amounts: Amount[], scope: Scope) => Amount): Summary {
  return (added, conditions, scope) => of(matching(added, filtersOf(conditions, added, scope), scope), scope);
}

function extreme(pick: (a: number, b: number) => number): Summary {
  return summary((amounts) => (amounts.length > 0 ? amounts.map(toNumber).reduce((a, b) => pick(a, b)) : 0));
}

/** SUMIF's form, in which only the top left cell of the last range matters. */
function withOne(summarise: Summary): Definition {
  return define([area, scalar, skippable(area, null)], (tested, criterion, added, scope) =>
    summarise({ ...(added ?? tested), rows: tested.rows, columns: tested.columns }, [[tested, criterion]], scope),
  );
}

const withMany = (summarise: Summary) => define([area, pairs(area, scalar)], summarise);

export const CONDITIONAL_SUMS: Definitions = {
  SUMIF: withOne(sumWhere),
  SUMIFS: withMany(sumWhere),
  AVERAGEIF: withOne(summary(average)),
  AVERAGEIFS: withMany(summary(average)),
  MAXIFS: withMany(extreme(Math.max)),
  MINIFS: withMany(extreme(Math.min)),
  COUNTIF: define([area, scalar], (tested, criterion, scope) => countWhere([[tested, criterion]], scope)),
  COUNTIFS: define([pairs(area, scalar)], countWhere),
};
