import { around, cellAt, type Area } from "../../area";
import { variable, type Linear } from "../algebra/linear";
import { forEachCell } from "./blocks";
import { CellMap } from "./cell-map";

/** The model's variables: one for each changing cell, area by area and row by row. A cell listed twice counts once. */
export class ChangingCells {
  /** Each variable's cell, and the area that it was listed in. */
  readonly list: { readonly cell: Area; readonly area: Area }[] = [];
  private readonly variables = new CellMap<{ index: number; amount: Linear }>();
  private readonly extents = new Map<string, Area>();

  constructor(readonly areas: readonly Area[]) {
    for (const area of areas) {
      const { sheet } = area;
      this.extents.set(sheet, around(area, this.extents.get(sheet) ?? area));
      forEachCell(area, (row, column) => {
        if (this.at(sheet, row, column)) return;
        const index = this.list.push({ cell: cellAt(sheet, row, column), area }) - 1;
        this.variables.set(sheet, row, column, { index, amount: variable(index) });
      });
    }
  }

  at(sheet: string, row: number, column: number): { readonly index: number; readonly amount: Linear } | undefined {
    return this.variables.get(sheet, row, column);
  }

  /** The area outside which a sheet is blank. Changing cells that are still empty may lie beyond its used range. */
  extent(sheet: string, used: Area | undefined): Area | undefined {
    const own = this.extents.get(sheet);
    return own && used ? around(own, used) : (own ?? used);
  }
}
