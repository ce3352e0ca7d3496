import { isRange, isReference, parse, parseA1Ref, stringifyTokens, tokenize, tokenTypes, type Token } from "@borgar/fx";
import { address, localAddress, sameName } from "../../area";
import { InputError } from "../../fault";
import { parseNumber } from "../../read/number";
import { findName, parseArea, resolveReference } from "../../reference";
import { quoted } from "../../wording";
import type { Outline } from "../../workbook";

/** What a box of the editor takes: one cell, any cells, or also a number or a formula. */
export type Expected = "cell" | "cells" | "value";

/** A stored formula as the user would type it on `sheet`: "B8:D8", not "Model!$B$8:$D$8". */
export function toTyped(formula: string, sheet: string, { culture }: Outline): string {
  if (/^-?\d*\.\d+$/.test(formula)) return formula.replace(".", culture?.decimal ?? ".");
  return respell(tokenize(formula), (text) => {
    const area = parseArea(text, sheet);
    if (!area || area.sheet.includes(":")) return text;
    return sameName(area.sheet, sheet) ? localAddress(area) : address(area);
  });
}

/** Typed text as a name must hold it, with every address fixed and on its sheet. Throws InputError if it cannot be. */
export function toStored(typed: string, expected: Expected, sheet: string, outline: Outline): string {
  const text = typed.trim().replace(/^=\s*/, "");
  if (text === "")
    throw new InputError(
      expected === "value" ? "Type a number, or choose cells." : "Choose cells, or type their address.",
    );
  const number = expected === "value" && !parseArea(text, sheet) ? parseNumber(text, outline.culture) : null;
  if (number !== null) return String(number);

  // Many regions put semicolons between areas.
  const tokens = tokenize(/[({"']/.test(text) ? text : text.replaceAll(";", ","));
  checkSyntax(tokens, text);
  for (const token of tokens) if (isReference(token) && !isRange(token)) checkName(token.value, sheet, outline);
  const formula = respell(tokens, (reference) => fixed(reference, sheet, outline));
  checkKind(formula, tokens, expected, sheet, outline);
  return formula;
}

function respell(tokens: readonly Token[], change: (reference: string) => string): string {
  return stringifyTokens(tokens.map((token) => (isRange(token) ? { ...token, value: change(token.value) } : token)));
}

function checkSyntax(tokens: Token[], text: string): void {
  if (text.includes("#REF!")) throw new InputError("These cells have been deleted. Choose them again.");
  try {
    parse(tokens);
  } catch {
    throw new InputError(`${quoted(text)} is not an address, a name, a number or a formula.`);
  }
}

function checkName(text: string, sheet: string, outline: Outline): void {
  const named = parseA1Ref(text);
  const defined = named && "name" in named && findName(outline, named.name, named.context?.[0] ?? sheet);
  if (defined || resolveReference(text, outline, sheet).kind === "areas") return;
  throw new InputError(`The workbook has no name or table called ${quoted(text)}.`);
}

function fixed(reference: string, sheet: string, outline: Outline): string {
  const found = resolveReference(reference, outline, sheet);
  if (found.kind === "areas") return address(found.areas[0], "$");
  throw new InputError(`${quoted(reference)} is not on a sheet of this workbook.`);
}

/** A name or a function may stand for cells in a way that only evaluation shows. */
function checkKind(
  formula: string,
  tokens: readonly Token[],
  expected: Expected,
  sheet: string,
  outline: Outline,
): void {
  const found = resolveReference(formula, outline, sheet);
  const computed = tokens.some(
    ({ type, value }) => type === tokenTypes.FUNCTION || type === tokenTypes.REF_NAMED || value === "#",
  );
  if (expected === "value") {
    if (tokens.some(({ value }) => value === ",") && !computed && !formula.includes("{")) {
      throw new InputError("Give one number or one range. Leave out thousands separators.");
    }
  } else if (found.kind !== "areas") {
    if (found.kind !== "unknown" || !computed)
      throw new InputError("This must be cells, such as B8:D8, or their name.");
  } else if (expected === "cell" && found.areas.some((area, k) => k > 0 || area.rows * area.columns > 1)) {
    throw new InputError("Choose just one cell.");
  }
}
