import { address, cellCount, sameName, type Area } from "../area";
import { InputError } from "../fault";
import { MAX_INPUT_CELLS } from "../limits";
import { usedPart } from "../outline";
import { fetchBlocks } from "../read/fetch";
import type { Outline, Workbook } from "../workbook";
import { serialOf } from "../write/results-sheet";
import type { DetectedSource } from "./detected";
import { DETECTION } from "./messages";
import { completeRatio } from "./ratio";
import { Survey } from "./survey";
import { detectTable } from "./table";
import { detectTransport } from "./transport";

// Formulas only help to tell totals from data. In a larger area, headings and values must do.
const MAX_FORMULA_CELLS = 250_000;

/** Finds a model in the selection, or else on the sheet. Rejects if there is none, or if it could be read two ways. */
export async function detectModel(
  book: Workbook,
  { sheet, selection }: { sheet: string; selection?: Area },
): Promise<DetectedSource> {
  const outline = await book.outline();
  const selected = selection && selection.rows > 1 && selection.columns > 1 ? usedPart(outline, selection) : null;
  const inSelection = selected && (await detectIn(book, outline, selected));
  if (inSelection) return inSelection;
  const found = await detectAnywhere(book, outline, sheet);
  return selected ? { ...found, notes: [DETECTION.notInSelection(), ...found.notes] } : found;
}

/** Finds a model on one sheet, or on the first that has one: the active sheet first, and hidden ones last. */
export async function detectAnywhere(book: Workbook, outline: Outline, only?: string): Promise<DetectedSource> {
  const rank = ({ name, hidden }: Outline["sheets"][number]) =>
    sameName(name, outline.activeSheet) ? 0 : hidden ? 2 : 1;
  const sheets = outline.sheets
    .filter(({ name }) => (only === undefined || sameName(name, only)) && serialOf(outline, name) === undefined)
    .sort((a, b) => rank(a) - rank(b));
  let doubt: InputError | undefined;
  for (const { used } of sheets) {
    try {
      const found = used && (await detectIn(book, outline, used));
      if (found) return doubt ? { ...found, notes: [...found.notes, doubt.message] } : found;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      doubt ??= error;
    }
  }
  throw doubt ?? new InputError(DETECTION.nothing(only === undefined ? "in the workbook" : `on ${only}`));
}

async function detectIn(book: Workbook, outline: Outline, area: Area): Promise<DetectedSource | null> {
  if (cellCount(area) > MAX_INPUT_CELLS) throw new InputError([{ message: DETECTION.tooLarge(address(area)), area }]);
  const { constraints: block } = await fetchBlocks(
    book,
    outline,
    [{ role: "constraints", name: area.sheet, area }],
    "table",
  );
  if (!block) return null;
  const [formulas] = cellCount(area) <= MAX_FORMULA_CELLS ? await book.formulas([area]) : [[]];
  const survey = new Survey(block, area, formulas);
  const finding = detectTransport(survey) ?? detectTable(survey);
  return finding && { kind: "detected", sheet: area.sheet, ...completeRatio(survey, finding) };
}
