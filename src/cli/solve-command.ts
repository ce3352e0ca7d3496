import { runTask } from "../fractional/run-task";
import type { Answer } from "../fractional/task";
import { InputError } from "../sheet/fault";
import { planOf } from "../sheet/plan";
import type { SolveCommand } from "./arguments";
import { openModel, type OpenModel } from "./open-model";
import { showProgress } from "./progress";
import type { Terminal } from "./terminal";

/** Resolves to whether there is an optimum. */
export async function solveFile(command: SolveCommand, terminal: Terminal): Promise<boolean> {
  const opened = await openModel(command);
  if (command.json) [...opened.remarks, ...opened.model.notes].forEach((remark) => terminal.warn(remark));
  else if (opened.remarks.length > 0) terminal.print(`${opened.remarks.join("\n")}\n`);
  const save = command.out ? await (await import("./save-answer")).prepareSave(command.out, command, opened) : null;

  const answer = await solveWatched(opened, command, terminal);
  await checkPlan(opened, answer);
  // The answer is shown first, so that a failure to save does not lose it.
  if (command.json) terminal.print(JSON.stringify(answer));
  else terminal.print((await import("./report")).reportText(opened.model, answer, command));
  if (save) {
    await save(answer);
    if (!command.json) terminal.print(`\nWrote ${command.out}.`);
  }
  return answer.status === "optimal";
}

/** Solves with a line of progress, and ends early at Ctrl+C with the best plan so far. */
async function solveWatched(
  { model: { task }, settings }: OpenModel,
  { method = settings?.method, timeLimit = settings?.timeLimit, explain }: SolveCommand,
  terminal: Terminal,
): Promise<Answer> {
  const cancel = new AbortController();
  const stopListening = terminal.onInterrupt(() => cancel.abort());
  const onProgress = showProgress(terminal, task.kind === "efficiency" ? task.units.inputs.length : undefined);
  try {
    return await runTask(task, { method, timeLimit, explain, signal: cancel.signal, onProgress });
  } finally {
    stopListening();
    terminal.status("");
  }
}

/** A plan can meet the derived constraints and still break the sheet's own formulas, by making one divide by zero. */
async function checkPlan({ model, book }: OpenModel, answer: Answer): Promise<void> {
  const plan = planOf(answer);
  const faults = book && plan && (await model.verify?.(book, plan));
  if (faults?.length) throw new InputError(faults);
}
