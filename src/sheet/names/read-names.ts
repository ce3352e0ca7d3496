import type { SheetModel } from "../model";
import { fetchBlocks, type Input } from "../read/fetch";
import { interpret } from "../read/interpret";
import { FAULTS, NOTES } from "../read/messages";
import { Reading } from "../read/reading";
import { resolveReference } from "../reference";
import type { Outline, Workbook } from "../workbook";
import { ALL_ROLES, LAYOUTS, OUTPUT_ROLES, ROLES, layoutOf, type Layout, type Role } from "./roles";
import { namesOf, strayNames, type Names } from "./scope";
import { simplifyNames } from "./simplify";
import { intendedRole } from "./spelling";

/** What a name's formula, or a typed address, gives for an input; or why it gives nothing. */
export function resolveInput(role: Role, text: string, outline: Outline, sheet: string): Input | string {
  const { name } = ROLES[role];
  const reference = resolveReference(text, outline, sheet);
  switch (reference.kind) {
    case "areas":
      return reference.areas.length === 1 ? { role, name, area: reference.areas[0] } : FAULTS.severalAreas(name);
    case "constant":
      return OUTPUT_ROLES.includes(role) ? FAULTS.outputNotCells(name) : { role, name, cells: reference.cells };
    case "deleted":
      return FAULTS.deleted(name);
    case "unknown":
      return FAULTS.notCells(name, text);
  }
}

/** Whether a layout has any use for an input. */
function isRead(role: Role, layout: Layout): boolean {
  const { required, optional, outputs } = LAYOUTS[layout];
  const others: readonly Role[] =
    layout === "efficiency" ? [] : ["goal", "constraints", "sense", "rhs", "constraintNames"];
  return [...required, ...optional, ...outputs, ...others].includes(role);
}

/** A name that seems meant for an input which the model lacks is a fault, since the answer would ignore its cells. */
function reportStray(reading: Reading, name: string, names: Names, layout: Layout): void {
  const role = intendedRole(name);
  if (role && !(role in names) && isRead(role, layout) && !OUTPUT_ROLES.includes(role)) {
    reading.fault(FAULTS.misspelt(name, role), ROLES[role]);
  } else if (/^LFP_/i.test(name)) reading.note(NOTES.strayName(name));
}

/** Fetches the cells of a sheet's names. `complete` says whether every input that the model needs is there. */
export async function startReading(book: Workbook, outline: Outline, sheet: string) {
  const { names: written, unused } = namesOf(outline, sheet);
  const names = await simplifyNames(book, outline, written, sheet);
  const layout = layoutOf((role) => role in names);
  const resolved = ALL_ROLES.flatMap((role) => {
    const defined = isRead(role, layout) && names[role];
    return defined ? [{ role, input: resolveInput(role, defined.formula, outline, defined.scope ?? sheet) }] : [];
  });
  const inputs = resolved.flatMap(({ input }) => (typeof input === "string" ? [] : input));
  const reading = new Reading(await fetchBlocks(book, outline, inputs, layout), outline.culture);
  if (unused.length > 0) reading.note(NOTES.otherModel(unused));
  for (const name of strayNames(outline, sheet)) reportStray(reading, name, names, layout);

  for (const { role, input } of resolved) if (typeof input === "string") reading.fault(input, ROLES[role]);
  // Without LFP_RHS the block may hold the limits itself.
  const needed = LAYOUTS[layout].required.filter(
    (role) => role !== "rhs" || role in names || !("constraints" in names),
  );
  for (const role of needed.filter((role) => !(role in names))) {
    reading.fault(role === "constraints" ? FAULTS.noConstraints() : FAULTS.missing(role));
  }
  const lostLimits = resolved.some(({ role, input }) => role === "rhs" && typeof input === "string");
  return { reading, layout, names, complete: !lostLimits && needed.every((role) => role in reading.blocks) };
}

/** Reads the model that the `LFP_` names make on a sheet. */
export async function readNamedModel(book: Workbook, sheet: string): Promise<SheetModel> {
  const { reading, layout, complete } = await startReading(book, await book.outline(), sheet);
  return (await interpret(reading, layout, sheet, complete)).model;
}
