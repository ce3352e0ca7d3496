import { address, intersection, sameName, within, type Area } from "../area";
import { InputError, type Fault } from "../fault";
import type { SheetModel } from "../model";
import { usedPart } from "../outline";
import type { Formula, Grid, Outline, Workbook } from "../workbook";
import { REFUSALS } from "./messages";
import { findResultsSheet } from "./results-sheet";
import { targetAreas } from "./targets";

/**
 * Rejects if the answer could not be written. Otherwise it gives null, or the formulas that the answer would replace,
 * which the user must first agree to.
 */
export async function checkWrite(book: Workbook, model: SheetModel): Promise<Fault | null> {
  const outline = await book.outline();
  refuseWrite(outline, model);
  const areas = targetAreas(model.outputs).flatMap((area) => usedPart(outline, area) ?? []);
  return formulasInTheWay(areas, await book.formulas(areas));
}

export function refuseWrite(outline: Outline, model: SheetModel): void {
  const targets = targetAreas(model.outputs);
  const faults = protectionFaults(outline, targets);
  for (const target of targets) {
    const area = model.inputs.map((input) => intersection(target, input)).find((shared) => shared !== null);
    if (area) faults.push({ message: REFUSALS.overInput(address(area)), area });
  }
  const { name } = findResultsSheet(outline, model);
  const existing = outline.sheets.find((sheet) => sheet.name === name);
  if (existing?.protected) faults.push({ message: REFUSALS.protectedResults(name) });
  if (!existing && outline.structureProtected) faults.push({ message: REFUSALS.protectedStructure() });
  if (faults.length > 0) throw new InputError(faults);
}

export function refuseIfProtected(outline: Outline, areas: readonly Area[]): void {
  const faults = protectionFaults(outline, areas);
  if (faults.length > 0) throw new InputError(faults);
}

function protectionFaults(outline: Outline, areas: readonly Area[]): Fault[] {
  return outline.sheets.flatMap((sheet) => {
    const area = sheet.protected && areas.find((target) => sameName(target.sheet, sheet.name));
    return area ? { message: REFUSALS.protectedSheet(sheet.name, address(area)), area } : [];
  });
}

export function formulasInTheWay(areas: readonly Area[], formulas: readonly Grid<Formula | null>[]): Fault | null {
  let first: Area | undefined;
  let count = 0;
  formulas.forEach((grid, k) =>
    grid.forEach((row, i) =>
      row.forEach((formula, j) => {
        if (formula && count++ === 0) first = within(areas[k], i, j);
      }),
    ),
  );
  return first ? { message: REFUSALS.formulas(address(first), count), area: first } : null;
}
