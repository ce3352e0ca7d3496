import { sameName } from "./area";
import { detectAnywhere } from "./detect/detect";
import { readDetected, type DetectedSource } from "./detect/detected";
import { InputError } from "./fault";
import { findFormulaModels, type FormulaSource } from "./formulas/find";
import type { SheetModel } from "./model";
import { readNamedModel } from "./names/read-names";
import { namesScopedTo, sheetOf, sheetsWithNames, workbookHome } from "./names/scope";
import { findSheet } from "./outline";
import { FAULTS } from "./read/messages";
import { Transcript } from "./transcript";
import type { Outline, Workbook } from "./workbook";

/** The model that the `LFP_` names make, as seen from a sheet. */
export interface NamedSource {
  readonly kind: "names";
  readonly sheet: string;
}

/** Where a model is and how it is described: all that `readModel` needs, as plain data. */
export type ModelSource = NamedSource | FormulaSource | DetectedSource;

/** The models that a workbook declares: the active sheet's first, and `LFP_` names before formulas. */
export async function findModels(book: Workbook): Promise<ModelSource[]> {
  const outline = await book.outline();
  const isActive = ({ sheet }: ModelSource) => Number(sameName(sheet, outline.activeSheet));
  return declaredModels(outline).sort((a, b) => isActive(b) - isActive(a));
}

function declaredModels(outline: Outline): ModelSource[] {
  return [
    ...sheetsWithNames(outline).map((sheet) => ({ kind: "names" as const, sheet })),
    ...findFormulaModels(outline),
  ];
}

/** The model to solve when nobody can be asked: by names, then by formulas, then by detection. */
export async function chooseModel(book: Workbook, sheetName?: string): Promise<ModelSource> {
  const outline = await book.outline();
  const declared = declaredModels(outline);
  if (sheetName === undefined) {
    const ofFirstKind = declared.filter(({ kind }) => kind === declared[0].kind);
    return (
      ofFirstKind.find(({ sheet }) => sameName(sheet, outline.activeSheet)) ??
      declared[0] ??
      detectAnywhere(book, outline)
    );
  }
  const sheet = findSheet(outline, sheetName)?.name;
  if (!sheet)
    throw new InputError(
      FAULTS.noSuchSheet(
        sheetName,
        outline.sheets.map(({ name }) => name),
      ),
    );
  const own = declared.find((source) => sameName(source.sheet, sheet));
  return own ?? spreadOver(outline, sheet) ?? detectAnywhere(book, outline, sheet);
}

/** The workbook's model, if it has a range on this sheet. */
function spreadOver(outline: Outline, sheet: string): NamedSource | undefined {
  const home = workbookHome(outline);
  const isHere = Object.values(namesScopedTo(outline, null)).some((defined) => sheetOf(outline, defined) === sheet);
  return home !== undefined && isHere ? { kind: "names", sheet: home } : undefined;
}

/** Rejects with an `InputError` that lists every fault. */
export async function readModel(book: Workbook, source: ModelSource): Promise<SheetModel> {
  const transcript = new Transcript(book);
  return { ...(await readSource(transcript.book, source)), isAsRead: (now) => transcript.holdsFor(now) };
}

async function readSource(book: Workbook, source: ModelSource): Promise<SheetModel> {
  switch (source.kind) {
    case "names":
      return readNamedModel(book, source.sheet);
    case "detected":
      return readDetected(book, source);
    case "formulas": {
      const { readFormulaModel } = await import("./formulas/read-formula-model");
      return readFormulaModel(book, source);
    }
  }
}
