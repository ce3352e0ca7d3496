// A sheet's <cols>: sorted runs of columns that share a width and a format. Excel rejects runs that overlap.
import type { Element } from "@borgar/simple-xml";
import { addChild, childrenOf, copyOf } from "./xml";

// A stored width includes five pixels of padding, at seven pixels a character.
const PADDING = 0.71;

const firstOf = (run: Element) => Number(run.getAttribute("min"));
const lastOf = (run: Element) => Number(run.getAttribute("max"));

export interface Column {
  /** The format that it gives its empty cells. */
  readonly format: number;
  /** In characters. */
  readonly width: number;
}

const PLAIN: Column = { format: 0, width: 8.43 };

/** Looks up a column, counted from 0. */
export function readColumns(columns: Element | undefined): (column: number) => Column {
  const runs = childrenOf(columns, "col").map((run) => ({
    first: firstOf(run),
    last: lastOf(run),
    format: Number(run.getAttribute("style")),
    width: Number(run.getAttribute("width")) || PLAIN.width,
  }));
  return (column) => runs.find(({ first, last }) => first <= column + 1 && column + 1 <= last) ?? PLAIN;
}

/** Sets the width of the columns from `first` to `last`, counted from 1, and keeps all else about them. */
export function setWidth(columns: Element, first: number, last: number, characters: number): void {
  splitBefore(columns, first);
  splitBefore(columns, last + 1);
  const width = { width: (characters + PADDING).toFixed(2), customWidth: 1 };
  const runs = childrenOf(columns, "col");
  let next = first;
  for (const run of runs.filter((run) => firstOf(run) >= first && lastOf(run) <= last)) {
    if (firstOf(run) > next) addChild(columns, "col", { min: next, max: firstOf(run) - 1, ...width }, run);
    run.setAttrValues(width);
    next = lastOf(run) + 1;
  }
  const after = runs.find((run) => firstOf(run) > last);
  if (next <= last) addChild(columns, "col", { min: next, max: last, ...width }, after);
}

function splitBefore(columns: Element, column: number): void {
  const run = childrenOf(columns, "col").find((run) => firstOf(run) < column && column <= lastOf(run));
  if (!run) return;
  columns.insertBefore(copyOf(run), run).setAttribute("max", column - 1);
  run.setAttribute("min", column);
}
