import type { DefinedName, Edit } from "../sheet/workbook";
import { batches } from "./blocks";
import { inputBlocks } from "./cell-input";
import { addChart } from "./chart";
import { setDropDown, setStyle, setWidth } from "./format";
import { Inventory } from "./inventory";
import { rangeOf } from "./run";

// A fifth of the 5 MB is left for what the estimates miss.
const BYTES_PER_REQUEST = 4_000_000;
// Upper estimates of what the calls themselves take: those on one range, and those of the longest other edit.
const BYTES_PER_RANGE = 700;
const BYTES_PER_EDIT = 8_000;

/** Calls that go into one request together. */
interface Step {
  readonly bytes: number;
  queue(context: Excel.RequestContext, inventory: Inventory): void;
}

export async function applyEdits(context: Excel.RequestContext, edits: readonly Edit[]): Promise<void> {
  const requests = batches(edits.flatMap(stepsOf), ({ bytes }) => bytes, BYTES_PER_REQUEST);
  const application = context.application.load("calculationMode");
  const inventory = await Inventory.take(context, edits);
  for (const steps of requests) await send(context, inventory, steps);
  // Callers read totals back, and a workbook set to calculate by hand would show old ones.
  if (application.calculationMode === "Manual" && edits.some(changesValues)) application.calculate("Recalculate");
  await context.sync();
}

function send(context: Excel.RequestContext, inventory: Inventory, steps: readonly Step[]): Promise<void> {
  for (const step of steps) step.queue(context, inventory);
  return context.sync();
}

function changesValues({ kind }: Edit): boolean {
  return kind === "cells" || kind === "clear";
}

function stepsOf(edit: Edit): Step[] {
  if ("area" in edit && (edit.area.rows === 0 || edit.area.columns === 0)) return [];
  if (edit.kind !== "cells") return [{ bytes: BYTES_PER_EDIT, queue: (...target) => queueEdit(...target, edit) }];
  return inputBlocks(edit.area, edit.cells).map(({ area, inputs, bytes }) => ({
    bytes: bytes + BYTES_PER_RANGE,
    queue: (context) => (rangeOf(context, area).formulas = inputs),
  }));
}

function queueEdit(context: Excel.RequestContext, inventory: Inventory, edit: Exclude<Edit, { kind: "cells" }>): void {
  switch (edit.kind) {
    case "sheet":
      return addOrEmptySheet(context, inventory, edit.name);
    case "clear":
      return rangeOf(context, edit.area).clear("Contents");
    case "style":
      return setStyle(rangeOf(context, edit.area), edit.area, edit.style);
    case "width":
      return setWidth(rangeOf(context, edit.area), edit.width);
    case "drop-down":
      return setDropDown(rangeOf(context, edit.area), edit.choices);
    case "name":
      return defineName(context, inventory, edit);
    case "delete-name":
      if (inventory.removeName(edit)) namesIn(context, edit.scope).getItem(edit.name).delete();
      return;
    case "chart": {
      const sheet = inventory.sheet(edit.area.sheet);
      if (sheet) sheet.charts++;
      return addChart(context, edit);
    }
    case "activate":
      // Excel refuses to activate a hidden sheet, and its owner hid it for a reason.
      if (!inventory.sheet(edit.sheet)?.hidden) context.workbook.worksheets.getItem(edit.sheet).activate();
  }
}

/** Deleting a sheet would wipe the user's undo history, so an existing one is emptied. */
function addOrEmptySheet({ workbook }: Excel.RequestContext, inventory: Inventory, name: string): void {
  const existing = inventory.sheet(name);
  if (!existing) {
    workbook.worksheets.add(name);
    return inventory.addSheet(name);
  }
  const sheet = workbook.worksheets.getItem(name);
  sheet.getRange().untrack().clear("All");
  while (existing.charts > 0) sheet.charts.getItemAt(--existing.charts).delete();
}

function defineName(context: Excel.RequestContext, inventory: Inventory, defined: DefinedName): void {
  const names = namesIn(context, defined.scope);
  const formula = `=${defined.formula}`;
  const isNew = inventory.addName(defined);
  const item = isNew ? names.add(defined.name, formula) : names.getItem(defined.name);
  if (!isNew) item.formula = formula;
  item.visible = !defined.hidden;
}

function namesIn({ workbook }: Excel.RequestContext, scope: string | null): Excel.NamedItemCollection {
  return scope === null ? workbook.names : workbook.worksheets.getItem(scope).names;
}
