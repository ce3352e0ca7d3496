import { floats } from "./arrays";
import { DualRatioTest } from "./dual-ratio-test";
import { Shortlist } from "./shortlist";
import { SparseVector } from "./sparse-vector";
import type { Work } from "./work";
import { EITHER_WAY, type Workspace } from "./workspace";

// Updated weights can lose all their digits. A floor stops such a row from being chosen for ever.
const MIN_WEIGHT = 1e-4;
// Costs are perturbed by this many tolerances: enough to break ties, and little for the primal simplex to undo.
const PERTURBATION = 50;

type Step = "moved" | "feasible" | "infeasible" | "unstable";

/** The dual simplex with steepest-edge pricing. It finds a feasible basis, shifting any cost that is in its way. */
export class DualSimplex {
  /** After "infeasible": the position whose variable cannot be brought within its bounds. */
  position = -1;
  /** For each basic variable, the squared norm of its row of B⁻¹. */
  private readonly weight: Float64Array;
  private readonly candidates: Shortlist;
  private readonly ratioTest: DualRatioTest;
  private readonly flipped: SparseVector;
  private readonly edge: SparseVector;
  /** The workspace's count of pivots when the weights were last right. */
  private weighedAt = -1;

  constructor(private readonly space: Workspace) {
    const { rows, columns } = space.matrix;
    this.weight = floats(columns);
    this.candidates = new Shortlist(rows);
    this.ratioTest = new DualRatioTest(space);
    this.flipped = new SparseVector(rows);
    this.edge = new SparseVector(rows);
  }

  /** Leaves the workspace's cost perturbed. */
  *run(): Work<"feasible" | "infeasible" | "exhausted"> {
    const { space } = this;
    if (this.weighedAt !== space.pivots) this.weight.fill(1);
    this.begin();
    for (let fresh = true; space.allowance-- > 0;) {
      if (space.budget.due()) yield;
      const step = this.iterate();
      if (step === "feasible" && fresh) return step;
      if (step === "infeasible" && fresh && space.factor.updates === 0) return step;
      fresh = false;
      if (step === "moved" && space.reviser.tick(false)) {
        space.restoreCost();
        this.begin();
      }
      if (step === "moved" && !space.factor.worn) continue;
      if (step !== "feasible" || space.computeValues() > space.primalTolerance) yield* this.refresh();
      this.listCandidates();
      fresh = true;
    }
    return "exhausted";
  }

  /** How far the variable at this position is above its upper bound or, if negative, below its lower. */
  excess(position: number): number {
    const { x, lower, upper, basic } = this.space;
    const j = basic[position];
    return x[j] < lower[j] ? x[j] - lower[j] : Math.max(0, x[j] - upper[j]);
  }

  private begin(): void {
    this.restoreOptimality();
    this.perturb();
    this.listCandidates();
  }

  private *refresh(): Work {
    const { space } = this;
    yield* space.refactorise();
    space.computeReducedCosts();
    if (!this.restoreOptimality()) space.computeValues();
  }

  /** Gives each reduced cost the right sign, by a change of bound or else of cost. Returns whether the point moved. */
  private restoreOptimality(): boolean {
    const { space } = this;
    const { move, lower, upper, cost, reduced, dualTolerance } = space;
    let moved = false;
    for (let j = 0; j < move.length; j++) {
      if (space.gain(j) <= dualTolerance) continue;
      if (upper[j] - lower[j] < Infinity) {
        space.place(j, move[j] > 0);
        moved = true;
      } else {
        const wanted = move[j] === EITHER_WAY ? 0 : move[j] * dualTolerance * space.random();
        cost[j] += wanted - reduced[j];
        reduced[j] = wanted;
      }
    }
    if (moved) space.computeValues();
    return moved;
  }

  private perturb(): void {
    const { space } = this;
    const { move, cost, reduced } = space;
    const size = PERTURBATION * space.dualTolerance;
    for (let j = 0; j < move.length; j++) {
      if (Math.abs(move[j]) !== 1) continue;
      const change = move[j] * size * (1 + Math.abs(cost[j])) * space.random();
      cost[j] += change;
      reduced[j] += change;
    }
  }

  private listCandidates(): void {
    for (let position = 0; position < this.space.basic.length; position++) this.rate(position);
  }

  private rate(position: number): void {
    const { x, lower, upper, basic, primalTolerance } = this.space;
    const j = basic[position];
    const below = lower[j] - x[j];
    const above = x[j] - upper[j];
    const outside = below > above ? below : above;
    this.candidates.set(position, outside > primalTolerance ? (outside * outside) / this.weight[j] : 0);
  }

  private iterate(): Step {
    const { space } = this;
    const position = (this.position = this.candidates.best());
    if (position < 0) return "feasible";
    space.computeRow(position);
    const excess = this.excess(position);
    const rowWeight = space.inverseRow.squaredNorm();
    const entering = this.ratioTest.choose(excess, space.smallestPivot(rowWeight));
    if (entering < 0) return "infeasible";
    const rowPivot = space.row.at(entering);
    if (space.shunsPivot(rowPivot)) return this.postpone(position);

    space.factor.solveColumn(entering, space.column);
    const pivot = space.column.values[position];
    if (!space.pivotsAgree(pivot, rowPivot)) return space.factor.updates > 0 ? "unstable" : this.postpone(position);

    const leaving = space.basic[position];
    const bound = excess > 0 ? space.upper[leaving] : space.lower[leaving];
    this.updateReducedCosts(entering, leaving, rowPivot, excess);
    if (this.ratioTest.flips > 0) this.flipBounds();
    this.updateValuesAndWeights(entering, (space.x[leaving] - bound) / pivot, pivot, rowWeight);
    space.exchange(entering, position, excess > 0);
    this.rate(position);
    this.weighedAt = space.pivots;
    return "moved";
  }

  /** Sends a row with a poor pivot to the back of the queue. */
  private postpone(position: number): Step {
    this.candidates.demote(position);
    return "moved";
  }

  private updateReducedCosts(entering: number, leaving: number, pivot: number, excess: number): void {
    const { reduced, cost } = this.space;
    const { index, value, count } = this.space.row;
    let step = reduced[entering] / pivot;
    if (step * excess <= 0) {
      // The reduced cost is just the wrong side of zero. Shifting it to zero avoids a step backwards.
      cost[entering] -= reduced[entering];
      step = 0;
    } else for (let k = 0; k < count; k++) reduced[index[k]] -= step * value[k];
    reduced[leaving] = -step;
  }

  private flipBounds(): void {
    const { space, flipped } = this;
    const { x, move, basic } = space;
    const { start, index, value } = space.matrix;
    const { variable, flips } = this.ratioTest;
    flipped.clear();
    for (let f = 0; f < flips; f++) {
      const j = variable[f];
      const before = x[j];
      space.place(j, move[j] > 0);
      for (let k = start[j], change = x[j] - before; k < start[j + 1]; k++) flipped.add(index[k], change * value[k]);
    }
    space.factor.solve(flipped);
    for (let k = 0; k < flipped.count; k++) {
      const i = flipped.index[k];
      x[basic[i]] -= flipped.values[i];
      this.rate(i);
    }
  }

  /** Forrest and Goldfarb's update: wᵢ ← wᵢ − 2·κ·τᵢ + κ²·w, where κ = αᵢ / pivot and τ = B⁻¹·(the leaving row of B⁻¹). */
  private updateValuesAndWeights(entering: number, step: number, pivot: number, rowWeight: number): void {
    const { weight, edge } = this;
    const { x, basic, inverseRow, factor } = this.space;
    const { index, values: column, count } = this.space.column;
    const enteringWeight = rowWeight / (pivot * pivot);
    edge.copyFrom(inverseRow);
    factor.solve(edge);
    const tau = edge.values;
    const cross = -2 / pivot;
    for (let k = 0; k < count; k++) {
      const i = index[k];
      const j = basic[i];
      const entry = column[i];
      const updated = weight[j] + entry * (entry * enteringWeight + cross * tau[i]);
      weight[j] = updated > MIN_WEIGHT ? updated : MIN_WEIGHT;
      x[j] -= step * entry;
      this.rate(i);
    }
    x[entering] += step;
    weight[entering] = Math.max(enteringWeight, MIN_WEIGHT);
  }
}
