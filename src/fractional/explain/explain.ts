import type { Budget } from "../../simplex/budget";
import { Mip } from "../integer/mip";
import { hasWholeVariables, wholeFlags } from "../integer/whole-variables";
import { firstRatioOf } from "../max-min/max-min-model";
import { buildModel, toForm } from "../model";
import type { MaxMinProblem, Problem } from "../problem";
import type { Outcome, Plan } from "../result";
import { StandardForm } from "../standard-form";
import type { Answer, Task } from "../task";
import { CAVEATS } from "./caveats";
import { allMembers, describeConflict, findConflict, findWholeConflict, type Found } from "./conflict";
import type { Explanation } from "./explanation";
import { explainExtremes, pausing } from "./extremes";
import { finish, Interruption, solverFor } from "./interruption";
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
  const parts = task.kind === "efficiency" || "scores" in answer ? [] : partsFor(task.problem, answer, budget);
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

function partsFor(problem: Problem | MaxMinProblem, outcome: Outcome, budget: Budget): Part[] {
  switch (outcome.status) {
    case "optimal":
      return "ratios" in problem ? [severalPart(problem, outcome)] : optimumParts(problem, outcome, budget);
    case "infeasible":
      return infeasibleParts(problem, budget);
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

/** Work that several parts share, done when the first of them asks for it. */
function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => (made ??= make());
}

function optimumParts(problem: Problem, plan: Plan, overall: Budget): Part[] {
  const setting = once(async () => {
    const form = new StandardForm(await finish(overall, buildModel(problem, overall)), plan.denominator > 0 ? 1 : -1);
    return { form, best: form.visit(new Float64Array(plan.x)) };
  });
  const wholeNumbers = hasWholeVariables(problem);
  const extremes: Part = {
    name: "the plans to compare this one with",
    wholeNumbers,
    async find(budget) {
      const { form, best } = await setting();
      const { polyhedron } = form;
      const lp = wholeNumbers ? new Mip(polyhedron, wholeFlags(problem), budget) : await solverFor(polyhedron, budget);
      return explainExtremes(pausing(lp, budget), form, best);
    },
  };
  if (wholeNumbers) return [NO_PRICES, extremes];
  return [
    {
      name: "prices and ranges",
      find: async (budget) => explainPrices(problem, (await setting()).form, plan.x, budget),
    },
    extremes,
    {
      name: "the trade-off curve",
      find: (budget) => setting().then(({ form, best }) => explainTradeOff(form, best, budget)),
    },
  ];
}

function infeasibleParts(problem: Problem | MaxMinProblem, overall: Budget): Part[] {
  const first = "ratios" in problem ? firstRatioOf(problem) : problem;
  const region = once(async () => (await finish(overall, buildModel(first, overall))).polyhedron);
  const whole = wholeFlags(problem);
  const wholeNumbers = whole.includes(1);
  const name = "the limits in conflict";
  // With whole numbers, the conflict among fractions is where the search starts, and what stays if it takes too long.
  let found: Found | undefined;
  const amongFractions = async (budget: Budget) => {
    const polyhedron = await region();
    found = await findConflict(polyhedron, problem.constraints, budget);
    if (!found && !wholeNumbers) throw new Interruption("failed");
    return found ? describeConflict(polyhedron, found) : { caveats: [CAVEATS.onlyWholeNumbers] };
  };
  const amongWholeNumbers = async (budget: Budget) => {
    const polyhedron = await region();
    const members = found?.members ?? allMembers(polyhedron);
    return describeConflict(polyhedron, await findWholeConflict(polyhedron, whole, members, budget));
  };
  const repair = async (budget: Budget) => explainRepair(await region(), whole, budget);
  return [
    { name, find: amongFractions },
    ...(wholeNumbers ? [{ name: "the fewest limits in conflict", wholeNumbers, find: amongWholeNumbers }] : []),
    { name: "the smallest change of limits", wholeNumbers, find: repair },
  ];
}

async function explainEscape(problem: Problem | MaxMinProblem, outcome: Outcome, budget: Budget): Promise<Explanation> {
  const ray = rayOf(outcome);
  if ("ratios" in problem) return ray ? { missingBounds: boundsAgainst(ray) } : {};
  const model = await finish(budget, buildModel(problem, budget));
  return ray ? explainRunaway(model, ray, budget) : explainVanishing(model.denominator, model.polyhedron, budget);
}
