import type { Budget } from "../../simplex/budget";
import { toOutcome } from "../endings";
import { type Model, valueAt } from "../model";
import type { RunOptions } from "../problem";
import { type Solved, solveContinuous } from "../solve-continuous";
import { StandardForm } from "../standard-form";
import { Mip } from "./mip";
import { Tracker } from "./tracker";
import { WholeDinkelbach } from "./whole-dinkelbach";
import { wholeSign } from "./whole-sign";

/** Solves a model in which the variables flagged in `whole` must be whole numbers. */
export async function solveWholeNumbers(
  model: Model,
  whole: Uint8Array,
  budget: Budget,
  onProgress?: RunOptions["onProgress"],
): Promise<Solved> {
  await budget.breathe();
  const mip = new Mip(model.polyhedron, whole, budget);
  await budget.breathe();
  const signed = await wholeSign(model.denominator, mip);
  if (signed.status !== "signed") {
    return { outcome: toOutcome(signed, budget), log: { method: "dinkelbach", steps: [], pivots: mip.pivots } };
  }
  const form = new StandardForm({ ...model, polyhedron: mip.polyhedron }, signed.sign);
  const ceiling = await relaxedBest(form, budget);
  const tracker = new Tracker(form, ceiling, await leastDenominator(form, mip), onProgress);
  const method = new WholeDinkelbach(form, mip, tracker);
  const outcome = toOutcome(await method.run(ceiling < Infinity ? ceiling : 0), budget, form);
  return { outcome: outcome.status === "stopped" ? { ...outcome, ...tracker.bound } : outcome, log: method.log };
}

/** The best ratio if fractions were allowed, which no whole-number plan can beat. */
async function relaxedBest(form: StandardForm, budget: Budget): Promise<number> {
  const { outcome } = await solveContinuous(form.model, budget);
  return outcome.status === "optimal" || outcome.status === "unattained" ? form.sense * outcome.value : Infinity;
}

async function leastDenominator({ denominator }: StandardForm, { relaxation }: Mip): Promise<number> {
  const lowest = await relaxation.minimise(denominator.coefficients);
  return lowest.status === "optimal" ? Math.max(0, valueAt(denominator, lowest.x)) : 0;
}
