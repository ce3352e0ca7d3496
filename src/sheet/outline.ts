import { sameName } from "./area";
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
