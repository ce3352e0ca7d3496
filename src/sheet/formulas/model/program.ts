import type { Affine, Constraint, Goal, Problem, Sense, Variable } from "../../../fractional/problem";
import { InputError } from "../../fault";
import { Linear, constantOf, expand, foldSums, partsFirst, type Term } from "../algebra/linear";

/** `excess` is at most, exactly or at least zero. */
export interface Row {
  readonly excess: Term;
  readonly sense: Sense;
}

interface Objective {
  readonly goal: Goal;
  readonly numerator: Term;
  readonly denominator: Term;
}

// Rows are written out in full until they hold this many coefficients beyond a multiple of what the formulas do.
const FREE_COEFFICIENTS = 200_000;
const MOST_GROWTH = 10;

// Past that, a shared sum of more terms than this becomes a variable.
const LONGEST_SUBTOTAL = 15;

/**
 * Writes sums out as coefficients. n running totals would hold n²/2 of them, so in a large model some shared sums
 * become variables of their own. These subtotals follow the given variables, and their definitions follow the rows.
 */
export function toProblem(objective: Objective, rows: readonly Row[], given: readonly Variable[]): Problem {
  const subtotals = chooseSubtotals(rows.map(({ excess }) => excess));
  const standIns = new Map(subtotals.map((sum, k) => [sum, given.length + k]));
  const size = given.length + subtotals.length;
  return {
    goal: objective.goal,
    numerator: toAffine(objective.numerator, size),
    denominator: toAffine(objective.denominator, size),
    constraints: [
      ...rows.map(({ excess, sense }) => toConstraint(expand(excess, standIns), sense, 0 - constantOf(excess))),
      ...subtotals.map((sum, k) => toConstraint(expand(sum, standIns).set(given.length + k, -1), "=", 0)),
    ],
    variables: [...given, ...subtotals.map(() => ({ lower: null }))],
  };
}

function chooseSubtotals(roots: readonly Term[]): Linear[] {
  const sums = partsFirst(roots.filter((root) => root instanceof Linear));
  const uses = new Map<number | Linear, number>();
  let links = 0;
  for (const { parts } of sums) {
    links += parts.length;
    for (const part of parts) if (part instanceof Linear) uses.set(part, (uses.get(part) ?? 0) + 1);
  }
  const terms = ({ parts }: Linear, known: (part: Linear) => number) =>
    parts.reduce<number>((count, part) => count + (part instanceof Linear ? known(part) : 1), 0);

  const inFull = foldSums<number>(roots, (sum, known) => Math.min(links, terms(sum, known)));
  const coefficients = roots.reduce<number>((count, root) => count + (root instanceof Linear ? inFull(root) : 0), 0);
  if (coefficients <= FREE_COEFFICIENTS + MOST_GROWTH * links) return [];

  const chosen: Linear[] = [];
  foldSums<number>(roots, (sum, known) => {
    const count = terms(sum, known);
    if (count <= LONGEST_SUBTOTAL || (uses.get(sum) ?? 0) < 2) return count;
    chosen.push(sum);
    return 1;
  });
  return chosen;
}

function toAffine(term: Term, size: number): Affine {
  const coefficients = new Array<number>(size).fill(0);
  for (const [j, coefficient] of expand(term)) coefficients[j] = finite(coefficient);
  return { coefficients, constant: finite(constantOf(term)) };
}

function toConstraint(row: ReadonlyMap<number, number>, sense: Sense, rhs: number): Constraint {
  const indices = [...row.keys()].sort((a, b) => a - b);
  return { coefficients: { indices, values: indices.map((j) => finite(row.get(j) ?? 0)) }, sense, rhs: finite(rhs) };
}

function finite(number: number): number {
  if (Number.isFinite(number)) return number;
  throw new InputError("The model's formulas multiply up to a number too large to hold. Use larger units.");
}
