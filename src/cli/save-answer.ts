import { storeNumbers, writeCsv } from "../files/csv-workbook";
import { newXlsx } from "../files/xlsx-workbook";
import type { Answer } from "../fractional/task";
import { explanationSections } from "../sheet/explain/sections";
import { InputError } from "../sheet/fault";
import type { SheetModel } from "../sheet/model";
import type { Workbook } from "../sheet/workbook";
import { checkWrite } from "../sheet/write/check";
import { writeAnswer } from "../sheet/write/write-answer";
import type { SolveCommand } from "./arguments";
import { checkWritable, extensionOf, sameFile, writeFile } from "./disk";
import { WORKBOOKS, type OpenModel } from "./open-model";

type Render = (answer: Answer) => Promise<Uint8Array | string>;

const SEPARATORS = new Map([
  ["csv", ","],
  ["tsv", "\t"],
  ["txt", "\t"],
]);

/** Makes every check that can be made before the solve, and gives the function that saves its answer to `out`. */
export async function prepareSave(
  out: string,
  command: SolveCommand,
  opened: OpenModel,
): Promise<(answer: Answer) => Promise<void>> {
  checkWritable(out);
  const isWorkbook = WORKBOOKS.includes(extensionOf(out));
  const render = isWorkbook ? await asWorkbook(out, command, opened) : withoutModel(out, command, opened.model);
  return async (answer) => writeFile(out, await render(answer));
}

async function asWorkbook(out: string, command: SolveCommand, opened: OpenModel): Promise<Render> {
  const { model, book = newXlsx(), fromText } = opened;
  // Excel refuses to open a workbook whose name ends in the other kind's letters.
  const extension = book.macroEnabled ? "xlsm" : "xlsx";
  if (extensionOf(out) !== extension)
    throw new InputError(`This workbook can only be saved as .${extension}, not as ${out}.`);
  const formulas = await checkWrite(book, model);
  if (formulas && !command.replaceFormulas)
    throw new InputError(`${formulas.message} Add --replace-formulas to allow that.`);
  return async (answer) => {
    if (fromText) await storeNumbers(book);
    const sheet = await write(book, model, answer, command);
    // A workbook of the user's own opens where they left it.
    if (book !== opened.book || fromText) await book.apply([{ kind: "activate", sheet }]);
    return book.save();
  };
}

/** The result or the report alone. */
function withoutModel(out: string, command: SolveCommand, model: SheetModel): Render {
  if (sameFile(out, command.file)) {
    throw new InputError(`The answer would take the place of the model in ${out}. Give --out another name.`);
  }
  if (extensionOf(out) === "json") return async (answer) => `${JSON.stringify(answer)}\n`;
  const separator = SEPARATORS.get(extensionOf(out));
  if (!separator) throw new InputError(`${out} must end in .xlsx, .xlsm, .csv, .tsv, .txt or .json.`);
  return async (answer) => {
    const book = newXlsx();
    await write(book, { ...model, inputs: [], outputs: { solution: [] } }, answer, command);
    const [report] = await book.values((await book.outline()).sheets.flatMap(({ used }) => used ?? []));
    return writeCsv(report, separator);
  };
}

/** Resolves to the name of the results sheet. */
async function write(book: Workbook, model: SheetModel, answer: Answer, command: SolveCommand): Promise<string> {
  const sections = command.explain ? explanationSections(model, answer) : [];
  return (await writeAnswer(book, model, answer, { replaceFormulas: command.replaceFormulas, sections })).resultsSheet;
}
