import { lostWay } from "../endings";
import { guardRow } from "../integer/guard";
import type { Mip } from "../integer/mip";
import { valueAt } from "../model";
import { ProblemError } from "../validate";
import { Climber, MAX_STEPS, type OnStep, SETTLED, type Summit } from "./climber";
import { Halted, type Programs } from "./programs";
import { type Escape, Rays } from "./rays";
import { type Ratios, scaleOf, surplusRows, worstAt } from "./worst-ratio";

/** Each step finds whole numbers that can do better, and the continuous method then makes the most of them. */
export async function climbWhole(
  ratios: Ratios,
  mip: Mip,
  start: Float64Array,
  programs: Programs,
  onStep: OnStep,
): Promise<Summit | Escape> {
  if (await new Rays(mip.polyhedron, start, programs).any(ratios)) {
    throw new ProblemError(
      "variables",
      "need upper bounds: several ratios are solved in whole numbers only if the plan cannot grow for ever",
    );
  }
  for (let x = start, steps = 0; steps < MAX_STEPS; steps++) {
    await programs.breathe();
    const lambda = worstAt(ratios, x);
    const guards = ratios.map((ratio) => guardRow(ratio, lambda, valueAt(ratio.denominator, x)));
    const above = lambda + 10 * SETTLED * scaleOf(ratios, lambda);
    const step = await programs.widest(mip, [...surplusRows(ratios, above, x), ...guards]);
    if (worstAt(ratios, step.x) <= above) {
      onStep(lambda, 0, x);
      return { value: lambda, x };
    }
    const best = mip.whole.includes(0)
      ? await new Climber(ratios, mip.lattice.slice(step.x), step.x, programs).run()
      : step;
    if (!("x" in best)) return best;
    x = mip.lattice.round(best.x);
    onStep(lambda, step.margin, x);
  }
  throw new Halted(lostWay());
}
