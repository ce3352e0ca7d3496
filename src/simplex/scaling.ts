import { floats, ints } from "./arrays";
import type { Budget } from "./budget";
import type { Polyhedron, SparseMatrix } from "./program";
import type { Work } from "./work";

// A matrix whose entries lie within this factor of one another gains nothing from geometric passes.
const EVEN_SPREAD = 100;
const MAX_PASSES = 20;
// Enough limits to find a quartile from.
const SAMPLE = 64;

/**
 * The units in which the simplex works: entry (i, j) is multiplied by row[i]·column[j]. Entries, and typical limits,
 * come out near 1 whatever units the model was typed in. All factors are powers of two, so scaling loses no digits.
 */
export interface Scaling {
  readonly row: Float64Array;
  readonly column: Float64Array;
  /** For each column and then each row, its block. Blocks share no entry, so each can have units of its own. */
  readonly block: Int32Array;
  readonly blocks: number;
}

const bits = new DataView(new ArrayBuffer(8));

/** The power of two nearest to a positive number. */
export function powerOfTwo(value: number): number {
  bits.setFloat64(0, value * Math.SQRT2);
  bits.setUint32(0, bits.getUint32(0) & 0x7ff00000);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

export function* chooseScaling(polyhedron: Polyhedron, budget: Budget): Work<Scaling> {
  const { matrix } = polyhedron;
  const row = floats(matrix.rows).fill(1);
  const column = floats(matrix.columns).fill(1);
  const ranges = { least: floats(matrix.rows), most: floats(matrix.rows) };
  let spread = measureRows(matrix, column, ranges);
  for (let pass = 0; pass < MAX_PASSES && spread > EVEN_SPREAD; pass++) {
    if (budget.due()) yield;
    centreRows(ranges, row);
    const before = spread;
    spread = centreColumns(matrix, row, column);
    if (budget.due()) yield;
    measureRows(matrix, column, ranges);
    if (pass > 1 && spread > 0.8 * before) break;
  }
  for (let i = 0; i < row.length; i++) row[i] = ranges.most[i] > 0 ? powerOfTwo(1 / ranges.most[i]) : 1;
  if (budget.due()) yield;
  const scaling = { row, column, ...findBlocks(matrix) };
  centreLimits(polyhedron, scaling);
  return scaling;
}

interface Ranges {
  readonly least: Float64Array;
  readonly most: Float64Array;
}

/** Finds the least and greatest magnitude in each row. Returns the ratio of the greatest of all to the least. */
function measureRows({ start, index, value }: SparseMatrix, column: Float64Array, { least, most }: Ranges): number {
  least.fill(Infinity);
  most.fill(0);
  for (let j = 0; j < column.length; j++) {
    for (let k = start[j], end = start[j + 1], factor = column[j]; k < end; k++) {
      const magnitude = Math.abs(value[k]) * factor;
      const i = index[k];
      if (magnitude > most[i]) most[i] = magnitude;
      if (magnitude < least[i] && magnitude > 0) least[i] = magnitude;
    }
  }
  let low = Infinity;
  let high = 0;
  for (let i = 0; i < least.length; i++) {
    low = Math.min(low, least[i]);
    high = Math.max(high, most[i]);
  }
  return high / low;
}

function centreRows({ least, most }: Ranges, row: Float64Array): void {
  for (let i = 0; i < row.length; i++) if (most[i] > 0) row[i] = 1 / (Math.sqrt(least[i]) * Math.sqrt(most[i]));
}

/** Puts 1 midway between each column's least and greatest magnitude. Returns the widest ratio of the two. */
function centreColumns({ start, index, value }: SparseMatrix, row: Float64Array, column: Float64Array): number {
  let spread = 1;
  for (let j = 0; j < column.length; j++) {
    let least = Infinity;
    let most = 0;
    for (let k = start[j], end = start[j + 1]; k < end; k++) {
      const magnitude = Math.abs(value[k]) * row[index[k]];
      if (magnitude > most) most = magnitude;
      if (magnitude < least && magnitude > 0) least = magnitude;
    }
    if (most === 0) continue;
    column[j] = powerOfTwo(1 / (Math.sqrt(least) * Math.sqrt(most)));
    spread = Math.max(spread, most / least);
  }
  return spread;
}

/** The connected parts of the matrix, by union-find over its rows. */
function findBlocks({ rows, columns, start, index, value }: SparseMatrix): Pick<Scaling, "block" | "blocks"> {
  const parent = ints(rows);
  for (let i = 0; i < rows; i++) parent[i] = i;
  const rootOf = (row: number) => {
    while (parent[row] !== row) row = parent[row] = parent[parent[row]];
    return row;
  };
  const block = ints(columns + rows);
  for (let j = 0, parts = rows; j < columns; j++) {
    let root = -1;
    for (let k = start[j], end = start[j + 1]; k < end && (parts > 1 || root < 0); k++) {
      if (value[k] === 0) continue;
      const other = rootOf(index[k]);
      if (root < 0) root = other;
      if (other === root) continue;
      parent[Math.max(root, other)] = Math.min(root, other);
      root = Math.min(root, other);
      parts--;
    }
    block[j] = root;
  }
  let blocks = 0;
  for (let i = 0; i < rows; i++) block[columns + i] = parent[i] === i ? blocks++ : block[columns + rootOf(i)];
  for (let j = 0; j < columns; j++) block[j] = block[j] < 0 ? blocks++ : block[columns + block[j]];
  return { block, blocks };
}

/** Uses each block's one remaining degree of freedom to bring its limits near 1. */
function centreLimits({ rowLower, rowUpper, lower, upper }: Polyhedron, { row, column, block, blocks }: Scaling): void {
  const n = column.length;
  const limits = new Samples(blocks);
  const bounds = new Samples(blocks);
  for (let i = 0; i < row.length; i++) limits.add(block[n + i], smallerLimit(rowLower[i], rowUpper[i]) * row[i]);
  for (let j = 0; j < n; j++) bounds.add(block[j], smallerLimit(lower[j], upper[j]) / column[j]);
  const unit = floats(blocks);
  for (let b = 0; b < blocks; b++) {
    const typical = Math.min(limits.lowerQuartile(b), bounds.lowerQuartile(b));
    unit[b] = typical < Infinity ? powerOfTwo(typical) : 1;
  }
  for (let i = 0; i < row.length; i++) row[i] /= unit[block[n + i]];
  for (let j = 0; j < n; j++) column[j] *= unit[block[j]];
}

/** The smaller magnitude of the two that is not zero, or infinity. */
function smallerLimit(lower: number, upper: number): number {
  return Math.min(Math.abs(lower) || Infinity, Math.abs(upper) || Infinity);
}

/** An evenly thinned sample of each block's finite magnitudes. */
class Samples {
  private readonly kept = new Map<number, number[]>();
  private readonly met: Int32Array;

  constructor(blocks: number) {
    this.met = ints(blocks);
  }

  add(block: number, magnitude: number): void {
    if (magnitude === Infinity) return;
    const met = this.met[block]++;
    const slot = met < SAMPLE ? met : (Math.imul(met, 0x9e3779b1) >>> 1) % met;
    if (slot >= SAMPLE) return;
    const sample = this.kept.get(block);
    if (sample) sample[slot] = magnitude;
    else this.kept.set(block, [magnitude]);
  }

  /** A low quantile is not moved by huge limits that stand for "no limit". */
  lowerQuartile(block: number): number {
    const sample = this.kept.get(block);
    if (!sample) return Infinity;
    return sample.length === 1 ? sample[0] : Float64Array.from(sample).sort()[sample.length >> 2];
  }
}
