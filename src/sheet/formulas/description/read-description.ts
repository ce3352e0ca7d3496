import type { Outline } from "../../workbook";
import type { Description } from "./description";
import { VERSION_NAME, hasSolverModel, namesOn } from "../find";
import { readSolverNames } from "./solver-names";
import { readStoredNames } from "./stored-names";

/** The model described on a sheet: our own edits if there are any, or else Solver's. */
export function readDescription(outline: Outline, sheet: string): Description | null {
  const names = namesOn(outline.names, sheet);
  if (names.has(VERSION_NAME)) return readStoredNames(names, sheet);
  return hasSolverModel(names) ? readSolverNames(names, sheet) : null;
}
