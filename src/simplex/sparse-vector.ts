import { floats, ints } from "./arrays";

// Stands in for an entry that has cancelled, so that "zero" still means "not in the index".
const CANCELLED = 1e-200;

// In a scaled tableau, a smaller entry is rounding error.
const NEGLIGIBLE = 1e-14;

/** A dense array together with the list of its non-zeros, so that work on it costs only as much as it holds. */
export class SparseVector {
  count = 0;
  readonly index: Int32Array;
  /** One longer than the vector. The last entry stays zero, and stands for a slot that is no longer used. */
  readonly values: Float64Array;
  /** The share of non-zeros in recent results, which predicts whether the next solve will be sparse. */
  density = 0;

  constructor(
    readonly size: number,
    /** Solves drop entries up to this size. */
    readonly negligible = NEGLIGIBLE,
  ) {
    this.index = ints(size);
    this.values = floats(size + 1);
  }

  clear(): void {
    const { index, values, count } = this;
    if (4 * count > this.size) values.fill(0);
    else for (let k = 0; k < count; k++) values[index[k]] = 0;
    this.count = 0;
  }

  add(i: number, amount: number): void {
    const old = this.values[i];
    if (old === 0) this.index[this.count++] = i;
    const sum = old + amount;
    this.values[i] = sum === 0 ? CANCELLED : sum;
  }

  copyFrom(source: SparseVector): void {
    this.clear();
    const { index, values } = this;
    const { index: sourceIndex, values: sourceValues, count } = source;
    for (let k = 0; k < count; k++) {
      const i = sourceIndex[k];
      index[k] = i;
      values[i] = sourceValues[i];
    }
    this.count = count;
  }

  /** Rebuilds the index after `values` has been written directly. */
  reindex(): void {
    const { index, values, size } = this;
    let count = 0;
    for (let i = 0; i < size; i++) if (values[i] !== 0) index[count++] = i;
    this.count = count;
  }

  squaredNorm(): number {
    const { index, values, count } = this;
    let sum = 0;
    for (let k = 0; k < count; k++) sum += values[index[k]] * values[index[k]];
    return sum;
  }

  recordDensity(): void {
    this.density += 0.1 * (this.count / (this.size + 1) - this.density);
  }
}

/** The non-zeros of a vector, side by side: entry `index[k]` is `value[k]`. */
export class PackedVector {
  count = 0;
  readonly index: Int32Array;
  readonly value: Float64Array;

  constructor(capacity: number) {
    this.index = ints(capacity);
    this.value = floats(capacity);
  }

  pack({ index: sourceIndex, values, count, negligible }: SparseVector): void {
    const { index, value } = this;
    let kept = 0;
    for (let k = 0; k < count; k++) {
      const i = sourceIndex[k];
      if (Math.abs(values[i]) <= negligible) continue;
      index[kept] = i;
      value[kept++] = values[i];
    }
    this.count = kept;
  }
}
