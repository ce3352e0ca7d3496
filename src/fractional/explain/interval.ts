import type { Range } from "./explanation";

/** A sum this much smaller than its terms is zero, blurred by the solves that gave those terms. */
export const BLUR = 1e-10;

/** a + b, or exactly 0 where they cancel but for rounding error. */
export function net(a: number, b: number): number {
  const sum = a + b;
  return Math.abs(sum) <= BLUR * Math.abs(a) ? 0 : sum;
}

/** The changes δ that a figure can take. It always holds 0, and narrows with each condition. */
export class Interval {
  low = -Infinity;
  high = Infinity;

  /** Keeps the changes with δ·rate ≤ room. */
  keep(rate: number, room: number): void {
    if (rate > 0) this.high = Math.min(this.high, Math.max(0, room) / rate);
    else if (rate < 0) this.low = Math.max(this.low, Math.max(0, room) / rate);
  }

  /** How far it goes one way, as a distance. */
  reach(step: Step): number {
    return step > 0 ? this.high : -this.low;
  }

  setReach(step: Step, distance: number): void {
    if (step > 0) this.high = distance;
    else this.low = -distance;
  }

  /** The values of a figure that changes by sign·δ. */
  around(value: number, sign: Step = 1): Range {
    const end = (change: number) => (Number.isFinite(value + change) ? net(value, change) + 0 : null);
    return sign > 0 ? [end(this.low), end(this.high)] : [end(-this.high), end(-this.low)];
  }
}

/** Up or down. */
export type Step = 1 | -1;

export const STEPS = [1, -1] as const;
