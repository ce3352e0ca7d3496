import type { Budget } from "./budget";
import { ACCEPTED_ERROR, dualBound, feasibilityError, provesEmpty } from "./certificate";
import { dot } from "./matrix";
import { Phases, type Verdict } from "./phases";
import type { LpOutcome, Polyhedron } from "./program";
import { ScaledProgram } from "./scaled-program";
import type { Scaling } from "./scaling";
import { NOISE, readDuals, readPoint, readRay } from "./solution";
import type { Work } from "./work";
import { Workspace } from "./workspace";

// The relative error that an answer should have in the caller's numbers. While it has more, tolerances are tightened.
const WANTED_ERROR = 1e-9;
// The ways of clearing rounding error to try, in order: the usual one, none, and two for badly conditioned bases.
const NOISE_LEVELS = [NOISE, 0, 1e-11, 1e-9];
const MAX_ATTEMPTS = 8;
// No pivot is smaller, since the solves drop entries near this size.
const LAST_RESORT_PIVOT = 1e-13;

/** Something read from the basis, with its relative error. */
interface Reading {
  readonly vector: Float64Array;
  readonly error: number;
}

interface Attempt {
  readonly outcome: LpOutcome;
  readonly error: number;
}

/** Solves in scaled numbers, checks the answer in the caller's, and tightens the tolerances until the check passes. */
export class Engine {
  readonly space: Workspace;
  private readonly phases: Phases;

  constructor(
    private readonly polyhedron: Polyhedron,
    scaling: Scaling,
    budget: Budget,
  ) {
    this.space = new Workspace(new ScaledProgram(polyhedron, scaling), budget);
    this.phases = new Phases(this.space);
  }

  *minimise(cost: Float64Array): Work<LpOutcome> {
    const { space } = this;
    space.program.setCost(cost);
    space.resetTolerances();
    // The simplex needs a small multiple of the rows and columns. Far more means that it is going round in circles.
    space.allowance = 1000 + 50 * space.x.length;
    let best: Attempt = {
      outcome: { status: "failed", reason: "the simplex method found no answer that passes its checks" },
      error: ACCEPTED_ERROR,
    };
    for (let count = 0; count < MAX_ATTEMPTS && best.error > WANTED_ERROR && space.allowance > 0; count++) {
      if (count > 0) space.factor.valid = false;
      const verdict = yield* this.phases.run();
      if (space.budget.due()) yield;
      const attempt = this.judge(verdict, cost);
      if (attempt && attempt.error <= best.error) best = attempt;
    }
    return best.outcome;
  }

  /** The current point, if it is feasible. */
  feasiblePoint(): Float64Array | undefined {
    if (this.space.primalInfeasibility() > this.space.primalTolerance) return undefined;
    const { vector, error } = this.point();
    return error <= ACCEPTED_ERROR ? vector : undefined;
  }

  /** Reads the answer, and tightens whichever tolerance is to blame for its error. */
  private judge(verdict: Verdict, cost: Float64Array): Attempt | undefined {
    const { space } = this;
    if (verdict === "exhausted") return undefined;
    if (verdict === "infeasible") return this.judgeInfeasible();
    const { vector: x, error: pointError } = this.point();
    if (pointError > WANTED_ERROR) space.primalTolerance = tighter(space.primalTolerance, space.primalInfeasibility());
    if (verdict === "unbounded") {
      const { vector: ray, error } = this.ray(cost);
      if (error > WANTED_ERROR) space.minPivot = LAST_RESORT_PIVOT;
      return { outcome: { status: "unbounded", x, ray }, error: Math.max(pointError, error) };
    }
    const { vector: duals, error } = this.duals(cost, x);
    if (error > WANTED_ERROR) space.dualTolerance = tighter(space.dualTolerance, space.dualInfeasibility());
    return { outcome: { status: "optimal", x, duals }, error: Math.max(pointError, error) };
  }

  private judgeInfeasible(): Attempt {
    const { space, polyhedron } = this;
    const { position } = this.phases.dual;
    const excess = this.phases.dual.excess(position);
    const costs = new Float64Array(space.x.length);
    costs[space.basic[position]] = Math.sign(excess);
    const { vector: farkas, error } = bestReading(
      (noise) => space.program.unscaleDuals(readDuals(space, costs, noise)),
      (y) => errorAtWhich((tolerance) => provesEmpty(polyhedron, y, tolerance)),
    );
    if (error > WANTED_ERROR) {
      // Either a pivot too small to have been seen can remove the excess, or the excess is rounding error.
      if (space.minPivot > LAST_RESORT_PIVOT) space.minPivot = LAST_RESORT_PIVOT;
      else space.primalTolerance = 2 * Math.abs(excess);
    }
    return { outcome: { status: "infeasible", farkas }, error };
  }

  private point(): Reading {
    const { space, polyhedron } = this;
    return bestReading(
      (noise) => readPoint(space, polyhedron, noise),
      (x) => feasibilityError(polyhedron, x),
    );
  }

  private ray(cost: Float64Array): Reading {
    const { space, polyhedron } = this;
    return bestReading(
      (noise) => readRay(space, polyhedron, this.phases.primal.entering, noise),
      (ray) => (dot(cost, ray) < 0 ? feasibilityError(polyhedron, ray, 0) : Infinity),
    );
  }

  private duals(cost: Float64Array, x: Float64Array): Reading {
    const { space, polyhedron } = this;
    const reached = dot(cost, x);
    const reachedSize = x.reduce((sum, amount, j) => sum + Math.abs(cost[j] * amount), 0);
    return bestReading(
      (noise) => space.program.unscaleDuals(readDuals(space, space.program.cost, noise)),
      (y) =>
        errorAtWhich((tolerance) => {
          const { value, size } = dualBound(polyhedron, cost, y, tolerance);
          return reached - value <= tolerance * (size + reachedSize);
        }),
    );
  }
}

function bestReading(read: (noise: number) => Float64Array, measure: (vector: Float64Array) => number): Reading {
  const readAt = (noise: number) => {
    const vector = read(noise);
    return { vector, error: measure(vector) };
  };
  let best = readAt(NOISE_LEVELS[0]);
  for (let level = 1; level < NOISE_LEVELS.length && best.error > WANTED_ERROR; level++) {
    const reading = readAt(NOISE_LEVELS[level]);
    if (reading.error < best.error) best = reading;
  }
  return best;
}

function errorAtWhich(holds: (tolerance: number) => boolean): number {
  return [WANTED_ERROR, ACCEPTED_ERROR].find(holds) ?? Infinity;
}

/** A tolerance under which the worst infeasibility, and those near it, no longer pass. */
function tighter(tolerance: number, infeasibility: number): number {
  return infeasibility > 0 ? Math.min(tolerance, infeasibility / 100) : tolerance;
}
