import { parseArgs } from "node:util";
import type { SolveOptions } from "../fractional/problem";
import { METHODS } from "../fractional/validate";
import { InputError } from "../sheet/fault";
import type { TransportSize } from "../templates/template";

/** A file, and which model to take from it. */
export interface ModelChoice {
  readonly file: string;
  readonly sheet?: string;
  readonly swap: boolean;
}

export interface SolveCommand extends ModelChoice, Pick<SolveOptions, "method" | "timeLimit" | "explain"> {
  readonly out?: string;
  readonly json: boolean;
  readonly replaceFormulas: boolean;
}

export interface ExportCommand extends ModelChoice {
  readonly out?: string;
}

export interface TemplateCommand {
  readonly id?: string;
  readonly out?: string;
  readonly size?: TransportSize;
}

export type Command =
  | ({ readonly name: "solve" } & SolveCommand)
  | ({ readonly name: "export" } & ExportCommand)
  | ({ readonly name: "template" } & TemplateCommand)
  | { readonly name: "help" | "version" };

const TAKES_VALUE = ["sheet", "method", "time-limit", "out", "size"];
const OPTIONS = {
  solve: ["sheet", "swap", "method", "time-limit", "explain", "json", "out", "replace-formulas"],
  export: ["sheet", "swap", "out"],
  template: ["out", "size"],
};
type Given = ReadonlyMap<string, string | undefined>;

export function readArguments(words: readonly string[]): Command {
  const { given, operands } = split(words);
  const [name = "help", subject, extra] = operands;
  if (given.has("version") || given.has("v")) return { name: "version" };
  if (given.has("help") || given.has("h") || name === "help") return { name: "help" };
  if (name !== "solve" && name !== "export" && name !== "template") {
    throw misuse(`There is no command "${name}". The commands are solve, template and export.`);
  }
  checkOptions(name, given);
  if (extra !== undefined) throw misuse(`"${extra}" is one word too many. Put a name with spaces in quotes.`);

  const out = given.get("out");
  if (name === "template") return { name, id: subject, out, size: sizeOf(given.get("size")) };
  if (subject === undefined) throw misuse(`Name a file, as in: lfp ${name} book.xlsx`);
  const choice = { file: subject, sheet: given.get("sheet"), swap: given.has("swap"), out };
  if (name === "export") return { name, ...choice };
  return {
    name,
    ...choice,
    method: methodOf(given.get("method")),
    timeLimit: secondsOf(given.get("time-limit")),
    explain: given.has("explain"),
    json: given.has("json"),
    replaceFormulas: given.has("replace-formulas"),
  };
}

/** Not strict, because Node's own complaints are written for programmers. */
function split(words: readonly string[]): { given: Given; operands: (string | undefined)[] } {
  const options = Object.fromEntries(TAKES_VALUE.map((option) => [option, { type: "string" } as const]));
  const { tokens, positionals } = parseArgs({ args: [...words], options, strict: false, tokens: true });
  const given = tokens.flatMap((token) => (token.kind === "option" ? [[token.name, token.value] as const] : []));
  return { given: new Map(given), operands: positionals };
}

function checkOptions(command: keyof typeof OPTIONS, given: Given): void {
  for (const [option, value] of given) {
    if (!OPTIONS[command].includes(option)) throw misuse(`lfp ${command} has no option --${option}.`);
    if (TAKES_VALUE.includes(option)) {
      if (!value || value.startsWith("--")) throw misuse(`--${option} needs a value.`);
    } else if (value !== undefined) throw misuse(`--${option} takes no value.`);
  }
}

function methodOf(word: string | undefined): SolveOptions["method"] {
  const method = METHODS.find((known) => known === word?.toLowerCase());
  if (word && !method) throw misuse(`There is no method "${word}". Choose from ${METHODS.join(", ")}.`);
  return method;
}

function secondsOf(word: string | undefined): number | undefined {
  if (word === undefined) return undefined;
  if (Number(word) > 0) return Number(word);
  throw misuse(`--time-limit needs a number of seconds above 0, not "${word}".`);
}

function sizeOf(word: string | undefined): TransportSize | undefined {
  if (word === undefined) return undefined;
  const size = /^(\d+)[x×](\d+)$/i.exec(word);
  if (!size) throw misuse(`--size needs the sources and destinations, as in 5x8, not "${word}".`);
  return { sources: Number(size[1]), destinations: Number(size[2]) };
}

function misuse(message: string): InputError {
  return new InputError(`${message}\nlfp --help shows the commands, with examples.`);
}
