import { floats } from "../arrays";
import type { Budget } from "../budget";
import { boundsCross } from "../certificate";
import type { LpOutcome, LpSolver } from "../program";
import { Arcs } from "./arcs";
import type { Network } from "./network";
import { Tree } from "./tree";

// A potential is a sum along a path of up to some hundreds of costs, so a reduced cost this small is rounding error.
const COST_NOISE = 1e-13;
// Supplies and demands typed as decimals do not balance exactly in binary.
const FLOW_NOISE = 1e-13;
// A batch of pivots takes about a millisecond on the largest models, and the clock is read between batches.
const BATCH = 128;
// Rounding can defeat the rule against cycling. No honest solve comes near this many pivots an arc.
const MOST_PIVOTS_PER_ARC = 50;
const NO_ARC = -1;

type Ending = "optimal" | "unbounded" | "stopped" | "failed";

/** The primal simplex where a basis is a spanning tree: no factorisation, and a pivot touches one cycle. */
export class NetworkSimplex implements LpSolver {
  pivots = 0;
  private readonly arcs: Arcs;
  private readonly tree: Tree;
  private readonly blockSize: number;
  private feasible = false;
  private nextToPrice = 0;
  private entering = NO_ARC;

  constructor(
    private readonly network: Network,
    private readonly budget: Budget,
  ) {
    this.arcs = new Arcs(network);
    this.tree = new Tree(this.arcs, this.arcs.startingTree());
    this.blockSize = Math.ceil(Math.sqrt(this.arcs.firstArtificial));
  }

  async minimise(cost: Float64Array): Promise<LpOutcome> {
    if (!this.feasible) {
      const obstacle = await this.reachFeasibility(cost);
      if (obstacle) return obstacle;
    }
    this.setCosts(cost, 0);
    const ending = await this.descend();
    if (ending === "optimal") return { status: ending, x: this.point(), duals: this.duals() };
    if (ending === "unbounded") return { status: ending, x: this.point(), ray: this.ray() };
    return this.unfinished(ending);
  }

  /**
   * Drives the flow off the artificial arcs, first by a penalty beside the real costs, which ends near the optimum.
   * If some is left, the penalty alone decides whether there is a feasible point.
   */
  private async reachFeasibility(cost: Float64Array): Promise<LpOutcome | undefined> {
    const { arcs, tree } = this;
    if (boundsCross(this.network.polyhedron)) return { status: "infeasible", farkas: floats(tree.root) };
    for (const costs of [cost, undefined]) {
      if (this.balances()) break;
      this.setCosts(costs, costs ? this.penalty(costs) : 1);
      const ending = await this.descend();
      if (ending === "stopped" || ending === "failed") return this.unfinished(ending);
    }
    if (!this.balances()) return { status: "infeasible", farkas: this.duals() };
    arcs.upper.fill(0, arcs.firstArtificial);
    arcs.flow.fill(0, arcs.firstArtificial);
    this.feasible = true;
    return undefined;
  }

  private unfinished(ending: "stopped" | "failed"): LpOutcome {
    if (ending === "failed") return { status: ending, reason: "the network simplex made no progress" };
    return this.feasible ? { status: ending, x: this.point() } : { status: ending };
  }

  /** Whether all that is left on the artificial arcs is rounding error in the real flows. */
  private balances(): boolean {
    const { flow, firstArtificial, count } = this.arcs;
    let real = 0;
    let artificial = 0;
    for (let arc = 0; arc < firstArtificial; arc++) real += Math.abs(flow[arc]);
    for (let arc = firstArtificial; arc < count; arc++) artificial += Math.abs(flow[arc]);
    return artificial <= FLOW_NOISE * real;
  }

  /** More than any path through the network can cost. */
  private penalty(cost: Float64Array): number {
    const { flowPerUnit } = this.network;
    let largest = 0;
    for (let j = 0; j < cost.length; j++) largest = Math.max(largest, Math.abs(cost[j]) / flowPerUnit[j]);
    return (largest || 1) * (this.tree.root + 1);
  }

  private setCosts(cost: Float64Array | undefined, artificial: number): void {
    const { arcs } = this;
    const { flowPerUnit } = this.network;
    if (cost) divide(cost, flowPerUnit, arcs.cost);
    else arcs.cost.fill(0);
    arcs.cost.fill(artificial, arcs.firstArtificial);
    this.tree.relabelAll();
  }

  private async descend(): Promise<Ending> {
    for (const limit = this.pivots + MOST_PIVOTS_PER_ARC * this.arcs.count; this.pivots <= limit;) {
      if (this.budget.due() && !(await this.budget.pause())) return "stopped";
      const ending = this.pivotBatch();
      if (!ending) continue;
      this.tree.settleFlows();
      return ending;
    }
    return "failed";
  }

  private pivotBatch(): Ending | undefined {
    for (let k = 0; k < BATCH; k++) {
      this.entering = this.price();
      if (this.entering === NO_ARC) return "optimal";
      if (!this.pivot(this.entering)) return "unbounded";
      this.pivots++;
    }
    return undefined;
  }

  /** The arc that saves most in the first block that has one. The next search goes on from there. */
  private price(): number {
    const { tail, head, cost, move, firstArtificial } = this.arcs;
    const { potential, magnitude } = this.tree;
    let entering = NO_ARC;
    let best = 0;
    let arc = this.nextToPrice;
    for (let unseen = firstArtificial; unseen > 0 && entering === NO_ARC;) {
      const end = Math.min(arc + this.blockSize, firstArtificial);
      unseen -= end - arc;
      for (; arc < end; arc++) {
        const gain = move[arc] * (cost[arc] - potential[tail[arc]] + potential[head[arc]]);
        if (gain < best && gain < -COST_NOISE * (magnitude[tail[arc]] + magnitude[head[arc]])) {
          best = gain;
          entering = arc;
        }
      }
      if (arc === firstArtificial) arc = 0;
    }
    this.nextToPrice = arc;
    return entering;
  }

  /**
   * Sends flow round the cycle that `entering` closes: down from the apex to `from`, across to `to`, and back up.
   * Of the arcs that fill first, the last on that tour leaves, which keeps the tree strongly feasible.
   * Returns false if none ever fills.
   */
  private pivot(entering: number): boolean {
    const { arcs, tree } = this;
    const { parent, link } = tree;
    const { tail, head } = arcs;
    const forward = arcs.move[entering] > 0;
    const from = forward ? tail[entering] : head[entering];
    const to = forward ? head[entering] : tail[entering];
    const apex = tree.apex(from, to);

    let step = arcs.room(entering, forward);
    let cut = apex;
    let cutGoingUp = false;
    for (let node = from; node !== apex; node = parent[node]) {
      const room = arcs.room(link[node], head[link[node]] === node);
      if (room >= step) continue;
      step = room;
      cut = node;
    }
    for (let node = to; node !== apex; node = parent[node]) {
      const room = arcs.room(link[node], tail[link[node]] === node);
      if (room > step) continue;
      step = room;
      cut = node;
      cutGoingUp = true;
    }
    if (step === Infinity) return false;
    if (step > 0) this.circulate(arcs.flow, entering, apex, step);

    if (cut === apex) {
      arcs.rest(entering, forward);
      return true;
    }
    arcs.rest(link[cut], (tail[link[cut]] === cut) === cutGoingUp);
    arcs.move[entering] = 0;
    tree.exchange(cut, cutGoingUp ? to : from, cutGoingUp ? from : to, entering);
    return true;
  }

  /** Adds `step` to `flow` round the cycle of `entering`, in the way that it can move. */
  private circulate(flow: Float64Array, entering: number, apex: number, step: number): void {
    const { parent, link } = this.tree;
    const { tail, head, move } = this.arcs;
    const change = move[entering] * step;
    flow[entering] += change;
    for (let node = tail[entering]; node !== apex; node = parent[node]) {
      flow[link[node]] += head[link[node]] === node ? change : -change;
    }
    for (let node = head[entering]; node !== apex; node = parent[node]) {
      flow[link[node]] += tail[link[node]] === node ? change : -change;
    }
  }

  private point(): Float64Array {
    const { flowPerUnit, polyhedron } = this.network;
    const { lower, upper, flow } = this.arcs;
    const x = floats(flowPerUnit.length);
    for (let j = 0; j < x.length; j++) {
      if (flow[j] <= lower[j]) x[j] = polyhedron.lower[j];
      else x[j] = flow[j] >= upper[j] ? polyhedron.upper[j] : flow[j] / flowPerUnit[j];
    }
    return x;
  }

  private ray(): Float64Array {
    const { arcs, entering } = this;
    const flow = floats(arcs.count);
    this.circulate(flow, entering, this.tree.apex(arcs.tail[entering], arcs.head[entering]), 1);
    return this.network.flowPerUnit.map((perUnit, j) => flow[j] / perUnit);
  }

  private duals(): Float64Array {
    return this.network.rowScale.map((scale, i) => scale * this.tree.potential[i]);
  }
}

function divide(values: Float64Array, by: Float64Array, into: Float64Array): void {
  for (let j = 0; j < values.length; j++) into[j] = values[j] / by[j];
}
