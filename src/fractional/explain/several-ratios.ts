import type { Budget } from "../../simplex/budget";
import { Simplex } from "../../simplex/simplex";
import { withMargin } from "../extend";
import { firstRatioOf } from "../max-min/max-min-model";
import { buildModel, toForm, valueAt } from "../model";
import type { MaxMinProblem } from "../problem";
import type { Plan } from "../result";
import { CAVEATS } from "./caveats";
import { Effort } from "./effort";
import type { Explanation } from "./explanation";
import { combine } from "./furthest";
import { breathe, finish, inTurn, optimum } from "./interruption";
import type { Step } from "./interval";
import { pricePair } from "./limit-prices";
import { NUDGES } from "./nudge";
import { limitsOf, positionOf, scaleOf, usageOf } from "./position";
import { reducedRates } from "./vertex";

/**
 * Prices on the worst ratio. They are the duals of: maximise z, where each ratio has (P − λ·D) / D(x*) ≥ z.
 * Near x*, z is what the worst ratio gains on λ.
 */
export async function explainSeveral(problem: MaxMinProblem, best: Plan, budget: Budget): Promise<Explanation> {
  const n = best.x.length;
  const sense = problem.goal === "max" ? 1 : -1;
  const margins = await inTurn(problem.ratios, budget, (ratio) => {
    const denominator = toForm(ratio.denominator);
    const scale = sense / valueAt(denominator, best.x);
    return { form: combine(scale, toForm(ratio.numerator), -scale * best.value, denominator), weight: 1 };
  });
  const model = await finish(budget, buildModel(firstRatioOf(problem), budget));
  const { polyhedron, cost } = withMargin(model.polyhedron, margins);
  await breathe(budget);
  const lp = new Simplex(polyhedron, budget);
  const rates = reducedRates(polyhedron.matrix, cost, optimum(await lp.minimise(cost)).duals);
  const position = positionOf(polyhedron, [...best.x, 0]);

  const effort = new Effort(polyhedron, budget);
  const dualAfterNudge = async (i: number, step: Step) => {
    if (!effort.allows()) return undefined;
    const [lower, upper] = limitsOf(polyhedron, n + 1 + i);
    const change = step * NUDGES[0] * scaleOf(polyhedron, position, n + 1 + i);
    lp.setRowLimits(i, lower + change, upper + change);
    const outcome = await effort.minimise(lp, cost);
    lp.setRowLimits(i, lower, upper);
    return outcome.status === "optimal" ? outcome.duals[i] : undefined;
  };
  const constraints = [];
  for (const i of problem.constraints.keys()) {
    if (budget.due()) await breathe(budget);
    const usage = usageOf(position, n + 1 + i);
    const [above, below] = usage.binding ? [await dualAfterNudge(i, 1), await dualAfterNudge(i, -1)] : [0, 0];
    const dual = above ?? below ?? rates[n + 1 + i];
    constraints.push({ ...usage, ...pricePair(-sense * dual, -sense * (below ?? dual)) });
  }
  const reducedCosts = best.x.map((_, j) => ({ reducedCost: -sense * rates[j] + 0 }));
  return { sensitivity: { constraints, variables: reducedCosts }, caveats: [CAVEATS.severalRatios] };
}
