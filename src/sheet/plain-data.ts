import { eachInTurns, OBJECT_COST } from "./turns";

type Fields = Record<string, unknown>;

/** Whether two pieces of plain data hold the same. It allocates nothing for a cell, since it meets millions. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    if (a.length !== b.length) return false;
    for (let k = 0; k < a.length; k++) if (a[k] !== b[k] && !isSameData(a[k], b[k])) return false;
    return true;
  }
  if (!isFields(a) || !isFields(b)) return false;
  for (const key in a) if (!isSameData(a[key], b[key])) return false;
  for (const key in b) if (!(key in a) && b[key] !== undefined) return false;
  return true;
}

/** The same question, asked a slice of each list at a time. */
export async function isSameInTurns(a: unknown, b: unknown): Promise<boolean> {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    let same = a.length === b.length;
    if (same) await eachInTurns(a, costOf(a[0]), (item, k) => (same &&= isSameData(item, b[k])));
    return same;
  }
  if (!isFields(a) || !isFields(b)) return false;
  for (const key of Object.keys({ ...a, ...b })) if (!(await isSameInTurns(a[key], b[key]))) return false;
  return true;
}

/** Roughly what it takes to compare or copy some data, counted in cells. Counting stops once it is past `most`. */
export function costOf(data: unknown, most = Infinity): number {
  let cost = OBJECT_COST;
  if (Array.isArray(data)) {
    if (typeof data[0] === "number") return cost + data.length;
    for (let k = 0; k < data.length && cost <= most; k++) cost += costOf(data[k], most);
  } else if (isFields(data)) {
    for (const key in data) cost += costOf(data[key], most);
  } else if (typeof data !== "string") return 1;
  return cost;
}

export function isFields(data: unknown): data is Fields {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}
