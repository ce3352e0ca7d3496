import { address, sameName, type Area } from "../area";
import { InputError, type Fault } from "../fault";
import type { Block } from "../read/block";
import { tryInterpret } from "../read/interpret";
import { FAULTS } from "../read/messages";
import { findName } from "../reference";
import { plural } from "../wording";
import type { Edit, Outline, Workbook } from "../workbook";
import { resolveInput, startReading } from "./read-names";
import { ALL_ROLES, ROLES, type Role } from "./roles";
import { namesOf, settingsEdit, sheetsWithNames, workbookHome } from "./scope";

/** An input that is set, with its size, and its first fault if it has one. */
export interface InputState {
  readonly reference: string;
  readonly area?: Area;
  readonly size?: string;
  readonly fault?: Fault;
}

type InputStates = Partial<Record<Role, InputState>>;

/** The state of each input of a sheet's model, however few are set so far. */
export async function inspectInputs(book: Workbook, sheet: string): Promise<InputStates> {
  const outline = await book.outline();
  const states: InputStates = {};
  if (startsAfresh(outline, sheet) && workbookHome(outline) !== undefined) return states;
  const { names } = namesOf(outline, sheet);
  for (const role of ALL_ROLES) {
    const defined = names[role];
    if (!defined) continue;
    const input = resolveInput(role, defined.formula, outline, sheet);
    const area = typeof input !== "string" && "area" in input ? input.area : undefined;
    const isAddress = area && defined.formula.includes("!");
    states[role] = { reference: isAddress ? address(area) : defined.formula, area };
  }
  try {
    const { reading, layout, complete } = await startReading(book, outline, sheet);
    await tryInterpret(reading, layout, sheet, complete);
    return withEach(states, (role) => {
      const block = reading.blocks[role];
      const found = reading.faults.find(({ input }) => input === ROLES[role].name);
      return { size: block && sizeOf(block), fault: found && { message: found.message, area: found.area } };
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A model past the limits is not read at all, and the fault says which range is to blame.
    return withEach(states, (role) => ({
      fault: error.faults.find(({ message }) => message.includes(`${ROLES[role].name} (`)),
    }));
  }
}

function withEach(states: InputStates, more: (role: Role) => Partial<InputState>): InputStates {
  for (const role of ALL_ROLES) {
    const state = states[role];
    if (state) states[role] = { ...state, ...more(role) };
  }
  return states;
}

function sizeOf({ rows, columns }: Block): string {
  if (rows === 1 || columns === 1) return plural(rows * columns, "cell");
  return `${plural(rows, "row")} × ${plural(columns, "column")}`;
}

function startsAfresh(outline: Outline, sheet: string): boolean {
  return !sheetsWithNames(outline).some((other) => sameName(other, sheet));
}

/** Points an input at an area or at a typed address or name, or removes it with null. */
export async function setInput(book: Workbook, sheet: string, role: Role, to: Area | string | null): Promise<void> {
  const outline = await book.outline();
  const formula = typeof to === "string" ? typedFormula(outline, sheet, role, to) : to && address(to, "$");
  await book.apply(nameEdits(outline, sheet, role, formula));
}

/** An address is fixed to its cells. A name or a table stays as typed, so that the input grows with it. */
function typedFormula(outline: Outline, sheet: string, role: Role, typed: string): string | null {
  const text = typed.trim().replace(/^=/, "");
  if (text === "") return null;
  const input = resolveInput(role, text, outline, sheet);
  if (typeof input === "string")
    throw new InputError(input === FAULTS.notCells(ROLES[role].name, text) ? FAULTS.notTyped(text) : input);
  const isNamed =
    text.includes("[") || findName(outline, text, sheet) || outline.tables.some(({ name }) => sameName(name, text));
  return "area" in input && (!isNamed || /^LFP_/i.test(text)) ? address(input.area, "$") : text;
}

/** Changes the name that the sheet's model uses, or adds one of the sheet's own. */
export function nameEdits(outline: Outline, sheet: string, role: Role, formula: string | null): Edit[] {
  const home = workbookHome(outline);
  const isNew = home !== undefined && startsAfresh(outline, sheet);
  const current = namesOf(outline, sheet).names[role];
  const isOurs = current && (current.scope !== null || sameName(home ?? sheet, sheet));
  if (formula === null) return isOurs ? [{ kind: "delete-name", name: current.name, scope: current.scope }] : [];
  const { name, scope } = isOurs ? current : { name: ROLES[role].name, scope: sheet };
  // A model that is begun beside another must not borrow the other's ranges while it is half picked.
  const settings = isNew ? [settingsEdit(outline, sheet, { separate: "yes" })] : [];
  return [...settings, { kind: "name", name, scope, formula, hidden: false }];
}
