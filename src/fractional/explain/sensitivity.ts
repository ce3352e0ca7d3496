import type { Budget } from "../../simplex/budget";
import { Simplex } from "../../simplex/simplex";
import type { Problem } from "../problem";
import type { StandardForm } from "../standard-form";
import { CAVEATS } from "./caveats";
import { describeColumn, nudgeBound, readColumns, widenColumn } from "./column-ranges";
import { Effort } from "./effort";
import type { Explanation } from "./explanation";
import { breathe, inTurn, solverFor } from "./interruption";
import { describeLimit, nudgeLimits, readLimits } from "./limit-prices";
import { Nudger } from "./nudge";
import { SignGuard } from "./sign-guard";
import { findTie } from "./tie";
import { vertexAt } from "./vertex";

/** Prices, ranges and ties at the best plan x: first from one basis, then refined where one basis cannot tell. */
export async function explainPrices(
  problem: Problem,
  form: StandardForm,
  x: readonly number[],
  budget: Budget,
): Promise<Explanation> {
  const { polyhedron } = form;
  const lp = new Simplex(polyhedron, budget);
  const [reading, nudging, widening] = [1, 2, 3].map(() => new Effort(polyhedron, budget));
  const vertex = await vertexAt(lp, form, polyhedron, x, budget);
  const rows = await readLimits(problem, vertex, reading, budget);
  const columns = await readColumns(x.length, vertex, reading, budget);
  await breathe(budget);
  const inPlanFirst = columns.filter(({ j }) => x[j] !== 0).concat(columns.filter(({ j }) => x[j] === 0));

  await breathe(budget);
  const nudger = new Nudger(lp, form, vertex, nudging);
  await nudgeLimits(rows, nudger);
  // Searches over the unchanged polyhedron read no tableau, so the fastest solver will do.
  const searcher = await solverFor(polyhedron, budget);
  if (vertex.degenerate) {
    await inTurn(inPlanFirst, budget, (column) => nudgeBound(column, vertex, nudger));
    await inTurn(inPlanFirst, budget, (column) => widenColumn(column, form, vertex, searcher, widening));
  }

  const guard = await SignGuard.open(problem, form, searcher, budget);
  await inTurn(rows, budget, ({ range }, i) => range && guard.cutLimit(i, range));
  await inTurn(inPlanFirst, budget, ({ j, ranges }) => ranges && guard.cutCoefficient(j, ranges[1]));

  const tie = await findTie(form, vertex, budget);
  const constraints = await inTurn(rows, budget, (row, i) =>
    describeLimit(row, vertex, problem.constraints[i].rhs, form.sense),
  );
  const variables = await inTurn(columns, budget, (column) => describeColumn(column, form));
  return {
    sensitivity: { constraints, variables, ...(tie && { tie }) },
    caveats: [
      ...(reading.ranOut ? [CAVEATS.rangesMissing] : []),
      ...(nudging.ranOut ? [CAVEATS.pricesOneSided] : []),
      ...(widening.ranOut || guard.effort.ranOut ? [CAVEATS.rangesNarrow] : []),
    ],
  };
}
