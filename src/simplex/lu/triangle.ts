import { ints } from "../arrays";
import type { SparseVector } from "../sparse-vector";
import { Lines } from "./storage";

// Above this share of non-zeros, visiting every row is cheaper than tracking the ones that are reached.
const DENSE = 0.3;

/**
 * A matrix that is triangular when its rows are taken in the order of their slots. Once a row's unknown is known,
 * its line says what to subtract from later rows. A row with no slot is a row of the identity.
 */
export class Triangle {
  readonly lines: Lines;
  private readonly rowAt: Int32Array;
  private readonly slotOf: Int32Array;
  /** One bit a slot: the rows that a sparse solve has still to visit. */
  private readonly pending: Int32Array;
  private first = 0;
  private last = 0;

  /** `spare` is how many rows may be moved to either end. */
  constructor(
    private readonly diagonal: Float64Array,
    private readonly spare: number,
  ) {
    const size = diagonal.length;
    this.lines = new Lines(size);
    this.rowAt = ints(size + 2 * spare);
    this.slotOf = ints(size);
    this.pending = ints((this.rowAt.length >> 5) + 1);
  }

  /** Gives slots to `rows[from]` and all that follow it, in that order or the reverse. */
  setOrder(rows: Int32Array, from: number, reversed: boolean): void {
    const { rowAt, slotOf, spare } = this;
    const count = rows.length - from;
    if (from > 0) slotOf.fill(-1);
    for (let k = 0; k < count; k++) {
      const slot = spare + (reversed ? count - 1 - k : k);
      rowAt[slot] = rows[from + k];
      slotOf[rows[from + k]] = slot;
    }
    this.first = spare;
    this.last = spare + count;
  }

  moveToFront(row: number): void {
    this.move(row, --this.first);
  }

  moveToBack(row: number): void {
    this.move(row, this.last++);
  }

  solve(vector: SparseVector): void {
    if (this.first === this.last) return;
    if (vector.density > DENSE || vector.count > DENSE * vector.size) this.solveDense(vector);
    else this.solveSparse(vector);
  }

  private move(row: number, slot: number): void {
    this.rowAt[this.slotOf[row]] = this.diagonal.length;
    this.rowAt[slot] = row;
    this.slotOf[row] = slot;
  }

  private solveDense(vector: SparseVector): void {
    const { rowAt, slotOf, diagonal, last } = this;
    const { start, end, index, value } = this.lines;
    const { values: x, index: found, negligible } = vector;
    let count = 0;
    if (last - this.first < vector.size) {
      for (let k = 0, given = vector.count; k < given; k++) if (slotOf[found[k]] < 0) found[count++] = found[k];
    }
    for (let slot = this.first; slot < last; slot++) {
      const row = rowAt[slot];
      const rest = x[row];
      if (rest === 0) continue;
      if (Math.abs(rest) <= negligible) {
        x[row] = 0;
        continue;
      }
      const unknown = rest / diagonal[row];
      x[row] = unknown;
      found[count++] = row;
      for (let k = start[row], stop = end[row]; k < stop; k++) x[index[k]] -= unknown * value[k];
    }
    vector.count = count;
  }

  private solveSparse(vector: SparseVector): void {
    const { rowAt, slotOf, diagonal, pending } = this;
    const { start, end, index, value } = this.lines;
    const { values: x, index: found, negligible } = vector;
    let count = 0;
    let lowest = this.last;
    for (let k = 0, given = vector.count; k < given; k++) {
      const slot = slotOf[found[k]];
      if (slot < 0) found[count++] = found[k];
      else {
        pending[slot >> 5] |= 1 << slot;
        if (slot < lowest) lowest = slot;
      }
    }
    for (let word = lowest >> 5, lastWord = this.last >> 5; word <= lastWord; word++) {
      for (let bits = pending[word]; bits !== 0; bits = pending[word]) {
        const bit = bits & -bits;
        pending[word] = bits ^ bit;
        const row = rowAt[(word << 5) + 31 - Math.clz32(bit)];
        const rest = x[row];
        if (Math.abs(rest) <= negligible) {
          x[row] = 0;
          continue;
        }
        const unknown = rest / diagonal[row];
        x[row] = unknown;
        found[count++] = row;
        for (let k = start[row], stop = end[row]; k < stop; k++) {
          const i = index[k];
          const slot = slotOf[i];
          x[i] -= unknown * value[k];
          pending[slot >> 5] |= 1 << slot;
        }
      }
    }
    vector.count = count;
  }
}
