import fs from "node:fs";
import { newXlsx } from "../files/xlsx-workbook";
import { InputError } from "../sheet/fault";
import { TEMPLATES } from "../templates/catalogue";
import { insertTemplate } from "../templates/insert";
import type { TemplateCommand } from "./arguments";
import { checkWritable, extensionOf, writeFile } from "./disk";
import { formatTable } from "./format";
import type { Terminal } from "./terminal";

export async function writeTemplate({ id, out, size }: TemplateCommand, terminal: Terminal): Promise<void> {
  if (id === undefined) {
    terminal.print("Write one of these with: lfp template NAME\n");
    return terminal.print(formatTable(TEMPLATES.map((template) => [template.id, template.description])));
  }
  const book = newXlsx();
  await insertTemplate(book, id, size);
  const file = out ?? `${id.toLowerCase()}.xlsx`;
  if (size && !TEMPLATES.some((template) => template.id === id.toLowerCase() && template.size)) {
    throw new InputError(`The ${id} template has one size. Leave out --size.`);
  }
  if (extensionOf(file) !== "xlsx") throw new InputError(`A template is a workbook, so ${file} must end in .xlsx.`);
  // It may be the same template, filled in.
  if (!out && fs.existsSync(file)) throw new InputError(`${file} exists already. Name the file to write with --out.`);
  checkWritable(file);
  writeFile(file, book.save());
  terminal.print(`Wrote ${file}. Type your numbers into it, and solve it with: lfp solve ${file}`);
}
