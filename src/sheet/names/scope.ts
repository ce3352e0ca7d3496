import { sameName } from "../area";
import { findName, firstSheetIn, resolveReference } from "../reference";
import type { DefinedName, Edit, Outline } from "../workbook";
import { ALL_ROLES, LAYOUTS, ROLES, layoutOf, type Role } from "./roles";
import { readStored, storeEdit, type Fields } from "./stored";

const SETTINGS = "LFP_Settings";

/** The inputs that show that a model is meant, unlike a goal or an output alone. */
const CORE_ROLES = [...new Set(Object.values(LAYOUTS).flatMap(({ required }) => required))];

export type Names = Partial<Record<Role, DefinedName>>;

export function readSettings(outline: Outline, sheet: string): Fields {
  return readStored(outline, SETTINGS, sheet) ?? {};
}

export function settingsEdit(outline: Outline, sheet: string, changes: Fields): Edit {
  return storeEdit(SETTINGS, sheet, { ...readSettings(outline, sheet), ...changes });
}

/** The `LFP_` names of exactly this scope. */
export function namesScopedTo(outline: Outline, scope: string | null): Names {
  const names: Names = {};
  for (const role of ALL_ROLES) {
    const defined = findName(outline, ROLES[role].name, scope);
    if (defined && (scope === null || defined.scope !== null)) names[role] = defined;
  }
  return names;
}

/** The names that a sheet sees and that start like ours but mean nothing to us, such as a misspelt LFP_Upper. */
export function strayNames(outline: Outline, sheet: string): string[] {
  return outline.names
    .filter(({ name, scope, hidden }) => /^L(FP|PF)/i.test(name) && !hidden && sameName(scope ?? sheet, sheet))
    .map(({ name }) => name)
    .filter((name) => !ALL_ROLES.some((role) => sameName(ROLES[role].name, name)));
}

/** The sheet that a name's cells are on, if it has cells. A calculated name goes by the first sheet that it mentions. */
export function sheetOf(outline: Outline, { formula, scope }: DefinedName): string | undefined {
  const reference = resolveReference(formula, outline, scope ?? outline.activeSheet);
  if (reference.kind === "unknown") return firstSheetIn(formula, outline);
  return reference.kind === "areas" ? reference.areas[0].sheet : undefined;
}

/** The sheet that the workbook's own model belongs to, if there is such a model. */
export function workbookHome(outline: Outline): string | undefined {
  const names = namesScopedTo(outline, null);
  const core = CORE_ROLES.flatMap((role) => names[role] ?? []);
  if (core.length === 0) return undefined;
  return core.map((defined) => sheetOf(outline, defined)).find(Boolean) ?? outline.activeSheet;
}

/**
 * The names that make the model of a sheet: its own, then the workbook's. A sheet with a whole model of its own does
 * not borrow the bounds or the answer cells of the workbook's model on another sheet; `unused` lists those.
 */
export function namesOf(outline: Outline, sheet: string): { names: Names; unused: string[] } {
  const [own, shared] = [namesScopedTo(outline, sheet), namesScopedTo(outline, null)];
  const layout = layoutOf((role) => role in own);
  const isWhole = LAYOUTS[layout].required.every((role) => role in own || role === "rhs");
  const home = workbookHome(outline);
  const isRival = home !== undefined && !sameName(home, sheet) && ("numerator" in shared || "inputs" in shared);
  const isSeparate = readSettings(outline, sheet).separate === "yes";

  const names = { ...own };
  const unused: string[] = [];
  for (const role of ALL_ROLES) {
    const defined = shared[role];
    if (!defined || role in own) continue;
    const isForeign = (isSeparate || (isWhole && isRival)) && !sameName(sheetOf(outline, defined) ?? "", sheet);
    if (!isForeign) names[role] = defined;
    else if (!isSeparate && !CORE_ROLES.includes(role)) unused.push(ROLES[role].name);
  }
  return { names, unused };
}

/** The sheets that have a model made of names. */
export function sheetsWithNames(outline: Outline): string[] {
  const home = workbookHome(outline);
  const scopes = new Set(
    outline.names.flatMap(({ name, scope }) => (scope && /^LFP_/i.test(name) ? scope.toLowerCase() : [])),
  );
  return outline.sheets
    .map(({ name }) => name)
    .filter((sheet) => {
      const hasOwn = scopes.has(sheet.toLowerCase()) && Object.keys(namesScopedTo(outline, sheet)).length > 0;
      if (!hasOwn && sheet !== home) return false;
      const { names } = namesOf(outline, sheet);
      return CORE_ROLES.some((role) => role in names);
    });
}
