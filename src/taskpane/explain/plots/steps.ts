import * as Plot from "@observablehq/plot";
import type { DinkelbachStep } from "../../../fractional/result";
import { figure } from "../../../sheet/wording";
import { ACCENT, axis, draw, HALO, spanOf } from "./frame";

const MOST_TICKS = 8;

export function drawSteps({ steps, best }: { steps: readonly DinkelbachStep[]; best: number }, width: number): Element {
  const at = { x: "k", y: "lambda" };
  const every = Math.ceil(steps.length / MOST_TICKS);
  const ticks = steps.map(({ k }) => k).filter((_, index) => index % every === 0);
  return draw({
    width,
    height: Math.round(0.62 * width),
    x: { ...axis("Step", [steps[0].k - 0.4, steps[steps.length - 1].k + 0.4]), ticks, grid: false },
    y: axis("Ratio", spanOf([best, ...steps.map(({ lambda }) => lambda)], 0.2)),
    marks: [
      Plot.ruleY([best], { strokeDasharray: "4 3" }),
      Plot.line(steps, { ...at, stroke: ACCENT, strokeWidth: 2.5 }),
      Plot.dot(steps, { ...at, fill: ACCENT, r: 4 }),
      Plot.text([best], {
        ...HALO,
        y: () => best,
        text: () => `Best ratio ${figure(best, 4)}`,
        fontWeight: 600,
        frameAnchor: "left",
        dx: 4,
        dy: steps[0].lambda > best ? 11 : -11,
      }),
    ],
  });
}
