import { PrimalPricing } from "./primal-pricing";
import type { Work } from "./work";
import type { Workspace } from "./workspace";

// After this many pivots in a row that go nowhere, the bounds in the way are moved apart.
const STALL = 20;
// Bounds are perturbed by this many tolerances: enough to break ties, and little for the dual simplex to undo.
const PERTURBATION = 50;

type Step = "moved" | "optimal" | "unbounded" | "unstable";

/** The primal simplex. It takes a feasible basis to an optimum or a ray, shifting any bound that is in its way. */
export class PrimalSimplex {
  /** After "unbounded": the variable that can move for ever. Its column is in the workspace. */
  entering = -1;
  private readonly pricing: PrimalPricing;
  private stalled = 0;
  /** The workspace's count of pivots when the weights were last right. */
  private weighedAt = -1;

  constructor(private readonly space: Workspace) {
    this.pricing = new PrimalPricing(space);
  }

  /** May leave the workspace's bounds shifted. */
  *run(): Work<"optimal" | "unbounded" | "exhausted"> {
    const { space, pricing } = this;
    if (this.weighedAt !== space.pivots) pricing.resetWeights();
    this.stalled = 0;
    pricing.listCandidates();
    for (let fresh = true; space.allowance-- > 0;) {
      if (space.budget.due()) yield;
      const step = this.iterate();
      if (step === "unbounded" || (step === "optimal" && fresh)) return step;
      fresh = false;
      if (step === "moved" && space.reviser.tick(true)) {
        space.restoreCost();
        pricing.listCandidates();
      }
      if (step === "moved" && !space.factor.worn) continue;
      if (step !== "optimal") yield* space.refactorise();
      space.computeValues();
      space.computeReducedCosts();
      pricing.listCandidates();
      fresh = true;
    }
    return "exhausted";
  }

  private iterate(): Step {
    const { space } = this;
    const entering = (this.entering = this.pricing.choose());
    if (entering < 0) return "optimal";
    space.factor.solveColumn(entering, space.column);
    if (this.stalled > STALL) this.perturb();

    const direction = space.reduced[entering] < 0 ? 1 : -1;
    const range = space.upper[entering] - space.lower[entering];
    const smallestPivot = space.smallestPivot(space.column.squaredNorm());
    const reach = this.longestStep(direction, smallestPivot);
    if (range > reach) return this.pivot(entering, direction, this.chooseLeaving(direction, reach));
    if (range === Infinity) return "unbounded";
    this.advance(entering, direction * range);
    space.place(entering, direction > 0);
    this.pricing.rate(entering);
    return "moved";
  }

  /** Harris's first pass: the longest step that keeps every basic variable within tolerance of its bounds. */
  private longestStep(direction: number, smallestPivot: number): number {
    const { x, lower, upper, basic, primalTolerance } = this.space;
    const { index, values, count } = this.space.column;
    let reach = Infinity;
    for (let k = 0; k < count; k++) {
      const fall = direction * values[index[k]];
      const speed = Math.abs(fall);
      if (speed <= smallestPivot) continue;
      const j = basic[index[k]];
      const room = (fall > 0 ? x[j] - lower[j] : upper[j] - x[j]) + primalTolerance;
      if (room < reach * speed) reach = room / speed;
    }
    return Math.max(reach, 0);
  }

  /** Harris's second pass: of the variables that meet a bound within reach, the position with the largest pivot. */
  private chooseLeaving(direction: number, reach: number): number {
    const { x, lower, upper, basic } = this.space;
    const { index, values, count } = this.space.column;
    let position = -1;
    let largest = 0;
    for (let k = 0; k < count; k++) {
      const fall = direction * values[index[k]];
      const speed = Math.abs(fall);
      if (speed <= largest) continue;
      const j = basic[index[k]];
      if ((fall > 0 ? x[j] - lower[j] : upper[j] - x[j]) / speed > reach) continue;
      position = index[k];
      largest = speed;
    }
    return position;
  }

  private pivot(entering: number, direction: number, position: number): Step {
    const { space, pricing } = this;
    const pivot = space.column.values[position];
    if (space.shunsPivot(pivot)) return this.postpone(entering);
    space.computeRow(position);
    if (!space.pivotsAgree(pivot, space.row.at(entering))) {
      return space.factor.updates > 0 ? "unstable" : this.postpone(entering);
    }
    const leaving = space.basic[position];
    const atUpper = direction * pivot < 0;
    const bounds = atUpper ? space.upper : space.lower;
    const step = (space.x[leaving] - bounds[leaving]) / pivot;
    if (step * direction > 0) this.advance(entering, step);
    else if (step !== 0) this.shiftBounds(leaving, bounds);
    this.stalled = step * direction > space.primalTolerance ? 0 : this.stalled + 1;

    pricing.update(entering, leaving, pivot);
    space.exchange(entering, position, atUpper);
    pricing.rate(entering);
    pricing.rate(leaving);
    this.weighedAt = space.pivots;
    return "moved";
  }

  private postpone(entering: number): Step {
    this.pricing.postpone(entering);
    return "moved";
  }

  private advance(entering: number, step: number): void {
    const { x, basic } = this.space;
    const { index, values, count } = this.space.column;
    for (let k = 0; k < count; k++) x[basic[index[k]]] -= step * values[index[k]];
    x[entering] += step;
  }

  /** The variable is just past its bound. Moving the bound there avoids a step backwards. A fixed one stays fixed. */
  private shiftBounds(j: number, bounds: Float64Array): void {
    const { x, lower, upper } = this.space;
    if (lower[j] === upper[j]) lower[j] = upper[j] = x[j];
    else bounds[j] = x[j];
    this.space.boundsShifted = true;
  }

  /** Gives a little room, different for each, to the basic variables that lie on a bound. */
  private perturb(): void {
    const { space } = this;
    const { x, lower, upper, basic, primalTolerance } = space;
    for (let i = 0; i < basic.length; i++) {
      const j = basic[i];
      if (lower[j] === upper[j]) continue;
      const room = PERTURBATION * primalTolerance * (1 + Math.abs(x[j]));
      if (x[j] - lower[j] <= primalTolerance) lower[j] = x[j] - room * space.random();
      else if (upper[j] - x[j] <= primalTolerance) upper[j] = x[j] + room * space.random();
    }
    space.boundsShifted = true;
    this.stalled = 0;
  }
}
