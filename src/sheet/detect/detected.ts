import type { Goal } from "../../fractional/problem";
import { address, type Area } from "../area";
import type { SheetModel } from "../model";
import { ALL_ROLES, ROLES, type Layout, type Role } from "../names/roles";
import { namesScopedTo, settingsEdit } from "../names/scope";
import { fetchBlocks, type Input } from "../read/fetch";
import { interpret } from "../read/interpret";
import { Reading } from "../read/reading";
import type { NamedSource } from "../sources";
import type { Edit, Workbook } from "../workbook";

/** A model that was recognised by its shape, for the user to confirm. */
export interface DetectedSource {
  readonly kind: "detected";
  readonly sheet: string;
  readonly layout: Layout;
  readonly areas: Partial<Record<Role, Area>>;
  readonly goal: Goal;
  /** The sheet's words for the two parts of the ratio, or "". */
  readonly labels: { readonly numerator: string; readonly denominator: string };
  /** What was assumed or left out. */
  readonly notes: readonly string[];
}

/** What was taken, with a line for each input. */
export function describeDetected({
  areas,
  goal,
  labels,
  notes,
}: DetectedSource): { title: string; text: string; area?: Area }[] {
  const lines = ALL_ROLES.flatMap((role) => {
    const area = areas[role];
    if (!area || role === "goal") return [];
    const label = role === "numerator" || role === "denominator" ? labels[role] : "";
    return { title: ROLES[role].title, text: label ? `${label}, ${address(area)}` : address(area), area };
  });
  const aim = { title: ROLES.goal.title, text: goal === "max" ? "Maximise" : "Minimise", area: areas.goal };
  return [...lines, aim, ...notes.map((text) => ({ title: "Note", text }))];
}

/** The same model with the top and the bottom of its ratio exchanged. */
export function swapRatio(source: DetectedSource): DetectedSource {
  const { numerator, denominator, numeratorConstant, denominatorConstant } = source.areas;
  return {
    ...source,
    areas: {
      ...source.areas,
      numerator: denominator,
      denominator: numerator,
      numeratorConstant: denominatorConstant,
      denominatorConstant: numeratorConstant,
    },
    labels: { numerator: source.labels.denominator, denominator: source.labels.numerator },
  };
}

export async function readDetected(
  book: Workbook,
  { sheet, layout, areas, goal }: DetectedSource,
): Promise<SheetModel> {
  const outline = await book.outline();
  const inputs = ALL_ROLES.flatMap((role): Input | [] => {
    const [area, name] = [areas[role], ROLES[role].title];
    if (area) return { role, name, area };
    return role === "goal" ? { role, name, cells: [[goal]] } : [];
  });
  const reading = new Reading(await fetchBlocks(book, outline, inputs, layout), outline.culture);
  return (await interpret(reading, layout, sheet)).model;
}

/** Makes it the sheet's model, in names of the sheet's own that take the place of any it had. */
export async function saveDetected(book: Workbook, { sheet, areas, goal }: DetectedSource): Promise<NamedSource> {
  const outline = await book.outline();
  const old = namesScopedTo(outline, sheet);
  const edits = ALL_ROLES.flatMap((role): Edit | [] => {
    const [area, name] = [areas[role], old[role]?.name ?? ROLES[role].name];
    const formula = area ? address(area, "$") : role === "goal" && `"${goal}"`;
    if (formula) return { kind: "name", name, scope: sheet, formula, hidden: false };
    return old[role] ? { kind: "delete-name", name, scope: sheet } : [];
  });
  await book.apply([settingsEdit(outline, sheet, { separate: "yes" }), ...edits]);
  return { kind: "names", sheet };
}
