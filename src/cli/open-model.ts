import path from "node:path";
import { isZip, refuseCompoundFile } from "../files/file-kind";
import type { XlsxWorkbook } from "../files/xlsx-workbook";
import { sameName } from "../sheet/area";
import { InputError } from "../sheet/fault";
import type { SheetModel } from "../sheet/model";
import type { SolveSettings } from "../sheet/names/settings";
import type { ModelChoice } from "./arguments";
import { extensionOf, readFile } from "./disk";

export interface OpenModel {
  readonly model: SheetModel;
  /** The workbook that holds the model, unless it came as JSON. */
  readonly book?: XlsxWorkbook;
  /** Whether that workbook was made from delimited text. */
  readonly fromText?: boolean;
  /** What was chosen in the pane, and saved with the workbook. */
  readonly settings?: SolveSettings;
  /** Which model was taken, where there was a choice or a guess. */
  readonly remarks: readonly string[];
}

export const WORKBOOKS = ["xlsx", "xlsm"];
const MAX_SHEET_NAME = 31;

/** The code for each kind of file is loaded only for that kind. */
export async function openModel(choice: ModelChoice): Promise<OpenModel> {
  const bytes = readFile(choice.file);
  const extension = extensionOf(choice.file);
  // A file's first bytes say more than its name: programs that export to Excel often call delimited text .xls.
  refuseCompoundFile(bytes);
  if (isZip(bytes) || WORKBOOKS.includes(extension)) {
    const { openXlsx } = await import("../files/xlsx-workbook");
    return findModel(await openXlsx(bytes), choice);
  }
  if (extension === "json") {
    if (choice.sheet || choice.swap) throw new InputError("--sheet and --swap are for workbooks, not for JSON.");
    const { readJsonModel } = await import("../files/json-model");
    return { model: readJsonModel(bytes, sheetNameFor(choice.file)), remarks: [] };
  }
  const { openCsv } = await import("../files/csv-workbook");
  return { ...(await findModel(await openCsv(bytes, sheetNameFor(choice.file)), choice)), fromText: true };
}

/** Like Excel, which calls the sheet after the file. */
function sheetNameFor(file: string): string {
  return path
    .parse(file)
    .name.replace(/[\\/?*[\]:']/g, "_")
    .slice(0, MAX_SHEET_NAME);
}

async function findModel(book: XlsxWorkbook, { sheet, swap }: ModelChoice): Promise<OpenModel> {
  const { chooseModel, findModels, readModel } = await import("../sheet/sources");
  let source = await chooseModel(book, sheet);
  const remarks: string[] = [];
  if (source.kind === "detected") {
    const { describeDetected, swapRatio } = await import("../sheet/detect/detected");
    if (swap) source = swapRatio(source);
    remarks.push(`No LFP_ names or saved model were found, so this was taken from the sheet ${source.sheet}:`);
    remarks.push(...describeDetected(source).map(({ title, text }) => `  ${title}: ${text}`));
  } else if (swap) {
    throw new InputError(`--swap is for a detected model, and the sheet ${source.sheet} says what its ratio is.`);
  }
  const model = await readModel(book, source);
  const others = new Set(
    (await findModels(book)).map((other) => other.sheet).filter((name) => !sameName(name, model.sheet)),
  );
  if (sheet === undefined && others.size > 0) {
    remarks.push(`Took the model on ${model.sheet}. --sheet chooses another: ${[...others].join(", ")}.`);
  }
  const { readSolveSettings } = await import("../sheet/names/settings");
  return { model, book, settings: readSolveSettings(await book.outline(), source.sheet, model), remarks };
}
