import { hasWholeVariables } from "../../fractional/integer/whole-variables";
import type { Method } from "../../fractional/problem";
import { address } from "../area";
import { InputError } from "../fault";
import type { SheetModel } from "../model";
import { FAULTS } from "../read/messages";
import { Reading } from "../read/reading";
import { fetchBlocks } from "../read/fetch";
import { singleCell } from "../read/vectors";
import { parseGoal, parseMethod, parseOrientation, parseReturns } from "../read/words";
import type { Outline, Workbook } from "../workbook";
import { refuseIfProtected } from "../write/check";
import { nameEdits } from "./picker";
import { resolveInput } from "./read-names";
import { namesOf, readSettings, settingsEdit } from "./scope";

const CHOICES = { goal: parseGoal, returns: parseReturns, orientation: parseOrientation };

/** How the workbook says that a model is to be solved. */
export interface SolveSettings {
  readonly method: "auto" | Method;
  /** In seconds. */
  readonly timeLimit?: number;
}

/** A time limit that the pane does not show for this model does not apply to it. */
export function readSolveSettings(outline: Outline, sheet: string, model?: SheetModel): SolveSettings {
  const timeLimit = model && takesTimeLimit(model) ? readTimeLimit(outline, sheet) : undefined;
  return { method: readMethod(outline, sheet), timeLimit };
}

/** Only a search for whole numbers can run for hours, with a good plan in hand long before it ends. */
export function takesTimeLimit({ task }: SheetModel): boolean {
  return task.kind !== "efficiency" && hasWholeVariables(task.problem);
}

export function readMethod(outline: Outline, sheet: string): "auto" | Method {
  return parseMethod(readSettings(outline, sheet).method ?? null) ?? "auto";
}

export async function saveMethod(book: Workbook, sheet: string, method: "auto" | Method): Promise<void> {
  await book.apply([settingsEdit(await book.outline(), sheet, { method })]);
}

/** In seconds, or undefined for no limit. */
export function readTimeLimit(outline: Outline, sheet: string): number | undefined {
  const seconds = Number(readSettings(outline, sheet).timeLimit);
  return seconds > 0 && Number.isFinite(seconds) ? seconds : undefined;
}

export async function saveTimeLimit(book: Workbook, sheet: string, seconds: number | undefined): Promise<void> {
  await book.apply([settingsEdit(await book.outline(), sheet, { timeLimit: String(seconds ?? "none") })]);
}

/** Puts a choice in the cell that its name points to, so that the sheet and the pane agree; or else in the name. */
export async function saveChoice(
  book: Workbook,
  sheet: string,
  role: keyof typeof CHOICES,
  word: string,
): Promise<void> {
  const outline = await book.outline();
  const defined = namesOf(outline, sheet).names[role];
  const input = defined && resolveInput(role, defined.formula, outline, sheet);
  if (typeof input !== "object" || !("area" in input)) return book.apply(nameEdits(outline, sheet, role, `"${word}"`));

  const reading = new Reading(await fetchBlocks(book, outline, [input], "table"));
  const block = reading.blocks[role];
  const cell = block && singleCell(reading, block, CHOICES[role]);
  const area = cell?.area;
  if (!block || !area) throw new InputError(reading.faults);
  const mayBeLabel = !block.isSingle && cell.at(0, 0) !== null && !CHOICES[role](cell.at(0, 0));
  if (mayBeLabel) throw new InputError([{ message: FAULTS.notOneCell(block.title), area }]);
  refuseIfProtected(outline, [area]);
  const [[[formula]]] = await book.formulas([area]);
  if (formula) throw new InputError([{ message: FAULTS.formulaChoice(address(area)), area }]);
  await book.apply([{ kind: "cells", area, cells: [[word]] }]);
}
