import { floats, ints } from "./arrays";
import { EITHER_WAY, type Workspace } from "./workspace";

// A shorter step is worth taking if the pivot at the longest one is below this share of the largest on the way.
const PIVOT_SHARE = 0.1;

/**
 * Chooses the variable that enters in the dual simplex. The step passes the breakpoints of boxed variables, which flip
 * to their other bound, for as long as the dual objective still rises. Near-ties go to the largest pivot (Harris).
 */
export class DualRatioTest {
  /** The candidates. After `choose`, the first `flips` of them are to change bound. */
  readonly variable: Int32Array;
  flips = 0;
  /** For each candidate: how fast the step uses up its reduced cost, and how much of that there is. */
  private readonly rate: Float64Array;
  private readonly room: Float64Array;
  /** Where each group of near-tied breakpoints ends. */
  private readonly groupEnd: Int32Array;
  /** The longest step that keeps every candidate not yet passed within tolerance. */
  private reach = 0;

  constructor(private readonly space: Workspace) {
    const size = space.x.length;
    this.variable = ints(size);
    this.rate = floats(size);
    this.room = floats(size);
    this.groupEnd = ints(size + 1);
  }

  /** `excess` is how far the leaving variable is above its upper bound or, if negative, below its lower. */
  choose(excess: number, smallestPivot: number): number {
    const count = this.collect(Math.sign(excess), smallestPivot);
    if (count === 0) return -1;
    const slope = Math.abs(excess);
    const firstReach = this.reach;
    const near = this.keepNearest(count, slope);
    this.reach = firstReach;
    return this.pick(this.group(near, slope));
  }

  private collect(sign: number, smallestPivot: number): number {
    const { variable, rate, room } = this;
    const { move, reduced, dualTolerance } = this.space;
    const { index, value, count: entries } = this.space.row;
    const eitherWay = EITHER_WAY;
    let count = 0;
    let reach = Infinity;
    for (let k = 0; k < entries; k++) {
      const j = index[k];
      const entry = sign * value[k];
      const direction = move[j] === eitherWay ? Math.sign(entry) : move[j];
      const speed = direction * entry;
      if (speed <= smallestPivot) continue;
      const left = direction * reduced[j];
      variable[count] = j;
      rate[count] = speed;
      room[count++] = left;
      if (left + dualTolerance < reach * speed) reach = (left + dualTolerance) / speed;
    }
    this.reach = reach;
    return count;
  }

  /** Brings to the front enough of the nearest breakpoints to use up the slope, in a few ever longer strides. */
  private keepNearest(count: number, slope: number): number {
    let kept = 0;
    while (slope > 0 && kept < count) {
      const end = this.pass(kept, count);
      slope -= this.slopeLost(kept, end);
      kept = end;
      this.reach *= 4;
    }
    return kept;
  }

  /** Sorts the breakpoints into groups, up to the one that uses up the slope. Returns how many groups there are. */
  private group(count: number, slope: number): number {
    let groups = 0;
    for (let from = 0; slope > 0 && from < count;) {
      const end = this.pass(from, count);
      slope -= this.slopeLost(from, end);
      from = this.groupEnd[++groups] = end;
    }
    return groups;
  }

  /** Moves the candidates within reach to `from` onwards, returns where they end, and finds the next reach. */
  private pass(from: number, count: number): number {
    const { variable, rate, room } = this;
    const { dualTolerance } = this.space;
    const reach = Math.max(this.reach, 0);
    let next = Infinity;
    let end = from;
    for (let k = from; k < count; k++) {
      const speed = rate[k];
      const left = room[k];
      if (left / speed > reach) {
        if (left + dualTolerance < next * speed) next = (left + dualTolerance) / speed;
        continue;
      }
      const j = variable[k];
      variable[k] = variable[end];
      rate[k] = rate[end];
      room[k] = room[end];
      variable[end] = j;
      rate[end] = speed;
      room[end++] = left;
    }
    this.reach = next;
    return end;
  }

  private slopeLost(from: number, to: number): number {
    const { variable, rate } = this;
    const { lower, upper } = this.space;
    let lost = 0;
    for (let k = from; k < to; k++) lost += rate[k] * (upper[variable[k]] - lower[variable[k]]);
    return lost;
  }

  private pick(groups: number): number {
    const { rate, groupEnd } = this;
    const wanted = PIVOT_SHARE * Math.min(1, rate[this.fastest(0, groupEnd[groups])]);
    for (let group = groups; group > 0; group--) {
      if (groupEnd[group - 1] === groupEnd[group]) continue;
      const best = this.fastest(groupEnd[group - 1], groupEnd[group]);
      if (rate[best] < wanted) continue;
      this.flips = groupEnd[group - 1];
      return this.variable[best];
    }
    return -1;
  }

  private fastest(from: number, to: number): number {
    const { rate } = this;
    let best = from;
    for (let k = from + 1; k < to; k++) if (rate[k] > rate[best]) best = k;
    return best;
  }
}
