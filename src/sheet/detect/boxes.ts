import { isClosed, isDash } from "../read/words";
import type { Survey } from "./survey";

/** A rectangle of the survey's cells. */
export interface Box {
  readonly i: number;
  readonly j: number;
  readonly rows: number;
  readonly columns: number;
}

/** Whether a cell could be an entry of a transport table. */
export function isEntry(survey: Survey, i: number, j: number): boolean {
  const cell = survey.at(i, j);
  return (
    cell !== null && (typeof cell === "object" || survey.isNumber(i, j) || Boolean(isClosed(cell) ?? isDash(cell)))
  );
}

/** The bounding boxes of the patches of touching entries, outside the `taken` boxes, in reading order. */
export function findBoxes(survey: Survey, taken: readonly Box[]): Box[] {
  const { rows, columns } = survey;
  const open = new Uint8Array(rows * columns).map((_, k) =>
    Number(isEntry(survey, Math.floor(k / columns), k % columns)),
  );
  for (const box of taken) {
    for (let i = box.i; i < box.i + box.rows; i++) open.fill(0, i * columns + box.j, i * columns + box.j + box.columns);
  }
  const boxes: Box[] = [];
  for (let start = open.indexOf(1); start >= 0; start = open.indexOf(1, start))
    boxes.push(takePatch(open, start, columns));
  return boxes;
}

/** Closes the open cells that touch `start`, also at a corner, and returns their bounds. */
function takePatch(open: Uint8Array, start: number, columns: number): Box {
  let [top, left, bottom, right] = [Infinity, Infinity, 0, 0];
  const stack = [start];
  open[start] = 0;
  for (let k = stack.pop(); k !== undefined; k = stack.pop()) {
    const i = Math.floor(k / columns);
    const j = k % columns;
    [top, left, bottom, right] = [Math.min(top, i), Math.min(left, j), Math.max(bottom, i), Math.max(right, j)];
    for (let row = i - 1; row <= i + 1; row++) {
      for (let column = Math.max(j - 1, 0); column <= Math.min(j + 1, columns - 1); column++) {
        if (open[row * columns + column] !== 1) continue;
        open[row * columns + column] = 0;
        stack.push(row * columns + column);
      }
    }
  }
  return { i: top, j: left, rows: bottom - top + 1, columns: right - left + 1 };
}
