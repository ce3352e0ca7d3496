import { floats, ints } from "../arrays";

function grownInts(old: Int32Array, length: number): Int32Array {
  const grown = ints(length);
  grown.set(old);
  return grown;
}

function grownFloats(old: Float64Array, length: number): Float64Array {
  const grown = floats(length);
  grown.set(old);
  return grown;
}

/** Matrix entries in the order in which they were found. */
export class Entries {
  count = 0;
  row = ints(256);
  column = ints(256);
  value = floats(256);

  push(row: number, column: number, value: number): void {
    if (this.count === this.row.length) this.grow();
    const at = this.count++;
    this.row[at] = row;
    this.column[at] = column;
    this.value[at] = value;
  }

  private grow(): void {
    const length = 4 * this.count;
    this.row = grownInts(this.row, length);
    this.column = grownInts(this.column, length);
    this.value = grownFloats(this.value, length);
  }
}

/** The rows, or the columns, of a changing sparse matrix. They share one pool, and a full line moves to its end. */
export class Lines {
  readonly start: Int32Array;
  readonly end: Int32Array;
  private readonly limit: Int32Array;
  index = ints(256);
  value = floats(256);
  private used = 0;

  constructor(count: number) {
    this.start = ints(count);
    this.end = ints(count);
    this.limit = ints(count);
  }

  /** Gives up the pool. Each line must be opened again before it is used. */
  reset(): void {
    this.used = 0;
  }

  /** Makes the line empty, with room for so many entries. */
  open(line: number, room: number): void {
    this.reserve(room);
    this.start[line] = this.end[line] = this.used;
    this.limit[line] = this.used += room;
  }

  /** Replaces all lines: entry k goes to line `lines[k]`. */
  load(count: number, lines: Int32Array, indices: Int32Array, values: Float64Array): void {
    const { start, end, limit } = this;
    this.reset();
    this.reserve(count);
    limit.fill(0);
    for (let k = 0; k < count; k++) limit[lines[k]]++;
    for (let line = 0, used = 0; line < start.length; line++) {
      start[line] = end[line] = used;
      limit[line] = used += limit[line];
    }
    this.used = count;
    const { index, value } = this;
    for (let k = 0; k < count; k++) {
      const at = end[lines[k]]++;
      index[at] = indices[k];
      value[at] = values[k];
    }
  }

  length(line: number): number {
    return this.end[line] - this.start[line];
  }

  append(line: number, i: number, value: number): void {
    if (this.end[line] === this.limit[line]) this.move(line);
    const at = this.end[line]++;
    this.index[at] = i;
    this.value[at] = value;
  }

  /** Where entry i, which must be in the line, is kept. */
  find(line: number, i: number): number {
    const { index } = this;
    const last = this.end[line] - 1;
    let at = this.start[line];
    while (at < last && index[at] !== i) at++;
    return at;
  }

  /** Takes entry i out of the line, and returns its value. */
  remove(line: number, i: number): number {
    const at = this.find(line, i);
    const removed = this.value[at];
    const last = --this.end[line];
    this.index[at] = this.index[last];
    this.value[at] = this.value[last];
    return removed;
  }

  private move(line: number): void {
    const from = this.start[line];
    const length = this.length(line);
    this.open(line, 2 * length + 4);
    const { index, value } = this;
    const to = this.start[line];
    for (let k = 0; k < length; k++) {
      index[to + k] = index[from + k];
      value[to + k] = value[from + k];
    }
    this.end[line] = to + length;
  }

  private reserve(room: number): void {
    if (this.used + room <= this.index.length) return;
    const length = 3 * (this.used + room);
    this.index = grownInts(this.index, length);
    this.value = grownFloats(this.value, length);
  }
}
