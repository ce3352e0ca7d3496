import { sameName } from "../sheet/area";
import type { DefinedName, Edit } from "../sheet/workbook";

type Name = Pick<DefinedName, "name" | "scope">;

/** What the workbook holds of the things that some edits add or replace. It is kept up to date as they are queued. */
export class Inventory {
  private readonly sheets = new Map<string, { hidden: boolean; charts: number }>();
  private readonly names = new Set<string>();

  /** Takes one sync, and another if an existing sheet is emptied or has its names changed. */
  static async take(context: Excel.RequestContext, edits: readonly Edit[]): Promise<Inventory> {
    const sheets = context.workbook.worksheets.load("items/name,items/visibility");
    const names = context.workbook.names.load("items/name");
    await context.sync();

    const contents = sheets.items.map((sheet) => ({
      sheet,
      charts: edits.some((edit) => empties(edit, sheet.name)) ? sheet.charts.getCount() : null,
      names: edits.some((edit) => changesNames(edit, sheet.name)) ? sheet.names.load("items/name") : null,
    }));
    await context.sync();

    const inventory = new Inventory();
    for (const { name } of names.items) inventory.addName({ name, scope: null });
    for (const { sheet, charts, names } of contents) {
      const hidden = sheet.visibility !== "Visible";
      inventory.sheets.set(sheet.name.toLowerCase(), { hidden, charts: charts?.value ?? 0 });
      for (const { name } of names?.items ?? []) inventory.addName({ name, scope: sheet.name });
    }
    return inventory;
  }

  sheet(name: string): { readonly hidden: boolean; charts: number } | undefined {
    return this.sheets.get(name.toLowerCase());
  }

  addSheet(name: string): void {
    this.sheets.set(name.toLowerCase(), { hidden: false, charts: 0 });
  }

  /** Returns whether the name is new. */
  addName(name: Name): boolean {
    const isNew = !this.names.has(keyOf(name));
    this.names.add(keyOf(name));
    return isNew;
  }

  /** Returns whether the name was there. */
  removeName(name: Name): boolean {
    return this.names.delete(keyOf(name));
  }
}

function keyOf({ name, scope }: Name): string {
  return `${scope ?? ""}!${name}`.toLowerCase();
}

function empties(edit: Edit, sheet: string): boolean {
  return edit.kind === "sheet" && sameName(edit.name, sheet);
}

function changesNames(edit: Edit, sheet: string): boolean {
  return (edit.kind === "name" || edit.kind === "delete-name") && edit.scope !== null && sameName(edit.scope, sheet);
}
