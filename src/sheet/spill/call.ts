import type { Method } from "../../fractional/problem";
import { InputError } from "../fault";
import { MAX_INPUT_CELLS } from "../limits";
import type { SheetModel } from "../model";
import type { Layout, Role } from "../names/roles";
import { sum } from "../numbers";
import { costOf } from "../plain-data";
import { Block } from "../read/block";
import { interpret } from "../read/interpret";
import { FAULTS, NOTES } from "../read/messages";
import type { Arrangement } from "../read/parts";
import { Reading, type Blocks } from "../read/reading";
import { readChoice } from "../read/scalars";
import { parseMethod } from "../read/words";
import { parseArea } from "../reference";
import { mapInTurns } from "../turns";
import type { CellValue, Culture, Grid } from "../workbook";

interface Signature {
  readonly layout: Layout;
  /** Each argument's name, and the input that it is. */
  readonly parameters: Readonly<Record<string, Role | "method">>;
  readonly required: number;
}

const SIGNATURES = {
  ratio: {
    layout: "table",
    parameters: {
      numerator: "numerator",
      denominator: "denominator",
      constraints: "constraints",
      sense: "sense",
      rhs: "rhs",
      goal: "goal",
      method: "method",
      lower: "lower",
      upper: "upper",
      integer: "integer",
    },
    required: 4,
  },
  transport: {
    layout: "transport",
    parameters: { profit: "numerator", cost: "denominator", supply: "supply", demand: "demand", goal: "goal" },
    required: 4,
  },
  efficiency: {
    layout: "efficiency",
    parameters: { inputs: "inputs", outputs: "outputs", returns: "returns", orientation: "orientation" },
    required: 2,
  },
} as const satisfies Record<string, Signature>;

/** What a cell function was asked. */
export interface Call {
  readonly model: SheetModel;
  readonly method: "auto" | Method;
  readonly arrangement: Arrangement;
  /** What a spill must say, because the answer may rest on a blank that arrived as 0. */
  readonly warning?: string;
}

interface CallContext {
  /** The address of each argument that is a range. */
  readonly addresses?: readonly (string | undefined)[];
  readonly culture?: Culture;
}

const NAMED_IN_A_WARNING = 5;

/** Reads a cell function's arguments as the pane reads ranges. Rejects with an `InputError` that has every fault. */
export async function readCall(
  kind: keyof typeof SIGNATURES,
  args: readonly unknown[],
  context: CallContext = {},
): Promise<Call> {
  const { layout, parameters, required }: Signature = SIGNATURES[kind];
  const names = Object.keys(parameters);
  checkSize(names, args);
  const given: Blocks & { method?: Block } = {};
  for (const [k, name] of names.entries()) {
    const block = await blockOf(name, args[k], context.addresses?.[k]);
    if (block) given[parameters[name]] = block;
  }
  const { method: methodCell, ...blocks } = given;

  const reading = new Reading(blocks, context.culture);
  const missing = names.slice(0, required).filter((name) => !given[parameters[name]]);
  for (const name of missing) reading.fault(FAULTS.missingArgument(name));
  const method = readChoice(reading, methodCell, "method", parseMethod) ?? "auto";
  const sheet = Object.values(blocks).find((block) => block.area)?.area?.sheet ?? "";
  const { model, arrangement } = await interpret(reading, layout, sheet, missing.length === 0);
  return { model, method, arrangement, warning: zeroBoundWarning(model) };
}

function checkSize(names: readonly string[], args: readonly unknown[]): void {
  const sizes = args.map((arg) => (Array.isArray(arg) ? arg.length * (Array.isArray(arg[0]) ? arg[0].length : 1) : 1));
  const total = sum(sizes);
  if (total > MAX_INPUT_CELLS)
    throw new InputError(FAULTS.tooManyCells(names[sizes.indexOf(Math.max(...sizes))], total));
}

async function blockOf(name: string, arg: unknown, addressText: string | undefined): Promise<Block | undefined> {
  const rows: unknown[] = Array.isArray(arg) ? arg : [arg];
  const grid: Grid = await mapInTurns(rows, costOf(rows[0]), (row) => (Array.isArray(row) ? row : [row]).map(cellOf));
  const [height, width] = [grid.length, grid[0]?.length ?? 0];
  // Excel may put the workbook's name in front, and leaves a sheet's name unquoted.
  const [, sheet, local] = /^'?(?:\[[^\]]*\])?(.+?)'?!([^!]+)$/.exec(addressText ?? "") ?? [];
  const parsed = sheet ? parseArea(local, sheet.replaceAll("''", "'")) : null;
  const area = parsed?.rows === height && parsed.columns === width ? parsed : undefined;
  const isOmitted = !area && height * width <= 1 && (grid[0]?.[0] ?? "") === "";
  return isOmitted ? undefined : Block.of({ name, area, grid, zeroMayBeBlank: true });
}

function cellOf(value: unknown): CellValue {
  if (value === null || value === undefined) return null;
  if (typeof value === "number" || typeof value === "string" || typeof value === "boolean") return value;
  const code = typeof value === "object" && ("code" in value ? value.code : "error" in value ? value.error : null);
  return { error: typeof code === "string" ? code : "#VALUE!" };
}

function zeroBoundWarning({ task, labels }: SheetModel): string | undefined {
  if (task.kind === "efficiency" || labels.transport) return undefined;
  const held = labels.variables.filter((_, j) => task.problem.variables?.[j].upper === 0);
  return held.length > 0
    ? NOTES.heldAtZero(held.slice(0, NAMED_IN_A_WARNING), held.length - NAMED_IN_A_WARNING)
    : undefined;
}
