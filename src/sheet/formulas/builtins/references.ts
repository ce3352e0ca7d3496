import { translateFormulaToA1 } from "@borgar/fx";
import { SHEET_COLUMNS, SHEET_ROWS, address, cellAt, columnLetters, localAddress, within, type Area } from "../../area";
import { toLogical } from "../engine/coerce";
import { Matrix, isSingle, type Size } from "../engine/matrix";
import type { Scope } from "../engine/scope";
import { BAD_REFERENCE, BAD_VALUE, ExcelError, Reference, fail, refuse, type Value } from "../engine/value";
import {
  area,
  define,
  integer,
  lazy,
  logical,
  matrix,
  number,
  optional,
  skippable,
  table,
  text,
  type Definitions,
} from "./define";
import { UNARY } from "./operators";

export function sizeOf(value: Value): Size {
  if (value instanceof Reference) return value.areas.length === 1 ? value.areas[0] : fail(BAD_VALUE);
  return value instanceof Matrix ? value : { rows: 1, columns: 1 };
}

/** A rectangle out of a reference or an array. Cells stay unread, so the rest of a table may hold anything. */
export function part(value: Value, row: number, column: number, rows: number, columns: number): Value {
  if (value instanceof Reference) return new Reference([within(value.areas[0], row, column, rows, columns)]);
  return value instanceof Matrix ? value.slice(row, column, rows, columns) : value;
}

function index(source: Value, first: number, second: number | null, which: number): Value {
  const chosen = source instanceof Reference ? source.areas[which - 1] : undefined;
  if (!chosen && which !== 1) return BAD_REFERENCE;
  const value = chosen ? new Reference([chosen]) : source;
  const { rows, columns } = sizeOf(value);
  const [row, column] = second === null && rows === 1 ? [1, first] : [first, second ?? 0];
  if (row < 0 || column < 0) return BAD_VALUE;
  if (row > rows || column > columns) return BAD_REFERENCE;
  return part(value, Math.max(0, row - 1), Math.max(0, column - 1), row ? 1 : rows, column ? 1 : columns);
}

function offset(from: Area, down: number, across: number, height: number | null, width: number | null): Value {
  // A negative size grows upwards or to the left.
  const along = (start: number, length: number) => [length < 0 ? start + length + 1 : start, Math.abs(length)];
  const [row, rows] = along(from.row + down, height ?? from.rows);
  const [column, columns] = along(from.column + across, width ?? from.columns);
  const inside = row >= 0 && column >= 0 && row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS;
  return inside && rows * columns > 0 ? new Reference([{ ...from, row, column, rows, columns }]) : BAD_REFERENCE;
}

function indirect(reference: string, a1: boolean, scope: Scope): Value {
  return scope.locate(a1 ? reference : translateFormulaToA1(reference, localAddress(within(scope.home, 0, 0))));
}

function spellAddress(row: number, column: number, fixing: number, a1: boolean, sheet: string | null): Value {
  if (row < 1 || column < 1 || row > SHEET_ROWS || column > SHEET_COLUMNS || fixing < 1 || fixing > 4) return BAD_VALUE;
  if (!a1) return refuse("uses ADDRESS in R1C1 style");
  const prefix = sheet === null ? "" : address(cellAt(sheet, 0, 0)).slice(0, -"A1".length);
  return `${prefix}${fixing % 2 ? "$" : ""}${columnLetters(column - 1)}${fixing < 3 ? "$" : ""}${row}`;
}

function counting(size: Size, first: number, step = 1): Value {
  return isSingle(size) ? first : new Matrix(size, (i, j) => first + step * (i * size.columns + j));
}

function filter(values: Value, keep: Matrix, otherwise: () => Value, scope: Scope): Value {
  const cells = scope.matrix(values);
  const down = keep.columns === 1 && keep.rows === cells.rows;
  if (!down && (keep.rows !== 1 || keep.columns !== cells.columns)) return BAD_VALUE;
  const [source, mask] = down ? [cells, keep] : [cells.transposed(), keep.transposed()];
  const rows = toLogical(mask.at(mask.rows - 1, 0)) ? mask.rows : mask.stored.rows;
  const kept = Array.from({ length: rows }, (_, i) => i).filter((i) => toLogical(mask.at(i, 0)));
  if (kept.length === 0) return otherwise();
  const result = new Matrix({ rows: kept.length, columns: source.columns }, (i, j) => source.at(kept[i], j));
  return down ? result : result.transposed();
}

export const REFERENCES: Definitions = {
  INDEX: define([table, integer, optional(integer, null), skippable(integer, 1)], index),
  OFFSET: {
    ...define([area, integer, integer, skippable(integer, null), skippable(integer, null)], offset),
    hidesReferences: true,
  },
  INDIRECT: { ...define([text, optional(logical, true)], indirect), hidesReferences: true },
  ADDRESS: define(
    [integer, integer, skippable(integer, 1), skippable(logical, true), skippable(text, null)],
    spellAddress,
  ),
  ROW: define([skippable(area, null)], (given, { home }) => {
    const { row, rows } = given ?? home;
    return counting({ rows, columns: 1 }, row + 1);
  }),
  COLUMN: define([skippable(area, null)], (given, { home }) => {
    const { column, columns } = given ?? home;
    return counting({ rows: 1, columns }, column + 1);
  }),
  ROWS: define([table], (value) => sizeOf(value).rows),
  COLUMNS: define([table], (value) => sizeOf(value).columns),
  SEQUENCE: define(
    [skippable(integer, 1), skippable(integer, 1), skippable(number, 1), skippable(number, 1)],
    (rows, columns, first, step) => (rows > 0 && columns > 0 ? counting({ rows, columns }, first, step) : BAD_VALUE),
  ),
  FILTER: define([table, matrix, skippable(lazy, () => new ExcelError("#CALC!"))], filter),
  // How a file spells @ and #.
  SINGLE: UNARY["@"],
  ANCHORARRAY: UNARY["#"],
};
