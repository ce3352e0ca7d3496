/** The numbers from 0 up to `count`. */
export function upTo(count: number): number[] {
  return between(0, count);
}

/** The numbers from `first` up to, but not including, `end`. */
export function between(first: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - first) }, (_, k) => first + k);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
