import { floats } from "./arrays";
import { Shortlist } from "./shortlist";
import { SparseVector } from "./sparse-vector";
import type { Workspace } from "./workspace";

// Keeps a merit finite when an edge has no length in the reference space.
const MIN_WEIGHT = 1e-4;

/**
 * Chooses the variable that enters in the primal simplex, by projected steepest edge: the fall in cost for each unit
 * of distance, measured in the variables that were non-basic at the start.
 */
export class PrimalPricing {
  /** For each non-basic variable, the squared length of its edge. */
  private readonly weight: Float64Array;
  private readonly inReference: Uint8Array;
  private readonly candidates: Shortlist;
  /** For each entry of the pivot row, its column times `edge`. */
  private readonly cross: Float64Array;
  private readonly edge: SparseVector;

  constructor(private readonly space: Workspace) {
    const { rows, columns } = space.matrix;
    this.weight = floats(columns);
    this.inReference = new Uint8Array(columns);
    this.candidates = new Shortlist(columns);
    this.cross = floats(columns);
    this.edge = new SparseVector(rows);
  }

  resetWeights(): void {
    const { isBasic } = this.space;
    this.weight.fill(1);
    for (let j = 0; j < isBasic.length; j++) this.inReference[j] = 1 - isBasic[j];
  }

  listCandidates(): void {
    for (let j = 0; j < this.weight.length; j++) this.rate(j);
  }

  rate(j: number): void {
    const gain = this.space.gain(j);
    this.candidates.set(j, gain > this.space.dualTolerance ? (gain * gain) / this.weight[j] : 0);
  }

  /** The best variable to enter, or −1 at an optimum. */
  choose(): number {
    return this.candidates.best();
  }

  /** Sends a variable to the back of the queue. */
  postpone(j: number): void {
    this.candidates.demote(j);
  }

  /** Updates the reduced costs and the weights for a pivot, from the workspace's row and column. */
  update(entering: number, leaving: number, pivot: number): void {
    const { weight, inReference, cross } = this;
    const { reduced } = this.space;
    const { index, value, count } = this.space.row;
    const enteringWeight = this.projectEdge(entering);
    this.space.row.productsWith(this.edge, cross);
    const step = reduced[entering] / pivot;
    for (let k = 0; k < count; k++) {
      const j = index[k];
      const ratio = value[k] / pivot;
      const updated = weight[j] + ratio * (ratio * enteringWeight - 2 * cross[k]);
      const least = inReference[j] + inReference[entering] * ratio * ratio + MIN_WEIGHT;
      weight[j] = updated > least ? updated : least;
      reduced[j] -= step * value[k];
      this.rate(j);
    }
    reduced[leaving] = -step;
    weight[leaving] = Math.max(enteringWeight / (pivot * pivot), MIN_WEIGHT);
  }

  /** Sets `edge` to B⁻ᵀ times the reference part of the entering column. Returns the entering edge's exact weight. */
  private projectEdge(entering: number): number {
    const { edge, inReference } = this;
    const { basic, factor } = this.space;
    const { index, values, count } = this.space.column;
    edge.clear();
    for (let k = 0; k < count; k++) if (inReference[basic[index[k]]]) edge.add(index[k], values[index[k]]);
    const weight = inReference[entering] + edge.squaredNorm();
    if (edge.count > 0) factor.solveTransposed(edge);
    return weight;
  }
}
