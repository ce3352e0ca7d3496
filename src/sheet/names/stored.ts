import { sameName } from "../area";
import { resolveReference } from "../reference";
import type { Edit, Outline } from "../workbook";

// Raise this when the meaning of a stored field changes. What a newer version stored is ignored.
const FORMAT_VERSION = "1";

export type Fields = Readonly<Record<string, string>>;

/** The fields of one of our hidden names on a sheet, such as "v=1&method=dinkelbach". */
export function readStored(outline: Outline, name: string, sheet: string): Fields | null {
  const defined = outline.names.find((other) => sameName(other.name, name) && sameName(other.scope ?? "", sheet));
  const reference = defined && resolveReference(defined.formula, outline, sheet);
  if (reference?.kind !== "constant") return null;
  const { v, ...fields } = Object.fromEntries(new URLSearchParams(String(reference.cells[0][0])));
  return v === FORMAT_VERSION ? fields : null;
}

export function storeEdit(name: string, sheet: string, fields: Fields): Edit {
  const text = new URLSearchParams({ v: FORMAT_VERSION, ...fields }).toString();
  return { kind: "name", name, scope: sheet, formula: `"${text}"`, hidden: true };
}
