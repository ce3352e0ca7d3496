import type { Budget } from "../../simplex/budget";
import type { Polyhedron, SparseMatrix } from "../../simplex/program";
import { Mip } from "../integer/mip";
import type { Explanation, LimitChange } from "./explanation";
import { breathe, optimum, solverFor } from "./interruption";
import { net, type Step } from "./interval";
import { adjustableCopy, limitsOf } from "./position";

// Enough that the new limits pass the check of feasibility, and few enough to shed the rounding error of a solve.
const EXACT_DIGITS = 12;
// A limit that is rounded outwards to this many is easy to type, and leaves more than a single point feasible.
const SHORT_DIGITS = 7;

/** An extra column that moves variable k past one of its limits, at a cost per unit. */
interface Stretch {
  readonly k: number;
  readonly step: Step;
  readonly cost: number;
}

/**
 * The least change of limits that admits a plan. Each change counts as a share of its limit, so that units do not
 * matter. A bound of zero is never moved: it says that a quantity cannot be negative, or that a route is closed.
 */
export async function explainRepair(given: Polyhedron, whole: Uint8Array, budget: Budget): Promise<Explanation> {
  const polyhedron = uncross(given, whole);
  const { columns } = polyhedron.matrix;
  const stretches = stretchesOf(polyhedron);
  await breathe(budget);
  const elastic = withStretches(polyhedron, stretches);
  const cost = new Float64Array(elastic.lower.length);
  stretches.forEach((stretch, s) => (cost[columns + s] = stretch.cost));
  const flags = new Uint8Array(cost.length).map((_, j) => whole[j < columns ? j : stretches[j - columns].k] ?? 0);
  await breathe(budget);
  const solver = whole.includes(1) ? new Mip(elastic, flags, budget) : await solverFor(elastic, budget);
  const solution = optimum(await solver.minimise(cost)).x;
  await breathe(budget);

  const x = solution.slice(0, columns);
  stretches.forEach(({ k, step }, s) => {
    if (k < columns) x[k] = net(x[k], step * solution[columns + s]);
  });

  const limits = stretches.flatMap(({ k, step }, s) => {
    const [lower, upper] = limitsOf(given, k);
    const limit = step > 0 ? upper : lower;
    const to = k < columns ? undefined : moved(limit, net(limit, step * solution[columns + s]), step, lower === upper);
    return to === undefined ? [] : [{ constraint: k - columns, to }];
  });
  await breathe(budget);
  const repair = [...limits, ...boundChanges(given, x)];
  return repair.length > 0 ? { repair } : {};
}

/** Where a limit must go to admit a value, if it must move at all. Only an inequality can be given room to spare. */
function moved(limit: number, value: number, step: Step, equation = false): number | undefined {
  const exact = Number(value.toPrecision(EXACT_DIGITS)) + 0;
  if (step * exact <= step * limit || net(value, -limit) === 0) return undefined;
  const short = Number(exact.toPrecision(SHORT_DIGITS));
  if (equation || short === exact) return exact;
  const lastDigit = 10 ** (Math.floor(Math.log10(Math.abs(exact))) + 1 - SHORT_DIGITS);
  return step * short > step * exact ? short : Number((short + step * lastDigit).toPrecision(SHORT_DIGITS));
}

function boundChanges({ lower, upper }: Polyhedron, x: Float64Array): LimitChange[] {
  const changes: LimitChange[] = [];
  const note = (variable: number, side: "lower" | "upper", to: number | undefined) => {
    if (to !== undefined) changes.push({ variable, side, to });
  };
  x.forEach((value, variable) => {
    if (value < lower[variable]) note(variable, "lower", moved(lower[variable], value, -1));
    if (value > upper[variable]) note(variable, "upper", moved(upper[variable], value, 1));
  });
  return changes;
}

/** Where a variable's bounds leave it no value, it starts from the one nearer to zero. */
function uncross(given: Polyhedron, whole: Uint8Array): Polyhedron {
  const polyhedron = adjustableCopy(given);
  given.lower.forEach((bound, j) => {
    const [lower, upper] = whole[j] ? [Math.ceil(bound), Math.floor(given.upper[j])] : [bound, given.upper[j]];
    const nearer = Math.abs(lower) < Math.abs(upper) ? lower : upper;
    if (lower > upper) polyhedron.setBounds(j, nearer, nearer);
  });
  return polyhedron;
}

function stretchesOf(polyhedron: Polyhedron): Stretch[] {
  const { rows, columns, start, index, value } = polyhedron.matrix;
  // A row whose limit is zero has no share to take, so one unit of its heaviest variable stands in for the limit.
  const heaviest = new Float64Array(rows);
  for (let at = 0; at < start[columns]; at++) heaviest[index[at]] = Math.max(heaviest[index[at]], Math.abs(value[at]));
  const stretches: Stretch[] = [];
  for (let k = 0; k < columns + rows; k++) {
    limitsOf(polyhedron, k).forEach((limit, side) => {
      if (!Number.isFinite(limit) || (limit === 0 && k < columns)) return;
      stretches.push({ k, step: side === 0 ? -1 : 1, cost: 1 / (Math.abs(limit) || heaviest[k - columns] || 1) });
    });
  }
  return stretches;
}

/** A bound is stretched by a second copy of its column, and a row by a column of its own. */
function withStretches(polyhedron: Polyhedron, stretches: readonly Stretch[]): Polyhedron {
  const { rows, columns, start, index, value } = polyhedron.matrix;
  const total = columns + stretches.length;
  const entries = stretches.reduce((sum, { k }) => sum + (k < columns ? start[k + 1] - start[k] : 1), start[columns]);
  const matrix: SparseMatrix = {
    rows,
    columns: total,
    start: new Int32Array(total + 1),
    index: new Int32Array(entries),
    value: new Float64Array(entries),
  };
  matrix.start.set(start);
  matrix.index.set(index.subarray(0, start[columns]));
  matrix.value.set(value.subarray(0, start[columns]));
  let count = start[columns];
  const add = (row: number, entry: number) => {
    matrix.index[count] = row;
    matrix.value[count++] = entry;
  };
  stretches.forEach(({ k, step }, s) => {
    if (k >= columns) add(k - columns, -step);
    else for (let at = start[k]; at < start[k + 1]; at++) add(index[at], step * value[at]);
    matrix.start[columns + s + 1] = count;
  });
  const [lower, upper] = [new Float64Array(total), new Float64Array(total).fill(Infinity)];
  lower.set(polyhedron.lower);
  upper.set(polyhedron.upper);
  return { matrix, lower, upper, rowLower: polyhedron.rowLower, rowUpper: polyhedron.rowUpper };
}
