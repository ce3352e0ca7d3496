import { within, type Area } from "../../area";
import type { Amount } from "../algebra/fraction";
import { alignedParts, areaKey, halves } from "../engine/blocks";
import { toAmount, toNumber } from "../engine/coerce";
import { sameSize } from "../engine/matrix";
import type { Scope } from "../engine/scope";
import { BAD_VALUE, Reference, attempt, fail, type Scalar } from "../engine/value";
import { addUp } from "./arithmetic";
import { parseCriterion } from "./criterion";
import { area, define, pairs, scalar, skippable, type Definition, type Definitions } from "./define";
import { filtersOf, forEachMatch, runOf, type Condition, type Filter, type Run } from "./matches";
import { amountsAmong, average } from "./sums";
import { survey } from "./survey";

type Summary = (added: Area, filters: readonly Filter[], scope: Scope) => Amount;
type Summarise = (added: Area, conditions: readonly Condition[], scope: Scope) => Amount;

/** Only the cells that match are read, so the others may hold anything. */
function matching(added: Area, filters: readonly Filter[], scope: Scope): Amount[] {
  const values: Scalar[] = [];
  // Where blanks match, cells beyond the tested ranges' last values may still have something to add.
  const also = filters.every(({ criterion }) => criterion.matches(null)) ? [scope.matrix(new Reference([added]))] : [];
  forEachMatch(filters, (i, j) => values.push(scope.cell(added.sheet, added.row + i, added.column + j)), also);
  return amountsAmong(values);
}

function sumWhere(added: Area, filters: readonly Filter[], scope: Scope): Amount {
  const run = runOf(filters);
  if (run) return sumOfRun(added, run, scope);
  const [{ cells, criterion }] = filters;
  if (filters.length > 1 || added.columns > 1 || criterion.comparison !== "<>" || criterion.key === undefined) {
    return addUp(matching(added, filters, scope));
  }
  return sumExcept(added, survey(cells).equalTo(criterion.key), scope);
}

/** A total up to each date is a running total. Its blocks are shared, as those of SUM are. */
function sumOfRun(added: Area, { list, key, start, end }: Run, scope: Scope): Amount {
  const sumOf = (ranks: Area): Scalar => {
    const cells = () =>
      list
        .slice(ranks.row, ranks.row + ranks.rows)
        .map(([i, j]) => scope.cell(added.sheet, added.row + i, added.column + j));
    const sum = () => addUp(amountsAmong(halves(ranks)?.map(sumOf) ?? cells()));
    return scope.rememberPart(`${areaKey(added)} by ${key} from ${ranks.row} for ${ranks.rows}`, sum);
  };
  return toAmount(sumOf({ sheet: "", row: start, column: 0, rows: end - start, columns: 1 }));
}

/** A column but for some rows is the stretches between them. */
function sumExcept(column: Area, rows: readonly number[], scope: Scope): Amount {
  const stretches = [...rows, column.rows].map((end, k) => {
    const start = (rows[k - 1] ?? -1) + 1;
    return attempt(() => scope.total(within(column, start, 0, end - start)).sum);
  });
  return addUp(amountsAmong(stretches));
}

function countWhere(_: Area, filters: readonly Filter[]): number {
  const run = runOf(filters);
  if (run) return run.end - run.start;
  let total = 0;
  forEachMatch(filters, (_i, _j, count) => (total += count));
  return total;
}

function extreme(pick: (a: number, b: number) => number): Summary {
  return (added, filters, scope) => {
    const numbers = matching(added, filters, scope).map(toNumber);
    return numbers.reduce((a, b) => pick(a, b), numbers[0] ?? 0);
  };
}

const averageWhere: Summary = (added, filters, scope) => average(matching(added, filters, scope), scope);

function atOnce(summary: Summary): Summarise {
  return (added, conditions, scope) => summary(added, filtersOf(conditions, scope), scope);
}

/** For a summary that adds up. Ranges that grow down a column then share the indexes of their parts. */
function inParts(summary: Summary): Summarise {
  return (added, conditions, scope) => {
    const parts = alignedParts(conditions[0].area).map((cut) => {
      const narrowed = conditions.map(({ area, criterion }) => ({ area: cut(area), criterion }));
      return attempt(() => summary(cut(added), filtersOf(narrowed, scope), scope));
    });
    return addUp(amountsAmong(parts));
  };
}

function call(summarise: Summarise, added: Area, tests: readonly [Area, Scalar][], scope: Scope): Amount {
  if (!tests.every(([tested]) => sameSize(tested, added))) fail(BAD_VALUE);
  return summarise(
    added,
    tests.map(([tested, given]) => ({ area: tested, criterion: parseCriterion(given) })),
    scope,
  );
}

/** SUMIF's form, in which only the top left cell of the last range matters. */
function withOne(summarise: Summarise): Definition {
  return define([area, scalar, skippable(area, null)], (tested, criterion, added, scope) =>
    call(summarise, within(added ?? tested, 0, 0, tested.rows, tested.columns), [[tested, criterion]], scope),
  );
}

function withMany(summarise: Summarise): Definition {
  return define([area, pairs(area, scalar)], (added, tests, scope) => call(summarise, added, tests, scope));
}

export const CONDITIONAL_SUMS: Definitions = {
  SUMIF: withOne(inParts(sumWhere)),
  SUMIFS: withMany(inParts(sumWhere)),
  AVERAGEIF: withOne(atOnce(averageWhere)),
  AVERAGEIFS: withMany(atOnce(averageWhere)),
  MAXIFS: withMany(atOnce(extreme(Math.max))),
  MINIFS: withMany(atOnce(extreme(Math.min))),
  COUNTIF: withOne(inParts(countWhere)),
  COUNTIFS: define([pairs(area, scalar)], (tests, scope) => call(inParts(countWhere), tests[0][0], tests, scope)),
};
