// Excel on the web refuses a request or a response of over 5 MB, so large areas travel in blocks.
import { SHEET_COLUMNS, within, type Area } from "../sheet/area";

/** Cuts an area into bands of rows with at most `cells` cells each, but never less than a row. */
export function bands(area: Area, cells: number): Area[] {
  const height = Math.max(1, Math.floor(cells / area.columns));
  const parts = Array.from({ length: Math.ceil(area.rows / height) }, (_, k) =>
    within(area, k * height, 0, Math.min(height, area.rows - k * height), area.columns),
  );
  // Office.js neither reads nor writes a range as wide as the sheet.
  return area.columns === SHEET_COLUMNS ? parts.flatMap(leftAndRight) : parts;
}

/** Cuts an area of several cells in two: between rows, or between the columns of a single row. */
export function halves(area: Area): Area[] {
  return area.rows > 1 ? bands(area, Math.ceil(area.rows / 2) * area.columns) : leftAndRight(area);
}

function leftAndRight(area: Area): Area[] {
  const left = Math.ceil(area.columns / 2);
  return [within(area, 0, 0, area.rows, left), within(area, 0, left, area.rows, area.columns - left)];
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
