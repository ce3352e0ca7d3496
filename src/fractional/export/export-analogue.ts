import { Budget } from "../../simplex/budget";
import { chooseSolver } from "../../simplex/choose-solver";
import { transpose } from "../../simplex/matrix";
import { buildAnalogue, homogenise, type LimitRow } from "../analogue";
import { denominatorSign, seekPositive } from "../denominator";
import { hasWholeVariables } from "../integer/whole-variables";
import { describeOutcome } from "../messages";
import { type Model, negate, toArray, toModel } from "../model";
import type { Problem } from "../problem";
import type { Outcome } from "../result";
import { toOutcome } from "../endings";
import { ProblemError, validateProblem } from "../validate";
import { type NamedProgram, writeLp, writeMps } from "./program-file";

// Enough of a label to know it by, and short enough for every reader.
const LONGEST_LABEL = 32;
const SIDES = { "<=": "max", ">=": "min", "=": "fix" };

/**
 * The Charnes-Cooper linear analogue as the text of an LP or MPS file. Its optimum is the best ratio, and x = t / t0.
 * Rejects with a `ProblemError` if the model has no such analogue.
 */
export async function exportAnalogue(problem: Problem, format: "lp" | "mps"): Promise<string> {
  validateProblem(problem);
  if (hasWholeVariables(problem)) {
    throw refusal("Whole numbers do not stay whole when they are divided by the denominator");
  }
  const model = toModel(problem);
  const sign = await signOf(model);
  if (typeof sign !== "number") throw refusal(describeOutcome(problem, sign).replace(/\.$/, ""));
  const program = nameAnalogue(problem, model, sign);
  return format === "lp" ? writeLp(program) : writeMps(program);
}

function refusal(reason: string): ProblemError {
  return new ProblemError("The model", `has no linear analogue. ${reason}`);
}

/** The denominator's sign, or why it has none. With no feasible plan, the analogue could still have an optimum. */
async function signOf({ denominator, polyhedron }: Model): Promise<1 | -1 | Outcome> {
  const budget = new Budget();
  const lp = chooseSolver(polyhedron, budget);
  const signed = await denominatorSign(denominator, polyhedron, lp);
  if (signed.status !== "signed") return toOutcome(signed, budget);
  const peak = await seekPositive(signed.sign > 0 ? denominator : negate(denominator), polyhedron, lp);
  if (peak.status !== "found") return toOutcome(peak, budget);
  return peak.positive ? signed.sign : { status: "bad-denominator", zero: toArray(peak.x) };
}

function nameAnalogue(problem: Problem, model: Model, sign: 1 | -1): NamedProgram {
  const [numerator, denominator] = [model.numerator, model.denominator].map((form) => (sign > 0 ? form : negate(form)));
  const { polyhedron, rows } = buildAnalogue(model.polyhedron, denominator);
  const { start, index, value } = transpose(polyhedron.matrix);
  const termsOf = (i: number) =>
    Array.from(index.subarray(start[i], start[i + 1]), (column, k) => ({ column, value: value[start[i] + k] }));
  const columnName = (j: number) => safeName(`t${j}`, problem.variables?.[j - 1]?.name);
  const rowName = ({ of, index, sense }: LimitRow) =>
    of === "constraint"
      ? safeName(`c${index + 1}`, problem.constraints[index].name)
      : `${SIDES[sense]}_${columnName(index + 1)}`;
  return {
    notes: [
      "The Charnes-Cooper linear analogue of a ratio model, written by LFP Solver.",
      "Its optimum is the best ratio. Variable j of the plan is tj / t0.",
    ],
    goal: problem.goal,
    columns: Array.from(homogenise(numerator), (cost, j) => ({
      name: columnName(j),
      cost,
      nonNegative: polyhedron.lower[j] === 0,
      nonPositive: polyhedron.upper[j] === 0,
    })),
    rows: [
      ...rows.map((row, i) => ({ name: rowName(row), terms: termsOf(i), sense: row.sense, rhs: 0 })),
      { name: "denominator", terms: termsOf(rows.length), sense: "=", rhs: 1 },
    ],
  };
}

/** The prefix keeps names apart, and away from keywords and numbers. The label keeps its letters and digits. */
function safeName(prefix: string, label = ""): string {
  const plain = label.normalize("NFKD").replace(/\p{M}/gu, "");
  const words = plain.match(/[A-Za-z0-9]+/g) ?? [];
  return [prefix, ...words].join("_").slice(0, prefix.length + 1 + LONGEST_LABEL);
}
