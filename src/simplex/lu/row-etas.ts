import { ints } from "../arrays";
import type { PackedVector, SparseVector } from "../sparse-vector";
import { Lines } from "./storage";

/** The row operations that Forrest-Tomlin updates put between L and U. Each adds multiples of other rows to one. */
export class RowEtas {
  private count = 0;
  private readonly target: Int32Array;
  private readonly lines: Lines;

  constructor(capacity: number) {
    this.target = ints(capacity);
    this.lines = new Lines(capacity);
  }

  clear(): void {
    this.count = 0;
    this.lines.reset();
  }

  /** Records: add factor·multiples[i] times row i to `row`, for every other i. */
  push(row: number, { index, value, count }: PackedVector, factor: number): void {
    if (count <= 1) return;
    const eta = this.count++;
    this.target[eta] = row;
    this.lines.open(eta, count);
    for (let k = 0; k < count; k++) if (index[k] !== row) this.lines.append(eta, index[k], factor * value[k]);
  }

  apply(vector: SparseVector): void {
    const { target, count } = this;
    const { start, end, index, value } = this.lines;
    const x = vector.values;
    for (let eta = 0; eta < count; eta++) {
      let sum = 0;
      for (let k = start[eta], stop = end[eta]; k < stop; k++) sum += value[k] * x[index[k]];
      if (sum !== 0) vector.add(target[eta], sum);
    }
  }

  applyTransposed(vector: SparseVector): void {
    const { target } = this;
    const { start, end, index, value } = this.lines;
    const { values: x, negligible } = vector;
    for (let eta = this.count - 1; eta >= 0; eta--) {
      const amount = x[target[eta]];
      if (Math.abs(amount) <= negligible) continue;
      for (let k = start[eta], stop = end[eta]; k < stop; k++) vector.add(index[k], amount * value[k]);
    }
  }
}
