import { address, localAddress, within, type Area } from "../sheet/area";
import type { CellValue, Edit, Formula, Grid, Style } from "../sheet/workbook";
import { INK } from "../sheet/write/layout";

type Cell = CellValue | Formula;

const LINE = "#D0D7DE";
const GREEN = "#E2F2E0";
const STYLES = {
  title: { bold: true, size: 16, colour: INK },
  story: { italic: true, colour: "#595959" },
  hint: { colour: "#595959" },
  heading: { bold: true, colour: "#FFFFFF", fill: INK, align: "left" },
  columnHeading: { bold: true, colour: "#FFFFFF", fill: INK, align: "right", wrap: true },
  label: { align: "left" },
  input: { fill: "#FFF8DC", colour: "#1F3FBF", border: LINE, align: "right" },
  output: { bold: true, fill: GREEN, border: LINE, align: "right" },
  // To the left, so that a long status runs on into the empty cell beside it.
  status: { bold: true, fill: GREEN, border: LINE, align: "left" },
  total: { fill: "#F2F2F2", border: LINE, align: "right" },
  log: { fill: GREEN, align: "left" },
} satisfies Record<string, Style>;

/** What cells are for, which decides how they look. */
type Role = keyof typeof STYLES;

export const WHOLE = "#,##0";
export const ONE_PLACE = "#,##0.0";
export const TWO_PLACES = "#,##0.00";
export const RATIO_FORMAT = "0.0000";

/** The first row below the title and the lines that introduce a template. */
export const FIRST_ROW = 5;

/** A new sheet, gathered as the edits that make it. Rows and columns count from 0. */
export class Draft {
  readonly edits: Edit[];

  constructor(readonly sheet: string) {
    this.edits = [{ kind: "sheet", name: sheet }];
  }

  area(row: number, column: number, rows = 1, columns = 1): Area {
    return { sheet: this.sheet, row, column, rows, columns };
  }

  introduce(title: string, story: string, howTo: readonly [string, string]): void {
    this.cell(0, 0, title, "title");
    this.cell(1, 0, story, "story");
    this.down(2, 0, howTo, "hint");
  }

  block(row: number, column: number, cells: Grid<Cell>, role: Role, numberFormat?: string): Area {
    const area = this.area(row, column, cells.length, cells[0].length);
    this.edits.push({ kind: "cells", area, cells });
    return this.style(area, role, numberFormat);
  }

  cell(row: number, column: number, cell: Cell, role: Role, numberFormat?: string): Area {
    return this.block(row, column, [[cell]], role, numberFormat);
  }

  across(row: number, column: number, cells: readonly Cell[], role: Role, numberFormat?: string): Area {
    return this.block(row, column, [[...cells]], role, numberFormat);
  }

  down(row: number, column: number, cells: readonly Cell[], role: Role, numberFormat?: string): Area {
    const grid = cells.map((cell) => [cell]);
    return this.block(row, column, grid, role, numberFormat);
  }

  /** A band across a table: its title in the first column, then a heading for each of the others. */
  headings(row: number, title: string, columns: readonly (string | null)[]): Area {
    this.cell(row, 0, title, "heading");
    return this.across(row, 1, columns, "columnHeading");
  }

  /** A labelled cell with a drop-down, named `name`. */
  choice(row: number, label: string, name: string, chosen: string, choices: readonly string[]): void {
    this.cell(row, 0, label, "label");
    this.name(name, this.dropDown(this.cell(row, 1, chosen, "input"), choices));
  }

  /** A labelled cell for Solve to fill, named `name`. */
  output(row: number, label: string, name: string, role: Role, numberFormat?: string): void {
    this.cell(row, 0, label, "label");
    this.name(name, this.style(this.area(row, 1), role, numberFormat));
  }

  style(area: Area, role: Role, numberFormat?: string): Area {
    this.edits.push({ kind: "style", area, style: numberFormat ? { ...STYLES[role], numberFormat } : STYLES[role] });
    return area;
  }

  dropDown(area: Area, choices: readonly string[]): Area {
    this.edits.push({ kind: "drop-down", area, choices });
    return area;
  }

  /** Scoped to the sheet, so that other models in the workbook keep theirs. */
  name(name: string, area: Area): Area {
    this.edits.push({ kind: "name", name, scope: this.sheet, formula: address(area, "$"), hidden: false });
    return area;
  }

  /** Sets the width of the label column, and of `count` columns after it. */
  widths(labels: number, count: number, width: number): void {
    this.edits.push({ kind: "width", area: this.area(0, 0), width: labels });
    this.edits.push({ kind: "width", area: this.area(0, 1, 1, count), width });
  }
}

export function rowOf(area: Area, row: number): Area {
  return within(area, row, 0, 1, area.columns);
}

export function sum(area: Area): Formula {
  return { formula: `SUM(${localAddress(area)})` };
}

/** What the plan comes to at these rates, with a fixed amount if there is one. */
export function total(rates: Area, plan: Area, fixed?: Area): Formula {
  const product = `SUMPRODUCT(${localAddress(rates)},${localAddress(plan, "$")})`;
  return { formula: fixed ? `${product}+${localAddress(fixed)}` : product };
}

/** Blank, and not an error, until there is a plan to judge. */
export function liveRatio(numerator: Area, denominator: Area, plan: Area): Formula {
  const [top, bottom] = [localAddress(numerator), localAddress(denominator)];
  return { formula: `IF(OR(COUNT(${localAddress(plan, "$")})=0,${bottom}=0),"",${top}/${bottom})` };
}

/** The goal, and the cells that take the status and the best ratio. Returns the row for what follows. */
export function drawGoalAndResult(draft: Draft, bestLabel: string): number {
  draft.choice(FIRST_ROW, "Goal", "LFP_Goal", "max", ["max", "min"]);
  draft.output(FIRST_ROW + 1, "Status", "LFP_Status", "status");
  draft.output(FIRST_ROW + 2, bestLabel, "LFP_Objective", "output", RATIO_FORMAT);
  return FIRST_ROW + 4;
}
