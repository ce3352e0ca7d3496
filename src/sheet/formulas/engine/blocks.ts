import { cellCount, within, type Area } from "../../area";

// Below this, visiting the cells costs less than looking their block up.
const SMALL_BLOCK = 16;

// Likewise, a line this short is searched in less time than it takes to cut it up.
const SHORT_LINE = 64;

export function areaKey({ sheet, row, column, rows, columns }: Area): string {
  return `${row},${column},${rows},${columns},${sheet}`;
}

/**
 * Cuts an area in two at a multiple of as high a power of two as possible, or gives null for a small one. Overlapping
 * ranges, such as those of a running total, then come apart into the same few blocks, and each is worked on once.
 */
export function halves(area: Area): [Area, Area] | null {
  if (cellCount(area) <= SMALL_BLOCK) return null;
  const { rows, columns } = area;
  if (rows >= columns) {
    const upper = cut(area.row, rows);
    return [within(area, 0, 0, upper, columns), within(area, upper, 0, rows - upper, columns)];
  }
  const left = cut(area.column, columns);
  return [within(area, 0, 0, rows, left), within(area, 0, left, rows, columns - left)];
}

function cut(start: number, length: number): number {
  const last = start + length - 1;
  const highestDifference = 31 - Math.clz32(start ^ last);
  return ((last >> highestDifference) << highestDifference) - start;
}

export function forEachCell(area: Area, visit: (row: number, column: number) => void): void {
  for (let i = 0; i < area.rows; i++) for (let j = 0; j < area.columns; j++) visit(area.row + i, area.column + j);
}

/**
 * Cuts a row or a column into the few parts that its neighbours in a running total have too. Each function returned
 * takes one part out of any area of this size.
 */
export function alignedParts(area: Area): ((other: Area) => Area)[] {
  const split = (part: Area): Area[] => {
    const [start, length] = part.columns === 1 ? [part.row, part.rows] : [part.column, part.columns];
    const aligned = start % length === 0 && (length & (length - 1)) === 0;
    return (length > SHORT_LINE && !aligned && halves(part)?.flatMap(split)) || [part];
  };
  const parts = area.rows === 1 || area.columns === 1 ? split(area) : [area];
  return parts.map(
    (part) => (other) => within(other, part.row - area.row, part.column - area.column, part.rows, part.columns),
  );
}
