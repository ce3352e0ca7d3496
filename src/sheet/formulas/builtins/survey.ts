import { plainNumber, shown } from "../engine/coerce";
import type { Matrix } from "../engine/matrix";
import { NOT_CONSTANT, Refusal, fail, isFailure, varies, type Constant } from "../engine/value";

export type Key = Exclude<Constant, null>;

/** Indexes of the cells that a lookup or a criterion searches, made once however many formulas search them. */
class Survey {
  /** Positions count through the stored cells, row by row. */
  private readonly positions = new Map<Key, number[]>();
  private readonly spelt = new Map<number, number[]>();
  private readonly kinds = new Map<string, number[]>();
  private byNumber?: number[];
  private refusal?: Refusal;
  private varying = false;

  constructor(private readonly matrix: Matrix) {
    matrix.cells.forEach((value, position) => {
      if (value instanceof Refusal) this.refusal ??= value;
      else if (varies(value)) this.varying = true;
      else if (value !== null && !isFailure(value)) this.enter(value, position);
    });
  }

  /** Refuses a search whose outcome would depend on the changing cells. They hold numbers, so text never matches. */
  checkFor(key: Constant): void {
    if (this.refusal) fail(this.refusal);
    if (this.varying && typeof key === "number") fail(NOT_CONSTANT);
  }

  equalTo(key: Key): readonly number[] {
    this.checkFor(key);
    return this.positions.get(normal(key)) ?? [];
  }

  /** Criteria, unlike lookups, take "5" for 5. */
  spelling(key: Key): readonly number[] {
    return (typeof key === "number" && this.spelt.get(shown(key))) || [];
  }

  /** The cells of the key's kind (number, text or logical), in their order on the sheet. */
  like(key: Key): readonly number[] {
    this.checkFor(key);
    return this.kinds.get(typeof key) ?? [];
  }

  /** The cells that hold numbers, smallest first. */
  ascending(): readonly number[] {
    const { cells } = this.matrix;
    return (this.byNumber ??= this.like(0).toSorted((a, b) => Number(cells[a]) - Number(cells[b])));
  }

  private enter(value: Key, position: number): void {
    append(this.positions, normal(value), position);
    append(this.kinds, typeof value, position);
    const number = typeof value === "string" ? plainNumber(value) : undefined;
    if (number !== undefined) append(this.spelt, shown(number), position);
  }
}

const surveys = new WeakMap<Matrix, Survey>();

export function survey(matrix: Matrix): Survey {
  const known = surveys.get(matrix) ?? new Survey(matrix);
  surveys.set(matrix, known);
  return known;
}

/** How many of the first `count` items pass, when those that do come first. */
export function countLeading(count: number, passes: (item: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high - 1) >> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function hasWildcards(pattern: string): boolean {
  return /[*?~]/.test(pattern);
}

/** Excel's wildcards as the source of a regular expression: * is any text, ? one character, and ~ escapes either. */
export function wildcards(pattern: string): string {
  return pattern.replace(/~[*?~]|\*+|\?|[\\^$.+()[\]{}|]/g, (piece) => {
    if (piece[0] === "*" || piece === "?") return piece === "?" ? "." : ".*?";
    return piece === "~~" ? "~" : `\\${piece.at(-1)}`;
  });
}

function normal(key: Key): Key {
  return typeof key === "string" ? key.toLowerCase() : typeof key === "number" ? shown(key) : key;
}

function append<K>(lists: Map<K, number[]>, key: K, position: number): void {
  const list = lists.get(key);
  if (list) list.push(position);
  else lists.set(key, [position]);
}
