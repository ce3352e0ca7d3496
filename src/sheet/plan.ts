import type { Plan } from "../fractional/result";
import type { Answer } from "../fractional/task";

/** The plan that an answer offers: the optimum, or the best found before a stop. Other points are only evidence. */
export function planOf(answer: Answer): Plan | undefined {
  if ("scores" in answer || (answer.status !== "optimal" && answer.status !== "stopped")) return undefined;
  const { value, x, numerator, denominator } = answer;
  const isWhole = value !== undefined && x !== undefined && numerator !== undefined && denominator !== undefined;
  return isWhole ? { value, x, numerator, denominator } : undefined;
}
