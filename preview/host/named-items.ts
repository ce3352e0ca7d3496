import { sameName } from "../../src/sheet/area";
import type { Name } from "../grid/names";
import type { Sheet } from "../grid/sheet";
import type { Host } from "./host";
import { HostError, flag, found, invalid, text, type HostObject } from "./host-object";

const VALID_NAME = /^[\p{L}_\\][\p{L}\p{N}_.\\?]{0,254}$/u;
const LOOKS_LIKE_CELL = /^([A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*)$/i;
const MAX_FORMULA = 8_192;
const MAX_STRING_IN_FORMULA = 255;

/** The names scoped to a sheet, or with null those of the workbook alone. */
export function namedItems(host: Host, sheet: Sheet | null): HostObject {
  const { names } = host.book;
  const sheetId = sheet?.id ?? null;
  const all = () => names.all().filter((name) => name.sheetId === sheetId);
  const find = (key: string) => all().find(({ name, id }) => id === key || sameName(name, key));
  return {
    type: "NamedItemCollection",
    items: () => all().map((name) => namedItem(host, name)),
    to: {
      GetItem: (key) => namedItem(host, found(find(text(key)))),
      Add: (spelling, formula) => {
        const name = text(spelling);
        if (!VALID_NAME.test(name) || LOOKS_LIKE_CELL.test(name)) throw invalid(`"${name}" cannot be a name.`);
        if (find(name)) throw new HostError("ItemAlreadyExists", "A resource with the same name already exists.");
        return namedItem(host, names.add({ name, sheetId, formula: nameFormula(formula), hidden: false }));
      },
    },
  };
}

function namedItem(host: Host, initial: Name): HostObject {
  let current = initial;
  const update = (changes: Partial<Name>) => host.book.names.replace(current, (current = { ...current, ...changes }));
  return {
    type: "NamedItem",
    id: initial.id,
    get: { Name: () => current.name, Formula: () => `=${current.formula}`, Visible: () => !current.hidden },
    set: {
      Formula: (value) => update({ formula: nameFormula(value) }),
      Visible: (value) => update({ hidden: !flag(value) }),
    },
    call: { Delete: () => host.book.names.replace(current, null) },
  };
}

function nameFormula(value: unknown): string {
  const formula = text(value);
  if (!/^=./s.test(formula) || formula.length > MAX_FORMULA)
    throw invalid("Expected a formula of 8,192 characters at most.");
  const strings = formula.match(/"(?:[^"]|"")*"/g) ?? [];
  if (strings.some((quoted) => quoted.slice(1, -1).replaceAll('""', '"').length > MAX_STRING_IN_FORMULA)) {
    throw invalid("A text in a formula has at most 255 characters.");
  }
  return formula.slice(1);
}
