/** The numbers from 0 up to `count`. */
export function upTo(count: number): number[] {
  return between(0, count);
}

/** The numbers from `first` up to, but not including, `end`. */
export function between(first: number, end: number): number[] {
  return listOf(end - first, (k) => first + k);
}

/** Several times quicker than `Array.from`, and a worker is sent a list that was pushed to far sooner than a sized one. */
export function listOf<T>(count: number, item: (k: number) => T): T[] {
  const list: T[] = [];
  for (let k = 0; k < count; k++) list.push(item(k));
  return list;
}

/** The numbers below `count` that pass a test, or only the first `most` of them. */
export function indicesWhere(count: number, passes: (k: number) => boolean, most = count): number[] {
  const indices: number[] = [];
  for (let k = 0; k < count && indices.length < most; k++) if (passes(k)) indices.push(k);
  return indices;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
