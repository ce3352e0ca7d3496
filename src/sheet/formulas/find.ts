import { sameName } from "../area";
import type { DefinedName, Outline } from "../workbook";

/** A model made of formulas, described on `sheet` by Excel's Solver or by our own editor. */
export interface FormulaSource {
  readonly kind: "formulas";
  readonly sheet: string;
  readonly origin: "solver" | "editor";
}

/** Its presence marks a description saved by our editor. */
export const VERSION_NAME = "lfpmodel_version";

/** The formulas of the names scoped to a sheet, by lower-case name. */
export function namesOn(names: readonly DefinedName[], sheet: string): Map<string, string> {
  const scoped = names.filter(({ scope }) => scope !== null && sameName(scope, sheet));
  return new Map(scoped.map(({ name, formula }) => [name.toLowerCase(), formula]));
}

/** Solver leaves its settings on every sheet where its dialog was opened. Only changing cells make a model. */
export function hasSolverModel(names: ReadonlyMap<string, string>): boolean {
  return names.has("solver_adj");
}

/** At most one model a sheet, the active sheet's first. Our own description wins over Solver's. Reads no cells. */
export function findFormulaModels({ sheets, names, activeSheet }: Outline): FormulaSource[] {
  const found = sheets.flatMap(({ name: sheet }): FormulaSource[] => {
    const scoped = namesOn(names, sheet);
    if (scoped.has(VERSION_NAME)) return [{ kind: "formulas", sheet, origin: "editor" }];
    return hasSolverModel(scoped) ? [{ kind: "formulas", sheet, origin: "solver" }] : [];
  });
  return found.sort((a, b) => Number(sameName(b.sheet, activeSheet)) - Number(sameName(a.sheet, activeSheet)));
}
