import type { Budget } from "../../simplex/budget";
import { largestMagnitude } from "../../simplex/matrix";
import type { Ending } from "../endings";
import { toArray } from "../model";
import type { Outcome } from "../result";
import { ProblemError } from "../validate";

type Fields = Record<string, unknown>;

export function toOutcome(ending: Ending, budget: Budget): Outcome {
  return ending.status === "stopped"
    ? { status: "stopped", reason: budget.cancelled ? "cancelled" : "time-limit" }
    : ending;
}

export function directionOf(x: Float64Array): number[] {
  const largest = largestMagnitude(x);
  return toArray(x.map((rate) => rate / largest));
}

export function nonZeros(values: Float64Array): number[] {
  const found: number[] = [];
  for (let j = 0; j < values.length; j++) if (values[j] !== 0) found.push(j);
  return found;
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
