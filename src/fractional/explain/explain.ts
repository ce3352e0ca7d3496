import type { Budget } from "../../simplex/budget";
import { chooseSolver } from "../../simplex/choose-solver";
import { Mip } from "../integer/mip";
import { hasWholeVariables, wholeFlags } from "../integer/whole-variables";
import { toForm, toModel, toPolyhedron } from "../model";
import type { MaxMinProblem, Problem } from "../problem";
import type { Outcome, Plan } from "../result";
import { StandardForm } from "../standard-form";
import type { Answer, Task } from "../task";
import { CAVEATS } from "./caveats";
import { allMembers, describeConflict, findConflict, findWholeConflict, type Found } from "./conflict";
import type { Explanation } from "./explanation";
import { explainExtremes } from "./extremes";
import { Interruption } from "./interruption";
import { explainRepair } from "./repair";
import { awayFromZero, boundsAgainst, explainRunaway, explainVanishing, rayOf } from "./runaway";
import { explainPrices } from "./sensitivity";
import { explainSeveral } from "./several-ratios";
import { explainTradeOff } from "./trade-off";

// A whole-number search can take for ever, and no one part of an explanation is worth a longer wait.
const WHOLE_NUMBER_SECONDS = 10;

/** One part of an explanation. It stands or falls apart from the others. */
interface Part {
  /** Completes "…to find". */
  readonly name: string;
  readonly wholeNumbers?: boolean;
  readonly find: (budget: Budget) => Explanation | Promise<Explanation>;
}

/** Says why an answer is what it is. If the budget runs out, it gives the parts that were finished. */
export async function explain(task: Task, answer: Answer, budget: Budget): Promise<Explanation> {
  const explanation: Explanation = {};
  const caveats: string[] = [];
  const parts = task.kind === "efficiency" || "scores" in answer ? [] : partsFor(task.problem, answer);
  for (const { name, wholeNumbers, find } of parts) {
    try {
      if (!(await budget.pause())) throw new Interruption("stopped");
      const found = await find(wholeNumbers ? budget.portion(WHOLE_NUMBER_SECONDS) : budget);
      Object.assign(explanation, found);
      caveats.push(...(found.caveats ?? []));
    } catch (error) {
      if (!(error instanceof Interruption)) throw error;
      if (budget.spent) return { ...explanation, caveats: [...caveats, CAVEATS.stopped] };
      caveats.push(error.reason === "failed" ? CAVEATS.failed(name) : CAVEATS.slowWholeNumbers(name));
    }
  }
  return { ...explanation, caveats };
}

function partsFor(problem: Problem | MaxMinProblem, outcome: Outcome): Part[] {
  switch (outcome.status) {
    case "optimal":
      return "ratios" in problem ? [severalPart(problem, outcome)] : optimumParts(problem, outcome);
    case "infeasible":
      return infeasibleParts(problem);
    case "unbounded":
    case "unattained":
      return [{ name: "the limits that are missing", find: (budget) => explainEscape(problem, outcome, budget) }];
    case "bad-denominator": {
      const { positive, ratio = 0 } = outcome;
      const { denominator } = "ratios" in problem ? problem.ratios[ratio] : problem;
      return positive
        ? [{ name: "a remedy", find: () => ({ remedy: awayFromZero(toForm(denominator), positive) }) }]
        : [];
    }
    default:
      return [];
  }
}

const NO_PRICES: Part = { name: "prices", find: () => ({ caveats: [CAVEATS.wholeNumbers] }) };

function severalPart(problem: MaxMinProblem, best: Plan): Part {
  return hasWholeVariables(problem)
    ? NO_PRICES
    : { name: "prices", find: (budget) => explainSeveral(problem, best, budget) };
}

function optimumParts(problem: Problem, plan: Plan): Part[] {
  const form = new StandardForm(toModel(problem), plan.denominator > 0 ? 1 : -1);
  const { polyhedron } = form;
  const best = form.visit(Float64Array.from(plan.x));
  const whole = wholeFlags(problem);
  const extremes = "the plans to compare this one with";
  if (whole.includes(1)) {
    const find = (budget: Budget) => explainExtremes(new Mip(polyhedron, whole, budget), form, best);
    return [NO_PRICES, { name: extremes, wholeNumbers: true, find }];
  }
  return [
    { name: "prices and ranges", find: (budget) => explainPrices(problem, form, plan.x, budget) },
    { name: extremes, find: (budget) => explainExtremes(chooseSolver(polyhedron, budget), form, best) },
    { name: "the trade-off curve", find: (budget) => explainTradeOff(form, best, budget) },
  ];
}

function infeasibleParts(problem: Problem | MaxMinProblem): Part[] {
  const { numerator } = "ratios" in problem ? problem.ratios[0] : problem;
  const polyhedron = toPolyhedron(problem, numerator.coefficients.length);
  const whole = wholeFlags(problem);
  const wholeNumbers = whole.includes(1);
  const name = "the limits in conflict";
  // With whole numbers, the conflict among fractions is where the search starts, and what stays if it takes too long.
  let found: Found | undefined;
  const amongFractions = async (budget: Budget) => {
    found = await findConflict(polyhedron, problem.constraints, budget);
    if (!found && !wholeNumbers) throw new Interruption("failed");
    return found ? describeConflict(polyhedron, found) : { caveats: [CAVEATS.onlyWholeNumbers] };
  };
  const amongWholeNumbers = async (budget: Budget) =>
    describeConflict(
      polyhedron,
      await findWholeConflict(polyhedron, whole, found?.members ?? allMembers(polyhedron), budget),
    );
  return [
    { name, find: amongFractions },
    ...(wholeNumbers ? [{ name: "the fewest limits in conflict", wholeNumbers, find: amongWholeNumbers }] : []),
    { name: "the smallest change of limits", wholeNumbers, find: (budget) => explainRepair(polyhedron, whole, budget) },
  ];
}

async function explainEscape(problem: Problem | MaxMinProblem, outcome: Outcome, budget: Budget): Promise<Explanation> {
  const ray = rayOf(outcome);
  if ("ratios" in problem) return ray ? { missingBounds: boundsAgainst(ray) } : {};
  const model = toModel(problem);
  return ray ? explainRunaway(model, ray, budget) : explainVanishing(model.denominator, model.polyhedron, budget);
}
