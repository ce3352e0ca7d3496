import { ints } from "../simplex/arrays";
import type { MaxMinProblem, Problem, SolveOptions } from "./problem";

/** A problem or an option is malformed. The message starts with the field. */
export class ProblemError extends Error {
  override readonly name = "ProblemError";

  constructor(
    readonly field: string,
    complaint: string,
  ) {
    super(`${field} ${complaint}.`);
  }
}

type Fields = Record<string, unknown>;

export const METHODS = ["auto", "charnes-cooper", "dinkelbach"] as const;
const SENSES: readonly unknown[] = ["<=", ">=", "="];

export function validateProblem(problem: unknown): asserts problem is Problem {
  needObject(problem, "problem");
  needOneOf(problem.goal, ["max", "min"], "goal");
  validateRegion(problem, validateRatio(problem, ""));
}

export function validateMaxMin(problem: unknown): asserts problem is MaxMinProblem {
  needObject(problem, "problem");
  needOneOf(problem.goal, ["max", "min"], "goal");
  const { ratios } = problem;
  needArray(ratios, "ratios");
  let n: number | undefined;
  for (const [k, ratio] of ratios.entries()) {
    needObject(ratio, `ratios[${k}]`);
    n = validateRatio(ratio, `ratios[${k}].`, n);
  }
  if (n === undefined) throw new ProblemError("ratios", "must hold at least one ratio");
  validateRegion(problem, n);
}

export function validateOptions(options: unknown): asserts options is SolveOptions {
  needObject(options, "options");
  const { method, timeLimit, signal, onProgress, explain } = options;
  if (method !== undefined) needOneOf(method, METHODS, "method");
  if (timeLimit !== undefined && !(typeof timeLimit === "number" && timeLimit >= 0)) {
    refuse("timeLimit", "a number of seconds, 0 or more", timeLimit);
  }
  if (signal !== undefined && !(isObject(signal) && "aborted" in signal)) refuse("signal", "an AbortSignal", signal);
  if (onProgress !== undefined && typeof onProgress !== "function") refuse("onProgress", "a function", onProgress);
  if (explain !== undefined && typeof explain !== "boolean") refuse("explain", "true or false", explain);
}

/** Returns the number of variables. */
function validateRatio({ numerator, denominator }: Fields, prefix: string, n?: number): number {
  return validateAffine(denominator, `${prefix}denominator`, validateAffine(numerator, `${prefix}numerator`, n));
}

function validateAffine(affine: unknown, field: string, n?: number): number {
  needObject(affine, field);
  const { coefficients, constant } = affine;
  needArray(coefficients, `${field}.coefficients`);
  if (coefficients.length === 0) throw new ProblemError(`${field}.coefficients`, "must hold at least one number");
  needNumbers(coefficients, n ?? coefficients.length, "variable", () => `${field}.coefficients`);
  if (constant !== undefined && !Number.isFinite(constant)) refuse(`${field}.constant`, "a finite number", constant);
  return coefficients.length;
}

// Field names are built only on failure from here on, since there may be a million rows and variables.
function validateRegion({ constraints, variables }: Fields, n: number): void {
  needArray(constraints, "constraints");
  const lastRow = ints(n).fill(-1);
  for (let i = 0; i < constraints.length; i++) validateConstraint(constraints[i], i, lastRow);
  if (variables === undefined) return;
  needArray(variables, "variables");
  needLength(variables, n, "variable", () => "variables");
  for (let j = 0; j < n; j++) validateVariable(variables[j], j);
}

/** `lastRow` has, for each variable, the last sparse row that named it. */
function validateConstraint(constraint: unknown, i: number, lastRow: Int32Array): void {
  const field = (part: string) => `constraints[${i}]${part}`;
  if (!isObject(constraint)) refuse(field(""), "an object", constraint);
  const { name, coefficients, sense, rhs } = constraint;
  if (name !== undefined && typeof name !== "string") refuse(field(".name"), "text", name);
  if (!SENSES.includes(sense)) needOneOf(sense, SENSES, field(".sense"));
  if (!Number.isFinite(rhs)) refuse(field(".rhs"), "a finite number", rhs);
  if (Array.isArray(coefficients)) {
    return needNumbers(coefficients, lastRow.length, "variable", () => field(".coefficients"));
  }
  if (!isObject(coefficients)) refuse(field(".coefficients"), "an array, or { indices, values }", coefficients);
  const { indices, values } = coefficients;
  if (!Array.isArray(indices)) refuse(field(".coefficients.indices"), "an array", indices);
  if (!Array.isArray(values)) refuse(field(".coefficients.values"), "an array", values);
  needNumbers(values, indices.length, "index", () => field(".coefficients.values"));
  const k = firstBadIndex(indices, i, lastRow);
  if (k < 0) return;
  const wanted = `a whole number from 0 to ${lastRow.length - 1} that the row has not used already`;
  refuse(field(`.coefficients.indices[${k}]`), wanted, indices[k]);
}

function firstBadIndex(indices: unknown[], row: number, lastRow: Int32Array): number {
  for (let k = 0; k < indices.length; k++) {
    const j = indices[k];
    if (typeof j !== "number" || j >>> 0 !== j || j >= lastRow.length || lastRow[j] === row) return k;
    lastRow[j] = row;
  }
  return -1;
}

function validateVariable(variable: unknown, j: number): void {
  if (!isObject(variable)) refuse(`variables[${j}]`, "an object", variable);
  const { name, lower, upper, integer } = variable;
  if (name !== undefined && typeof name !== "string") refuse(`variables[${j}].name`, "text", name);
  if (!isBound(lower, -Infinity)) refuse(`variables[${j}].lower`, "a number or null", lower);
  if (!isBound(upper, Infinity)) refuse(`variables[${j}].upper`, "a number or null", upper);
  if (integer !== undefined && typeof integer !== "boolean") {
    refuse(`variables[${j}].integer`, "true or false", integer);
  }
}

function isBound(bound: unknown, none: number): boolean {
  return bound === undefined || bound === null || bound === none || Number.isFinite(bound);
}

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function needObject(value: unknown, field: string): asserts value is Fields {
  if (!isObject(value)) refuse(field, "an object", value);
}

export function needArray(value: unknown, field: string): asserts value is unknown[] {
  if (!Array.isArray(value)) refuse(field, "an array", value);
}

export function needOneOf(value: unknown, choices: readonly unknown[], field: string): void {
  if (!choices.includes(value)) refuse(field, `one of ${choices.map(show).join(", ")}`, value);
}

function needLength(values: unknown[], length: number, each: string, field: () => string): void {
  if (values.length === length) return;
  throw new ProblemError(field(), `must have one entry for each ${each}: ${length}, not ${values.length}`);
}

export function needNumbers(values: unknown[], length: number, each: string, field: () => string): void {
  needLength(values, length, each, field);
  for (let k = 0; k < length; k++) {
    if (!Number.isFinite(values[k])) refuse(`${field()}[${k}]`, "a finite number", values[k]);
  }
}

export function refuse(field: string, wanted: string, found: unknown): never {
  throw new ProblemError(field, `must be ${wanted}, but is ${show(found)}`);
}

function show(value: unknown): string {
  if (value === undefined) return "missing";
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  return isObject(value) ? "an object" : String(value);
}
