// Every sentence that a result carries, in one place.
import { listed } from "./listed";
import type { Problem } from "./problem";
import type { Outcome } from "./result";

/** Where the names of a model's variables and constraints are found. */
export interface Names {
  readonly variables?: readonly { readonly name?: string }[];
  readonly constraints?: readonly { readonly name?: string }[];
}

// A sentence that names more is no longer read.
const MOST_NAMES = 4;

export function variableName({ variables }: Names, j: number): string {
  return variables?.[j]?.name || `x${j + 1}`;
}

export function constraintName({ constraints }: Names, i: number): string {
  return constraints?.[i]?.name || `Constraint ${i + 1}`;
}

/** This many significant digits, but every digit of a large number's whole part. */
export function formatNumber(value: number, digits = 6): string {
  const large = Math.abs(value) >= 10 ** digits && Math.abs(value) < 1e15;
  return String(large ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** What happened and what to do about it, for a business user. */
export function describeOutcome(problem: Names & Pick<Problem, "goal">, outcome: Outcome): string {
  const best = problem.goal === "max" ? "highest" : "lowest";
  const improve = problem.goal === "max" ? "rise" : "fall";
  switch (outcome.status) {
    case "optimal": {
      const [value, top, bottom] = [outcome.value, outcome.numerator, outcome.denominator].map((number) =>
        formatNumber(number),
      );
      const sentence = `The ${best} ratio is ${value}, from a numerator of ${top} and a denominator of ${bottom}.`;
      return [sentence, ...roundingNotes(outcome)].join(" ");
    }
    case "unattained": {
      const moving = outcome.direction.flatMap((rate, j) => (rate === 0 ? [] : [j]));
      return (
        `The ratio gets ever closer to ${formatNumber(outcome.value)} as ${runAway(problem, moving, outcome.direction)}, ` +
        `but no plan reaches it. Add a limit, such as a capacity or a budget, to get a best plan.`
      );
    }
    case "unbounded":
      return outcome.cause === "ray"
        ? `There is no ${best} ratio: it can ${improve} for ever as ${runAway(problem, outcome.variables, outcome.direction)}. ` +
            `Add the limit that is missing, such as a capacity or a budget.`
        : `There is no ${best} ratio: it can ${improve} for ever as the denominator, which depends on ` +
            `${listNames(problem, outcome.variables)}, nears zero. Add a fixed amount to the denominator, or a minimum for it.`;
    case "infeasible":
      return "No plan meets all the constraints and bounds at once. Check each limit and its direction, or relax one.";
    case "bad-denominator":
      return outcome.zero
        ? "The denominator is zero for every allowed plan, so there is no ratio. Check its coefficients and its constant."
        : "The denominator is positive for some allowed plans and negative for others, so the ratio has no best value. " +
            "Add a constraint that keeps the denominator above zero.";
    case "stopped": {
      const why = outcome.reason === "cancelled" ? "The solve was cancelled" : "The time limit was reached";
      if (outcome.value === undefined) return `${why} before any plan was found.`;
      return `${why}. The best plan so far has a ratio of ${formatNumber(outcome.value)}, and a better one may exist.`;
    }
    case "failed":
      return (
        `No answer is given, because the arithmetic could not be trusted: ${outcome.reason}. ` +
        `Look for numbers of wildly different sizes, and for constraints that nearly repeat one another.`
      );
  }
}

/** A warning if an optimum has few sure digits, and otherwise nothing. */
export function roundingNotes({ sureDigits }: { status: string; sureDigits?: number }): string[] {
  if (sureDigits === undefined) return [];
  const sure = ["None of the ratio's digits is", "Only the ratio's first digit is"][sureDigits];
  return [
    `${sure ?? `Only the ratio's first ${sureDigits} digits are`} sure, because it rests on a small difference between ` +
      `much larger numbers. Look for huge limits, and for constraints that nearly repeat one another.`,
  ];
}

function runAway(names: Names, variables: readonly number[], direction?: readonly number[]): string {
  const falling = variables.filter((j) => direction && direction[j] < 0).length;
  const verb = falling === 0 ? "grow" : falling === variables.length ? "fall" : "move";
  return `${listNames(names, variables)} ${verb}${variables.length === 1 ? "s" : ""} without limit`;
}

function listNames(names: Names, variables: readonly number[]): string {
  const shown = variables.slice(0, variables.length > MOST_NAMES ? MOST_NAMES - 1 : MOST_NAMES);
  const words = shown.map((j) => variableName(names, j));
  if (shown.length < variables.length) words.push(`${variables.length - shown.length} others`);
  return listed(words);
}
