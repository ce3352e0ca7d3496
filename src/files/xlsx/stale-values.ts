import { cellAt, within, type Area } from "../../sheet/area";
import type { Outline } from "../../sheet/workbook";
import { AreaIndex } from "./area-index";
import { Precedents } from "./precedents";
import type { SheetCells } from "./sheet-cells";

/** A formula, and the cells that it fills. */
interface Dependant {
  readonly cells: SheetCells;
  readonly area: Area;
}

/**
 * Drops the saved value of every formula that depends on a rewritten cell. LibreOffice trusts saved values even when
 * a workbook asks to be recalculated, and so do scripts. All other formulas keep theirs: they may be a model's inputs.
 */
export function forgetStaleValues(sheets: readonly SheetCells[], outline: Outline): void {
  const watchers = indexDependants(sheets, outline);
  const stale = new Set<Dependant>();
  const notify = (sheet: string, row: number, column: number) => {
    for (const dependant of watchers.get(sheet.toLowerCase())?.take(row, column) ?? []) stale.add(dependant);
  };
  for (const { sheet, changes } of sheets) {
    changes.forEach(({ content }, row, column) => content && notify(sheet, row, column));
  }
  // The set grows while it is walked, so a chain of any length needs no recursion.
  for (const { cells, area } of stale) {
    cells.values.forEachIn(area, (_, row, column) => {
      cells.forget(row, column);
      notify(cells.sheet, row, column);
    });
  }
}

function indexDependants(sheets: readonly SheetCells[], outline: Outline): Map<string, AreaIndex<Dependant>> {
  const watchers = new Map(sheets.map(({ sheet }) => [sheet.toLowerCase(), new AreaIndex<Dependant>()]));
  const precedents = new Precedents(outline);
  for (const cells of sheets) {
    cells.formulas.forEach((_, row, column) => {
      const { formula = "", fills = cellAt(cells.sheet, row, column) } = cells.formulaAt(row, column) ?? {};
      const dependant = { cells, area: fills };
      for (const area of precedents.of(formula, within(fills, 0, 0))) {
        watchers.get(area.sheet.toLowerCase())?.add(area, dependant);
      }
    });
  }
  return watchers;
}
