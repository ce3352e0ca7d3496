import { validateEfficiencyOptions, validateUnits } from "../fractional/efficiency/validate-units";
import { constraintName, variableName } from "../fractional/messages";
import type { Task } from "../fractional/task";
import { validateMaxMin, validateProblem } from "../fractional/validate";
import { InputError, messageOf } from "../sheet/fault";
import type { Labels, SheetModel } from "../sheet/model";
import { decodeFile } from "./decode-text";

/** A `Problem`, a `MaxMinProblem` or `Units` in JSON, as a model that has no cells. */
export function readJsonModel(bytes: Uint8Array, name: string): SheetModel {
  const task = taskOf(parse(decodeFile(bytes)));
  return {
    sheet: name,
    task,
    labels: labelsOf(task),
    inputs: [],
    outputs: { solution: [] },
    notes: [],
    constraintCells: () => undefined,
    variableCells: () => undefined,
  };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`The file is not valid JSON: ${messageOf(error)}`);
  }
}

function taskOf(data: unknown): Task {
  const has = (field: string) => typeof data === "object" && data !== null && field in data;
  if (has("inputs") || has("outputs")) {
    validateEfficiencyOptions(data);
    const { returns, orientation } = data;
    validateUnits(data);
    return { kind: "efficiency", units: data, returns, orientation };
  }
  if (has("ratios")) {
    validateMaxMin(data);
    return { kind: "max-min", problem: data };
  }
  validateProblem(data);
  return { kind: "ratio", problem: data };
}

function labelsOf(task: Task): Labels {
  const plain = { numerator: "Numerator", denominator: "Denominator", variables: [], constraints: [] };
  const numbered = (word: string, items: readonly unknown[]) => items.map((_, k) => `${word} ${k + 1}`);
  if (task.kind === "efficiency") {
    const { inputs, outputs } = task.units;
    const units = numbered("Unit", inputs);
    return {
      ...plain,
      efficiency: { units, inputs: numbered("Input", inputs[0]), outputs: numbered("Output", outputs[0]) },
    };
  }

  const { numerator } = task.kind === "ratio" ? task.problem : task.problem.ratios[0];
  return {
    ...plain,
    variables: numerator.coefficients.map((_, j) => variableName(task.problem, j)),
    constraints: task.problem.constraints.map((_, i) => constraintName(task.problem, i)),
    ratios: task.kind === "max-min" ? numbered("Ratio", task.problem.ratios) : undefined,
  };
}
