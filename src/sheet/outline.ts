import { intersection, sameName, type Area } from "./area";
import type { Outline, SheetOutline } from "./workbook";

export function findSheet({ sheets }: Pick<Outline, "sheets">, name: string): SheetOutline | undefined {
  return sheets.find((sheet) => sameName(sheet.name, name));
}

/** The wanted name, or if that is taken, the first free one of "Name 2", "Name 3" and so on. */
export function unusedSheetName(outline: Outline, wanted: string): string {
  for (let copy = 1; ; copy++) {
    const name = copy === 1 ? wanted : `${wanted} ${copy}`;
    if (!findSheet(outline, name)) return name;
  }
}

/** The part of an area that lies in its sheet's used range. */
export function usedPart(outline: Outline, area: Area): Area | null {
  const used = findSheet(outline, area.sheet)?.used;
  return used ? intersection(area, used) : null;
}
