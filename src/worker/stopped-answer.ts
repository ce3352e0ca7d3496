import { describeOutcome } from "../fractional/messages";
import { planAt, toForm } from "../fractional/model";
import type { Progress, Ratio } from "../fractional/problem";
import type { Outcome, Plan } from "../fractional/result";
import type { Answer, Task } from "../fractional/task";

/** The answer of a solve whose worker was ended: what it had reported by then. Its log went with the worker. */
export function stoppedAnswer(task: Task, { x, bound, pivots }: Progress, reason: "cancelled" | "time-limit"): Answer {
  if (task.kind === "efficiency") {
    return { status: "stopped", message: "The scoring was stopped.", scores: [], units: [] };
  }
  const { problem } = task;
  const ratios = "ratios" in problem ? problem.ratios : [problem];
  const isWorse = (a: Plan, b: Plan) => (problem.goal === "max" ? a.value < b.value : a.value > b.value);
  const plan = x && ratios.map((ratio) => planOf(ratio, x)).reduce((a, b) => (isWorse(b, a) ? b : a));
  const outcome: Outcome = { status: "stopped", reason, ...plan, ...(bound !== undefined && { bound }) };
  // Only whole-number models, which always use Dinkelbach's method, report a plan and then never pause.
  const method = "dinkelbach";
  return { ...outcome, message: describeOutcome(problem, outcome), method, log: { method, steps: [], pivots } };
}

function planOf({ numerator, denominator }: Ratio, x: number[]): Plan {
  return planAt({ numerator: toForm(numerator), denominator: toForm(denominator) }, x);
}
