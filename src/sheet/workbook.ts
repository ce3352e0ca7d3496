import type { Area } from "./area";

/** An error value such as "#N/A", as opposed to text that looks like one. */
interface CellError {
  readonly error: string;
}

/** The error of a formula whose value a file does not hold. */
export const UNSAVED = "#UNSAVED";

/** A blank cell is null. A string is always text, even when it starts with "=". */
export type CellValue = number | string | boolean | CellError | null;

/** Rows of cells. */
export type Grid<T = CellValue> = T[][];

/** A formula in English A1 notation, without its "=". */
export interface Formula {
  readonly formula: string;
  /** For an array or spilling formula, which stands in the top left cell alone: the cells that it fills. */
  readonly fills?: Area;
}

export function isFormula(cell: CellValue | Formula): cell is Formula {
  return typeof cell === "object" && cell !== null && "formula" in cell;
}

export interface SheetOutline {
  readonly name: string;
  /** The smallest area that holds every value and formula, or null for an empty sheet. */
  readonly used: Area | null;
  readonly protected: boolean;
  readonly hidden: boolean;
}

export interface DefinedName {
  readonly name: string;
  /** The sheet that the name is scoped to, or null for the workbook. */
  readonly scope: string | null;
  /** Without its "=": `Model!$B$2:$D$2`, `"max"`, `Costs[Price]`, `#REF!`. */
  readonly formula: string;
  readonly hidden: boolean;
}

export interface TableOutline {
  readonly name: string;
  /** With the header and totals rows. */
  readonly area: Area;
  readonly columns: readonly string[];
  readonly hasHeader: boolean;
  readonly hasTotals: boolean;
}

/** How the user writes numbers. Without a thousands mark it is only a hint, which the cells can overrule. */
export interface Culture {
  readonly decimal: string;
  readonly thousands: string;
}

/** Everything about a workbook but its cells. */
export interface Outline {
  readonly sheets: readonly SheetOutline[];
  readonly names: readonly DefinedName[];
  readonly tables: readonly TableOutline[];
  readonly activeSheet: string;
  /** Sheets cannot be added. */
  readonly structureProtected: boolean;
  readonly culture?: Culture;
}

/** What is left out stays as it is. Colours are "#RRGGBB". */
export interface Style {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly size?: number;
  readonly colour?: string;
  readonly fill?: string;
  /** The colour of a thin line around every cell. */
  readonly border?: string;
  readonly align?: "left" | "center" | "right";
  readonly wrap?: boolean;
  readonly numberFormat?: string;
}

/** An XY chart of straight lines between points. */
export interface Chart {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly series: readonly { readonly name: string; readonly x: Area; readonly y: Area }[];
  /** The cells that it covers. */
  readonly area: Area;
}

export type Edit =
  /** Adds the sheet, or empties the one of that name: cells, formats and charts. Its names stay. */
  | { readonly kind: "sheet"; readonly name: string }
  /** Fills an area from a grid of its size. Null empties a cell. Formats stay. */
  | { readonly kind: "cells"; readonly area: Area; readonly cells: Grid<CellValue | Formula> }
  /** Empties an area. Formats stay. */
  | { readonly kind: "clear"; readonly area: Area }
  | { readonly kind: "style"; readonly area: Area; readonly style: Style }
  /** Sets the width of the area's columns, in characters. */
  | { readonly kind: "width"; readonly area: Area; readonly width: number }
  | { readonly kind: "drop-down"; readonly area: Area; readonly choices: readonly string[] }
  /** Defines a name, or replaces the one of that spelling and scope. */
  | ({ readonly kind: "name" } & DefinedName)
  | { readonly kind: "delete-name"; readonly name: string; readonly scope: string | null }
  | ({ readonly kind: "chart" } & Chart)
  | { readonly kind: "activate"; readonly sheet: string };

/** The rows of a sheet that do not show, counted from 0, and whether a filter is at work there. */
export interface HiddenRows {
  readonly rows: readonly number[];
  readonly filtered: boolean;
}

/** The one way to reach cells, in Excel or in a file. A call takes a fixed number of round trips, size permitting. */
export interface Workbook {
  /** Whether formulas follow their inputs after `apply`. In a file they keep their saved values. */
  readonly recalculates: boolean;
  outline(): Promise<Outline>;
  /** A full grid for each area. Cut whole rows and columns to the used range first. */
  values(areas: readonly Area[]): Promise<Grid[]>;
  /** A full grid for each area, with null where a cell has no formula. */
  formulas(areas: readonly Area[]): Promise<Grid<Formula | null>[]>;
  /** For a workbook that cannot show, by recalculating, which rows SUBTOTAL leaves out. */
  hiddenRows?(sheet: string): HiddenRows;
  /** Makes the edits in order, as one undo step where Excel can. After a failure, earlier edits may have been made. */
  apply(edits: readonly Edit[]): Promise<void>;
}
