import { isReference, parse, tokenize, tokenTypes, type AstExpression, type Token } from "@borgar/fx";
import { SHEET_COLUMNS, address, type Area } from "../../area";
import type { Formula } from "../../workbook";

/** Called, with the formula's references, in place of a formula that the parser does not accept. */
export const UNREADABLE = "(UNREADABLE)";

/** Functions that reach cells which their formula does not name. */
const HIDES_REFERENCES = /^(OFFSET|INDIRECT|EVALUATE)$/i;

/** Files put these before newer functions and before LET's names. */
const FILE_PREFIX = /^(_xl(fn|ws|pm)\.)+/i;

export function parseFormula({ formula, fills }: Formula): AstExpression {
  const tokens = tidy(tokenize(fills && /^TABLE\(/.test(formula) ? dataTable(fills) : formula));
  try {
    return parse(tokens, { looseRefCalls: true });
  } catch {
    const hides = tokens.some(({ type, value }) => type === tokenTypes.FUNCTION && HIDES_REFERENCES.test(value));
    const references = tokens.filter((token) => isReference(token)).map((token) => parse([token]));
    return call(UNREADABLE, hides ? [call("INDIRECT", [call(UNREADABLE, references)])] : references);
  }
}

export function hidesReferences(name: string): boolean {
  return HIDES_REFERENCES.test(name);
}

function call(name: string, args: AstExpression[]): AstExpression {
  return { type: "CallExpression", callee: { type: "Identifier", name }, arguments: args };
}

/** A what-if table names only its input cells, but its values come from the formulas above it and to its left. */
function dataTable(fills: Area): string {
  const [row, column] = [Math.max(0, fills.row - 1), Math.max(0, fills.column - 1)];
  const above = { ...fills, row, column, rows: 1, columns: Math.min(fills.columns + 1, SHEET_COLUMNS) };
  return `TABLE(${address(above)},${address({ ...fills, column, columns: 1 })})`;
}

/** Drops what files add and the parser does not expect: prefixes, "[0]!" before a name, and the rest of a #REF!. */
function tidy(tokens: Token[]): Token[] {
  const deleted = (k: number) => tokens[k]?.value === "#REF!";
  const spelt = (k: number) => tokens.slice(k, k + 4).reduce((text, { value }) => text + value, "");
  const kept: Token[] = [];
  for (let k = 0; k < tokens.length; k++) {
    const token = tokens[k];
    if (token.value.startsWith("[") && spelt(k) === "[0]!") k += 3;
    else if (tokens[k + 1]?.value === "!" && deleted(k + 2)) k += 1;
    else if (deleted(k - 1) && (isReference(token) || deleted(k))) continue;
    else kept.push(token.value.startsWith("_") ? { ...token, value: token.value.replace(FILE_PREFIX, "") } : token);
  }
  return kept;
}
