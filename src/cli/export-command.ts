import { exportAnalogue } from "../fractional/export/export-analogue";
import { InputError } from "../sheet/fault";
import type { ExportCommand } from "./arguments";
import { checkWritable, extensionOf, writeFile } from "./disk";
import { openModel } from "./open-model";
import type { Terminal } from "./terminal";

export async function exportFile(command: ExportCommand, terminal: Terminal): Promise<void> {
  const { out } = command;
  const format = out === undefined ? "lp" : extensionOf(out);
  if (format !== "lp" && format !== "mps") throw new InputError(`${out} must end in .lp or .mps.`);
  if (out) checkWritable(out);
  const { model, remarks } = await openModel(command);
  [...remarks, ...model.notes].forEach((remark) => terminal.warn(remark));
  if (model.task.kind !== "ratio") {
    const job = model.task.kind === "max-min" ? "several ratios" : "efficiency scores";
    throw new InputError(`Only a model with one ratio has a linear analogue, and this one has ${job}.`);
  }
  const text = await exportAnalogue(model.task.problem, format);
  if (!out) return terminal.print(text.trimEnd());
  writeFile(out, text);
  terminal.print(`Wrote ${out}.`);
}
