import { floats } from "./arrays";
import type { Work } from "./work";
import type { Workspace } from "./workspace";

// The search gives up after reading the matrix this many times, or this many entries.
const MAX_PASSES = 3;
const MAX_ENTRIES = 500_000;
// The clock is read after so many entries, which take a few milliseconds.
const ENTRIES_PER_LOOK = 20_000;
// A bound must move by this share of its size to be worth following up, and a row must fail by the next share.
const WORTHWHILE = 0.01;
const CLEAR_FAILURE = 1e-7;

/** One way round of a row: side·(row·x) ≤ 0. */
interface Inequality {
  readonly row: number;
  readonly side: 1 | -1;
}

/** A bound that was tightened, with the inequality that implied it and the magnitude of the variable's entry there. */
interface Deduction extends Inequality {
  readonly slot: number;
  readonly entry: number;
}

/**
 * Tightens the bounds of variables from the rows they are in, until some row cannot hold or nothing more follows.
 * Many infeasible models fail this way, long before the simplex would find out.
 */
export class Propagation {
  /** Variable j's lower bound is in slot 2j, and minus its upper bound in slot 2j + 1. Tightening raises either. */
  private readonly bound: Float64Array;
  private readonly trail: Deduction[] = [];
  private readonly queue: number[] = [];
  private readonly queued: Uint8Array;

  constructor(private readonly space: Workspace) {
    const { lower, upper, rows } = space.program;
    this.bound = floats(2 * lower.length);
    for (let j = 0; j < lower.length; j++) {
      this.bound[2 * j] = lower[j];
      this.bound[2 * j + 1] = -upper[j];
    }
    this.queued = new Uint8Array(rows).fill(1);
    for (let row = 0; row < rows; row++) this.queue.push(row);
  }

  /** Scaled row multipliers that show the conflict, if one is found. */
  *findConflict(): Work<Float64Array | undefined> {
    const { start, index } = this.space.byRow;
    let effort = Math.min(MAX_PASSES * index.length, MAX_ENTRIES);
    let nextLook = effort;
    for (let next = 0; next < this.queue.length && effort > 0; next++) {
      if (effort <= nextLook) {
        nextLook = effort - ENTRIES_PER_LOOK;
        if (this.space.budget.due()) yield;
      }
      const row = this.queue[next];
      this.queued[row] = 0;
      effort -= start[row + 1] - start[row];
      if (!this.propagate(row, 1)) return this.multipliers({ row, side: 1 });
      if (!this.propagate(row, -1)) return this.multipliers({ row, side: -1 });
    }
    return undefined;
  }

  /** Returns whether the inequality can hold. */
  private propagate(row: number, side: 1 | -1): boolean {
    const { bound } = this;
    const { start, index, value } = this.space.byRow;
    const logical = start[row + 1] - 1;
    let least = 0;
    let size = 0;
    let unlimited = -1;
    for (let k = logical; k >= start[row]; k--) {
      const term = Math.abs(value[k]) * bound[slotOf(index[k], side * value[k])];
      if (term > -Infinity) {
        least += term;
        size += Math.abs(term);
      } else if (unlimited >= 0 || k === logical) return true;
      else unlimited = k;
    }
    if (unlimited >= 0) this.tighten(row, side, unlimited, least);
    else if (least > CLEAR_FAILURE * (1 + size)) return false;
    else {
      for (let k = start[row]; k < logical; k++) {
        this.tighten(row, side, k, least - Math.abs(value[k]) * bound[slotOf(index[k], side * value[k])]);
      }
    }
    return true;
  }

  /** The row's other terms come to at least `others`, which limits the variable of entry k from its other side. */
  private tighten(row: number, side: 1 | -1, k: number, others: number): void {
    const { bound, queued } = this;
    const { byRow, matrix } = this.space;
    const j = byRow.index[k];
    const slot = slotOf(j, -side * byRow.value[k]);
    const entry = Math.abs(byRow.value[k]);
    const implied = others / entry;
    if (implied - bound[slot] <= WORTHWHILE * Math.abs(implied) + CLEAR_FAILURE) return;
    bound[slot] = implied;
    this.trail.push({ row, side, slot, entry });
    for (let at = matrix.start[j]; at < matrix.start[j + 1]; at++) {
      const i = matrix.index[at];
      if (queued[i] || i === row) continue;
      queued[i] = 1;
      this.queue.push(i);
    }
  }

  /** Walks back from the failed inequality, replacing each tightened bound that it used by the row that implied it. */
  private multipliers(failed: Inequality): Float64Array {
    const { start, index, value } = this.space.byRow;
    const y = floats(this.queued.length);
    const reliance = floats(this.bound.length);
    const use = ({ row, side }: Inequality, times: number, except: number) => {
      y[row] -= side * times;
      for (let k = start[row]; k < start[row + 1]; k++) {
        if (index[k] !== except) reliance[slotOf(index[k], side * value[k])] += times * Math.abs(value[k]);
      }
    };
    use(failed, 1, -1);
    for (const deduction of this.trail.reverse()) {
      const times = reliance[deduction.slot] / deduction.entry;
      reliance[deduction.slot] = 0;
      if (times > 0) use(deduction, times, deduction.slot >> 1);
    }
    return y;
  }
}

/** The slot of the bound at which coefficient·xⱼ is least. */
function slotOf(j: number, coefficient: number): number {
  return coefficient > 0 ? 2 * j : 2 * j + 1;
}
