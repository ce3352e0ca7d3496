import { floats } from "./arrays";
import type { Budget } from "./budget";
import { ACCEPTED_ERROR, provesEmpty, TARGET_ERROR } from "./certificate";
import { crashBasis } from "./crash";
import { Phases } from "./phases";
import type { LpOutcome, Polyhedron, Revision } from "./program";
import { Propagation } from "./propagation";
import { dualReading, FAIR_ERROR, farkasReading, pointReading, rayReading, type Reading } from "./readings";
import type { ScaledProgram } from "./scaled-program";
import type { Work } from "./work";
import { Workspace } from "./workspace";

// How often to try for an answer, and how often once a fair one is in hand.
const MAX_ATTEMPTS = 10;
const MAX_ATTEMPTS_IF_FAIR = 3;
// If so many bring no answer, the basis is too badly conditioned to go on from.
const ATTEMPTS_BEFORE_RESTART = 4;
// The simplex needs a small multiple of the rows and columns. Far more means that it is going round in circles.
const ITERATIONS_PER_VARIABLE = 50;
const POLISHING_ITERATIONS = 50;
// On a smaller model the simplex finds a conflict as fast as propagation does.
const MIN_ROWS_TO_PROPAGATE = 100;
// No pivot is smaller, since the solves drop entries near this size.
const LAST_RESORT_PIVOT = 1e-13;

interface Attempt {
  readonly outcome: LpOutcome;
  readonly error: number;
}

const NO_ANSWER: Attempt = {
  outcome: { status: "failed", reason: "the simplex method found no answer that passes its checks" },
  error: Infinity,
};

/** Solves in scaled numbers, checks the answer in the caller's, and tightens the tolerances until the check passes. */
export class Engine {
  readonly space: Workspace;
  private readonly phases: Phases;
  /** Once a ray has passed its check, all that is still needed is a feasible point. */
  private ray: Reading | undefined;
  private checkedForConflict = false;

  constructor(
    private readonly polyhedron: Polyhedron,
    program: ScaledProgram,
    budget: Budget,
  ) {
    this.space = new Workspace(program, budget);
    this.phases = new Phases(this.space);
  }

  *minimise(cost: Float64Array, revise?: Revision): Work<LpOutcome> {
    const { space } = this;
    const size = space.x.length + POLISHING_ITERATIONS;
    space.reviser.start(cost, revise);
    space.resetTolerances();
    space.allowance = ITERATIONS_PER_VARIABLE * size;
    this.ray = undefined;
    const farkas = this.checkedForConflict ? undefined : yield* this.quickConflict();
    if (farkas) return { status: "infeasible", farkas };
    let best = NO_ANSWER;
    for (let count = 1; count <= MAX_ATTEMPTS; count++) {
      const attempt = yield* this.attempt();
      if (attempt.error <= Math.min(best.error, ACCEPTED_ERROR)) best = attempt;
      if (best.error <= TARGET_ERROR || (best.error <= FAIR_ERROR && count >= MAX_ATTEMPTS_IF_FAIR)) break;
      // Tight tolerances can set the simplex chasing rounding error, so a further attempt is kept short.
      space.allowance = best.error <= FAIR_ERROR ? POLISHING_ITERATIONS : size;
      if (space.factor.updates > 0) space.factor.valid = false;
      if (best === NO_ANSWER && count === ATTEMPTS_BEFORE_RESTART) {
        this.restart();
        space.allowance = ITERATIONS_PER_VARIABLE * size;
      }
    }
    return best.outcome;
  }

  /** Goes back to a first basis, and to the usual tolerances. */
  restart(): void {
    this.space.setBasis(crashBasis(this.space));
    this.space.resetTolerances();
  }

  /** The current point, if it is feasible. */
  feasiblePoint(): Float64Array | undefined {
    if (!this.space.feasible) return undefined;
    const { vector, error } = pointReading(this.space, this.polyhedron);
    return error <= ACCEPTED_ERROR ? vector : undefined;
  }

  private *quickConflict(): Work<Float64Array | undefined> {
    const { space } = this;
    this.checkedForConflict = true;
    const multipliers = space.basic.length >= MIN_ROWS_TO_PROPAGATE && (yield* new Propagation(space).findConflict());
    if (!multipliers) return undefined;
    const farkas = space.program.unscaleDuals(multipliers);
    return provesEmpty(this.polyhedron, farkas, TARGET_ERROR) ? farkas : undefined;
  }

  /** Solves and reads the answer. If that has too much error, it changes whichever tolerance is to blame. */
  private *attempt(): Work<Attempt> {
    const { space } = this;
    let verdict = yield* this.phases.run();
    if (verdict === "unbounded" && this.acceptRay()) verdict = yield* this.phases.run();
    if (space.budget.due()) yield;
    if (verdict === "optimal") return this.judgePoint();
    return verdict === "infeasible" ? this.judgeInfeasible() : NO_ANSWER;
  }

  private acceptRay(): boolean {
    const { space } = this;
    const ray = rayReading(space, this.polyhedron, this.phases.primal.entering);
    if (ray.error > TARGET_ERROR && this.allowSmallerPivots()) return false;
    if (ray.error === Infinity) {
      // The cost does not fall along this edge: the reduced cost that led there was rounding error.
      space.dualTolerance = Math.max(space.dualTolerance, 2 * space.gain(this.phases.primal.entering));
    }
    if (ray.error > ACCEPTED_ERROR) return false;
    this.ray = ray;
    space.reviser.start(floats(ray.vector.length));
    return true;
  }

  private judgePoint(): Attempt {
    const { space, polyhedron, ray } = this;
    const { vector: x, error: pointError } = pointReading(space, polyhedron);
    if (pointError > TARGET_ERROR) space.primalTolerance = tighter(space.primalTolerance, space.primalInfeasibility());
    if (ray) return { outcome: { status: "unbounded", x, ray: ray.vector }, error: pointError };
    const { vector: duals, error } = dualReading(space, polyhedron, x);
    if (error > TARGET_ERROR) space.dualTolerance = tighter(space.dualTolerance, space.dualInfeasibility());
    return { outcome: { status: "optimal", x, duals }, error: Math.max(pointError, error) };
  }

  private judgeInfeasible(): Attempt {
    const { space } = this;
    const { position } = this.phases.dual;
    const excess = this.phases.dual.excess(position);
    const { vector: farkas, error } = farkasReading(space, this.polyhedron, space.basic[position], Math.sign(excess));
    // Either a pivot too small to have been seen can remove the excess, or the excess is rounding error.
    if (error > TARGET_ERROR && !this.allowSmallerPivots()) space.primalTolerance = 2 * Math.abs(excess);
    return { outcome: { status: "infeasible", farkas }, error };
  }

  /** Returns false if they were allowed already. */
  private allowSmallerPivots(): boolean {
    if (this.space.minPivot === LAST_RESORT_PIVOT) return false;
    this.space.minPivot = LAST_RESORT_PIVOT;
    return true;
  }
}

/** A tolerance under which the worst infeasibility, and those near it, no longer pass. */
function tighter(tolerance: number, infeasibility: number): number {
  return infeasibility > 0 ? Math.min(tolerance, infeasibility / 100) : tolerance;
}
