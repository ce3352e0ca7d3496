import type { Budget } from "../../simplex/budget";
import { largestMagnitude } from "../../simplex/matrix";
import type { Polyhedron } from "../../simplex/program";
import { Simplex } from "../../simplex/simplex";
import { Mip, type MipOutcome } from "../integer/mip";
import { toPolyhedron } from "../model";
import type { Constraint } from "../problem";
import { CAVEATS } from "./caveats";
import { Effort } from "./effort";
import type { Explanation } from "./explanation";
import { breathe, Interruption, solverFor } from "./interruption";
import { type Adjustable, adjustableCopy, limitsOf, setLimits } from "./position";
import { reducedRates } from "./vertex";

// No sound plan is this many times larger than every limit.
const FAR_OUT = 1e4;

/**
 * Column k's lower bound is 2k and its upper bound 2k + 1. A constraint is 2k, with rows numbered after the columns.
 * A large model has too many members to make an object of each.
 */
type Member = number;

type Verdict = Exclude<MipOutcome["status"], "stopped">;

/** Says whether some of a polyhedron's limits can hold together. */
type Test = (members: readonly Member[]) => Promise<Verdict>;

export interface Found {
  readonly members: readonly Member[];
  /** Whether each member was shown to be needed. */
  readonly confirmed: boolean;
}

/** An irreducible conflict, or undefined if the polyhedron has a point. */
export async function findConflict(
  polyhedron: Polyhedron,
  constraints: readonly Constraint[],
  budget: Budget,
): Promise<Found | undefined> {
  const crossed = polyhedron.lower.findIndex((lower, j) => lower > polyhedron.upper[j]);
  if (crossed >= 0) return { members: [2 * crossed, 2 * crossed + 1], confirmed: true };

  const lp = new Simplex(polyhedron, budget);
  const noCost = new Float64Array(polyhedron.matrix.columns);
  const outcome = await lp.minimise(noCost);
  if (outcome.status === "stopped" || outcome.status === "failed") throw new Interruption(outcome.status);
  if (outcome.status !== "infeasible") return undefined;

  const effort = new Effort(polyhedron, budget);
  const farOut = FAR_OUT * largestLimit(polyhedron);
  const test: Test = async (members) => {
    await breathe(budget);
    const limits = keepOnly(polyhedron, members);
    copyLimits(limits, lp);
    const warm = await effort.minimise(lp, noCost);
    // A point that far out hangs on the last digits of the data, so the verdict is that of a model typed afresh.
    const doubtful = warm.status === "failed" || (warm.status === "optimal" && largestMagnitude(warm.x) > farOut);
    if (!doubtful) return warm.status;
    const kept = constraints.filter((_, i) => limits.rowLower[i] > -Infinity || limits.rowUpper[i] < Infinity);
    const fresh = { ...toPolyhedron({ constraints: kept }, noCost.length), lower: limits.lower, upper: limits.upper };
    return (await effort.minimise(await solverFor(fresh, budget), noCost)).status;
  };
  await breathe(budget);
  const support = supportOf(polyhedron, outcome.farkas);
  if ((await test(support)) !== "infeasible") return filter(allMembers(polyhedron), test);
  // The proof is one row of the tableau: a basic variable and non-basic ones, which are independent. So it has no
  // member to spare but what rounding let in, and in a large model the rest need not be tested one by one.
  for (let members: readonly Member[] = support; ;) {
    const found = await filter(members, test, () => effort.allows());
    // Near the limits of the arithmetic, dropping one member can change the verdict on an earlier one.
    if (found.members.length === members.length) return found;
    members = found.members;
  }
}

/** The same where some variables must be whole, among limits that are known to leave no such point. */
export function findWholeConflict(
  polyhedron: Polyhedron,
  whole: Uint8Array,
  members: readonly Member[],
  budget: Budget,
): Promise<Found> {
  const noCost = new Float64Array(polyhedron.matrix.columns);
  return filter(members, async (kept) => {
    await breathe(budget);
    const { status } = await new Mip(keepOnly(polyhedron, kept), whole, budget).minimise(noCost);
    if (status === "stopped") throw new Interruption(status);
    return status;
  });
}

/** The deletion filter: drops members for good whenever the rest still conflict. After each success it tries twice as many. */
async function filter(members: readonly Member[], test: Test, mayGoOn = () => true): Promise<Found> {
  const kept = new Uint8Array(members.length).fill(1);
  const remaining = () => members.filter((_, at) => kept[at]);
  let confirmed = true;
  for (let at = 0, count = 1; at < members.length && mayGoOn();) {
    kept.fill(0, at, at + count);
    const verdict = await test(remaining());
    if (verdict === "infeasible") {
      [at, count] = [at + count, 2 * count];
      continue;
    }
    kept.fill(1, at, at + count);
    if (count === 1 && verdict === "failed") confirmed = false;
    [at, count] = count === 1 ? [at + 1, 1] : [at, 1];
  }
  return { members: remaining(), confirmed };
}

/** The limits that a proof of infeasibility leans on. */
function supportOf(polyhedron: Polyhedron, farkas: Float64Array): Member[] {
  const { matrix } = polyhedron;
  const rates = reducedRates(matrix, new Float64Array(matrix.columns), farkas);
  return allMembers(polyhedron).filter((member) => {
    const rate = rates[member >> 1];
    return member >= 2 * matrix.columns ? rate !== 0 : sideOf(member) === "lower" ? rate > 0 : rate < 0;
  });
}

/** The constraints come first, so that they are the first to be dropped. */
export function allMembers({ matrix: { rows, columns }, lower, upper }: Polyhedron): Member[] {
  const members = Array.from({ length: rows }, (_, i) => 2 * (columns + i));
  for (let j = 0; j < columns; j++) {
    if (Number.isFinite(lower[j])) members.push(2 * j);
    if (Number.isFinite(upper[j])) members.push(2 * j + 1);
  }
  return members;
}

function largestLimit({ lower, upper, rowLower, rowUpper }: Polyhedron): number {
  let largest = 0;
  for (const limits of [lower, upper, rowLower, rowUpper]) {
    for (let k = 0; k < limits.length; k++)
      if (Number.isFinite(limits[k])) largest = Math.max(largest, Math.abs(limits[k]));
  }
  return largest;
}

function sideOf(bound: Member): "lower" | "upper" {
  return bound % 2 === 0 ? "lower" : "upper";
}

function keepOnly(polyhedron: Polyhedron, members: readonly Member[]): Polyhedron {
  const kept = adjustableCopy(polyhedron);
  for (const lower of [kept.lower, kept.rowLower]) lower.fill(-Infinity);
  for (const upper of [kept.upper, kept.rowUpper]) upper.fill(Infinity);
  for (const member of members) {
    const k = member >> 1;
    const side = sideOf(member);
    if (k < polyhedron.matrix.columns) kept[side][k] = polyhedron[side][k];
    else setLimits(kept, kept, k, ...limitsOf(polyhedron, k));
  }
  return kept;
}

function copyLimits({ lower, upper, rowLower, rowUpper }: Polyhedron, lp: Adjustable): void {
  for (let j = 0; j < lower.length; j++) lp.setBounds(j, lower[j], upper[j]);
  for (let i = 0; i < rowLower.length; i++) lp.setRowLimits(i, rowLower[i], rowUpper[i]);
}

export function describeConflict({ matrix }: Polyhedron, { members, confirmed }: Found): Explanation {
  const firstRow = 2 * matrix.columns;
  return {
    conflict: {
      constraints: members.filter((member) => member >= firstRow).map((member) => (member - firstRow) / 2),
      bounds: members
        .filter((member) => member < firstRow)
        .map((member) => ({ variable: member >> 1, side: sideOf(member) })),
    },
    caveats: confirmed ? [] : [CAVEATS.conflictUnconfirmed],
  };
}
