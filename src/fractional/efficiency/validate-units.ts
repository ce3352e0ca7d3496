import type { EfficiencyOptions, Units } from "../problem";
import { needArray, needNumbers, needObject, needOneOf, ProblemError, refuse, validateOptions } from "../validate";

export function validateUnits(units: unknown): asserts units is Units {
  needObject(units, "units");
  const inputs = needTable(units.inputs, "inputs");
  const outputs = needTable(units.outputs, "outputs");
  if (outputs.length !== inputs.length) {
    throw new ProblemError("outputs", `must have one row for each unit: ${inputs.length}, not ${outputs.length}`);
  }
  const idle = inputs.findIndex((row) => row.every((amount) => amount === 0));
  if (idle >= 0)
    throw new ProblemError(`inputs[${idle}]`, "must not be all zero: a unit that uses nothing has no score");
}

export function validateEfficiencyOptions(options: unknown): asserts options is EfficiencyOptions {
  needObject(options, "options");
  const { returns, orientation } = options;
  if (returns !== undefined) needOneOf(returns, ["constant", "variable"], "returns");
  if (orientation !== undefined) needOneOf(orientation, ["input", "output"], "orientation");
  validateOptions(options);
}

function needTable(table: unknown, field: string): unknown[][] {
  needArray(table, field);
  if (table.length === 0) throw new ProblemError(field, "must hold at least one row");
  let width: number | undefined;
  return Array.from(table, (row, unit) => {
    // Naming every row would take longer than checking it.
    if (!Array.isArray(row)) needArray(row, `${field}[${unit}]`);
    width ??= row.length;
    if (width === 0) throw new ProblemError(`${field}[${unit}]`, "must hold at least one number");
    needNumbers(row, width, "column", () => `${field}[${unit}]`);
    const negative = row.findIndex((amount) => Number(amount) < 0);
    if (negative >= 0) refuse(`${field}[${unit}][${negative}]`, "0 or more", row[negative]);
    return row;
  });
}
