import { MAX_INPUT_CELLS } from "../../limits";
import { NOT_AVAILABLE, refuse, type Scalar } from "./value";

export interface Size {
  readonly rows: number;
  readonly columns: number;
}

/**
 * An array of values. Only its top left corner, of size `stored`, is kept: the last stored row and column repeat to
 * the edge. So a whole column costs no more than its used cells and one blank.
 */
export class Matrix implements Size {
  readonly rows: number;
  readonly columns: number;
  readonly stored: Size;
  /** The stored corner, row by row. */
  readonly cells: readonly Scalar[];

  constructor(size: Size, cell: (i: number, j: number) => Scalar, stored: Size = size) {
    const [rows, columns] = [Math.min(stored.rows, size.rows), Math.min(stored.columns, size.columns)];
    if (rows * columns > MAX_INPUT_CELLS)
      refuse(`builds an array of over ${MAX_INPUT_CELLS.toLocaleString("en")} cells`);
    const cells: Scalar[] = [];
    for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) cells.push(cell(i, j));
    this.rows = size.rows;
    this.columns = size.columns;
    this.stored = { rows, columns };
    this.cells = cells;
  }

  static of(value: Scalar): Matrix {
    return new Matrix({ rows: 1, columns: 1 }, () => value);
  }

  at(i: number, j: number): Scalar {
    const { rows, columns } = this.stored;
    return this.cells[Math.min(i, rows - 1) * columns + Math.min(j, columns - 1)];
  }

  /** As `at`, under Excel's broadcasting: a single row or column repeats, and anything else runs out. */
  stretched(i: number, j: number): Scalar {
    const inside = (this.rows === 1 || i < this.rows) && (this.columns === 1 || j < this.columns);
    return inside ? this.at(i, j) : NOT_AVAILABLE;
  }

  /** Visits each stored value, with the number of cells that it stands for. */
  forEach(visit: (value: Scalar, times: number) => void): void {
    forEachPosition([this], (i, j, times) => visit(this.at(i, j), times));
  }

  map(change: (value: Scalar) => Scalar): Matrix {
    return new Matrix(this, (i, j) => change(this.at(i, j)), this.stored);
  }

  slice(row: number, column: number, rows: number, columns: number): Matrix {
    const stored = { rows: Math.max(1, this.stored.rows - row), columns: Math.max(1, this.stored.columns - column) };
    return new Matrix({ rows, columns }, (i, j) => this.at(row + i, column + j), stored);
  }

  transposed(): Matrix {
    const flip = ({ rows, columns }: Size) => ({ rows: columns, columns: rows });
    return new Matrix(flip(this), (i, j) => this.at(j, i), flip(this.stored));
  }
}

export function sameSize(a: Size, b: Size): boolean {
  return a.rows === b.rows && a.columns === b.columns;
}

export function isSingle({ rows, columns }: Size): boolean {
  return rows === 1 && columns === 1;
}

/** The size that the matrices broadcast to, and the corner of it outside which nothing changes. */
export function broadcast(matrices: readonly Matrix[]): { size: Size; stored: Size } {
  const along = (side: keyof Size) => {
    const size = Math.max(...matrices.map((matrix) => matrix[side]));
    const runsOut = (matrix: Matrix) => matrix[side] > 1 && matrix[side] < size;
    return [size, Math.max(...matrices.map((matrix) => (runsOut(matrix) ? matrix[side] + 1 : matrix.stored[side])))];
  };
  const [[rows, storedRows], [columns, storedColumns]] = [along("rows"), along("columns")];
  return { size: { rows, columns }, stored: { rows: storedRows, columns: storedColumns } };
}

/** Visits each position that any of these equally sized matrices stores, with the number of cells it stands for. */
export function forEachPosition(
  matrices: readonly Matrix[],
  visit: (i: number, j: number, times: number) => void,
): void {
  const { size, stored } = broadcast(matrices);
  const repeats = (k: number, side: keyof Size) => (k === stored[side] - 1 ? size[side] - k : 1);
  for (let i = 0; i < stored.rows; i++) {
    for (let j = 0; j < stored.columns; j++) visit(i, j, repeats(i, "rows") * repeats(j, "columns"));
  }
}
