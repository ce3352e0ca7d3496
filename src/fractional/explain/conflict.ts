import type { Budget } from "../../simplex/budget";
import { chooseSolver } from "../../simplex/choose-solver";
import { largestMagnitude } from "../../simplex/matrix";
import type { Polyhedron } from "../../simplex/program";
import { Simplex } from "../../simplex/simplex";
import { Mip, type MipOutcome } from "../integer/mip";
import { toPolyhedron } from "../model";
import type { Constraint } from "../problem";
import { CAVEATS } from "./caveats";
import { Effort } from "./effort";
import type { Explanation } from "./explanation";
import { Interruption } from "./interruption";
import { type Adjustable, adjustableCopy, limitsOf, setLimits } from "./position";
import { reducedRates } from "./vertex";

// No sound plan is this many times larger than every limit.
const FAR_OUT = 1e4;

/** A constraint, or with a `side` one bound of a column. Rows are numbered after the columns. */
interface Member {
  readonly k: number;
  readonly side?: "lower" | "upper";
}

type Verdict = Exclude<MipOutcome["status"], "stopped">;

/** Says whether some of a polyhedron's limits can hold together. */
type Test = (members: ReadonlySet<Member>) => Promise<Verdict>;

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
  if (crossed >= 0) return { members: boundsOf(polyhedron, crossed), confirmed: true };

  const lp = new Simplex(polyhedron, budget);
  const noCost = new Float64Array(polyhedron.matrix.columns);
  const outcome = await lp.minimise(noCost);
  if (outcome.status === "stopped" || outcome.status === "failed") throw new Interruption(outcome.status);
  if (outcome.status !== "infeasible") return undefined;

  const effort = new Effort(polyhedron, budget);
  const farOut = FAR_OUT * largestLimit(polyhedron);
  const test: Test = async (members) => {
    const limits = keepOnly(polyhedron, members);
    copyLimits(limits, lp);
    const warm = await effort.minimise(lp, noCost);
    // A point that far out hangs on the last digits of the data, so the verdict is that of a model typed afresh.
    const doubtful = warm.status === "failed" || (warm.status === "optimal" && largestMagnitude(warm.x) > farOut);
    if (!doubtful) return warm.status;
    const kept = constraints.filter((_, i) => limits.rowLower[i] > -Infinity || limits.rowUpper[i] < Infinity);
    const fresh = { ...toPolyhedron({ constraints: kept }, noCost.length), lower: limits.lower, upper: limits.upper };
    return (await effort.minimise(chooseSolver(fresh, budget), noCost)).status;
  };
  const support = supportOf(polyhedron, outcome.farkas);
  if ((await test(new Set(support))) !== "infeasible") return filter(allMembers(polyhedron), test);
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
    const { status } = await new Mip(keepOnly(polyhedron, kept), whole, budget).minimise(noCost);
    if (status === "stopped") throw new Interruption(status);
    return status;
  });
}

/** The deletion filter: drops members for good whenever the rest still conflict. After each success it tries twice as many. */
async function filter(members: readonly Member[], test: Test, mayGoOn = () => true): Promise<Found> {
  const kept = new Set(members);
  let confirmed = true;
  for (let at = 0, count = 1; at < members.length && mayGoOn();) {
    const dropped = members.slice(at, at + count);
    for (const member of dropped) kept.delete(member);
    const verdict = await test(kept);
    if (verdict === "infeasible") {
      [at, count] = [at + count, 2 * count];
      continue;
    }
    for (const member of dropped) kept.add(member);
    if (count === 1 && verdict === "failed") confirmed = false;
    [at, count] = count === 1 ? [at + 1, 1] : [at, 1];
  }
  return { members: members.filter((member) => kept.has(member)), confirmed };
}

/** The limits that a proof of infeasibility leans on. */
function supportOf(polyhedron: Polyhedron, farkas: Float64Array): Member[] {
  const { matrix } = polyhedron;
  const rates = reducedRates(matrix, new Float64Array(matrix.columns), farkas);
  return allMembers(polyhedron).filter(({ k, side }) =>
    side ? (side === "lower" ? rates[k] > 0 : rates[k] < 0) : rates[k] !== 0,
  );
}

/** The constraints come first, so that they are the first to be dropped. */
export function allMembers(polyhedron: Polyhedron): Member[] {
  const { rows, columns } = polyhedron.matrix;
  const constraints = Array.from({ length: rows }, (_, i) => ({ k: columns + i }));
  return [...constraints, ...Array.from({ length: columns }, (_, j) => boundsOf(polyhedron, j)).flat()];
}

function largestLimit({ lower, upper, rowLower, rowUpper }: Polyhedron): number {
  return Math.max(
    ...[lower, upper, rowLower, rowUpper].map((limits) => largestMagnitude(limits.filter(Number.isFinite))),
  );
}

function boundsOf(polyhedron: Polyhedron, k: number): Member[] {
  return (["lower", "upper"] as const)
    .filter((side) => Number.isFinite(polyhedron[side][k]))
    .map((side) => ({ k, side }));
}

function keepOnly(polyhedron: Polyhedron, members: ReadonlySet<Member>): Polyhedron {
  const kept = adjustableCopy(polyhedron);
  for (const lower of [kept.lower, kept.rowLower]) lower.fill(-Infinity);
  for (const upper of [kept.upper, kept.rowUpper]) upper.fill(Infinity);
  for (const { k, side } of members) {
    if (side) kept[side][k] = polyhedron[side][k];
    else setLimits(kept, kept, k, ...limitsOf(polyhedron, k));
  }
  return kept;
}

function copyLimits({ lower, upper, rowLower, rowUpper }: Polyhedron, lp: Adjustable): void {
  for (let j = 0; j < lower.length; j++) lp.setBounds(j, lower[j], upper[j]);
  for (let i = 0; i < rowLower.length; i++) lp.setRowLimits(i, rowLower[i], rowUpper[i]);
}

export function describeConflict({ matrix }: Polyhedron, { members, confirmed }: Found): Explanation {
  return {
    conflict: {
      constraints: members.flatMap(({ k, side }) => (side ? [] : [k - matrix.columns])),
      bounds: members.flatMap(({ k, side }) => (side ? [{ variable: k, side }] : [])),
    },
    caveats: confirmed ? [] : [CAVEATS.conflictUnconfirmed],
  };
}
