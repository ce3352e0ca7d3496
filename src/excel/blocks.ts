// Excel on the web refuses a request or a response of over 5 MB, so large areas travel in blocks.
import { within, type Area } from "../sheet/area";

/** Cuts an area into bands of whole rows with at most `cells` cells each, but never less than a row. */
export function bands(area: Area, cells: number): Area[] {
  const height = Math.max(1, Math.floor(cells / area.columns));
  return Array.from({ length: Math.ceil(area.rows / height) }, (_, k) =>
    within(area, k * height, 0, Math.min(height, area.rows - k * height), area.columns),
  );
}

/** Cuts an area of several cells in two: between rows, or between the columns of a single row. */
export function halves(area: Area): Area[] {
  if (area.rows > 1) return bands(area, Math.ceil(area.rows / 2) * area.columns);
  const left = Math.ceil(area.columns / 2);
  return [within(area, 0, 0, 1, left), within(area, 0, left, 1, area.columns - left)];
}

/** Groups items in order, so that no group of several weighs more than `limit`. */
export function batches<T>(items: readonly T[], weigh: (item: T) => number, limit: number): T[][] {
  const groups: T[][] = [];
  let weight = Infinity;
  for (const item of items) {
    const more = weigh(item);
    if (weight + more > limit) {
      groups.push([]);
      weight = 0;
    }
    groups[groups.length - 1].push(item);
    weight += more;
  }
  return groups;
}
