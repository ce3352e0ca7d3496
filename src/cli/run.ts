import { readFileSync } from "node:fs";
import path from "node:path";
import { ProblemError } from "../fractional/validate";
import { InputError, messageOf } from "../sheet/fault";
import { readArguments, type Command } from "./arguments";
import { HELP } from "./help";
import type { Terminal } from "./terminal";

const EXIT = { done: 0, noOptimum: 1, badInput: 2 };

/** Runs one command line, and resolves to its exit code. It never rejects. */
export async function run(words: readonly string[], terminal: Terminal): Promise<number> {
  try {
    return (await perform(readArguments(words), terminal)) ? EXIT.done : EXIT.noOptimum;
  } catch (error) {
    if (error instanceof InputError || error instanceof ProblemError) {
      terminal.warn(error.message);
      return EXIT.badInput;
    }
    terminal.warn(`lfp could not finish: ${messageOf(error)}`);
    return EXIT.noOptimum;
  }
}

/** False if a solve found no optimum. A command's code is loaded only when it is run. */
async function perform(command: Command, terminal: Terminal): Promise<boolean> {
  switch (command.name) {
    case "solve":
      return (await import("./solve-command")).solveFile(command, terminal);
    case "export":
      await (await import("./export-command")).exportFile(command, terminal);
      break;
    case "template":
      await (await import("./template-command")).writeTemplate(command, terminal);
      break;
    case "help":
      terminal.print(HELP);
      break;
    case "version":
      terminal.print(JSON.parse(readFileSync(path.join(__dirname, "../../package.json"), "utf8")).version);
  }
  return true;
}
