import * as Plot from "@observablehq/plot";
import type { Point, Segment } from "../../../fractional/explain/plane";
import type { Region } from "../../../fractional/explain/region";
import type { Labels } from "../../../sheet/model";
import { figure } from "../../../sheet/wording";
import { ACCENT, axis, draw, HALO, PAPER, shorten } from "./frame";
import { placeLabels } from "./place-labels";

interface Data {
  region: Region;
  labels: Labels;
  /** Whether the path ends at a best plan. */
  reached: boolean;
}

export function drawRegion({ region, labels, reached }: Data, width: number): Element {
  const { window, outline, levels, sides, hub } = region;
  const path = reached ? region.path : [];
  const steps = path.slice(1).map((to, k): Segment => [path[k], to]);
  const [best, ...others] = levels.map(({ ratio, segment }) => ({ text: figure(ratio, 3), segment }));
  const wanted = [
    ...(best ? [{ ...best, bold: true }] : []),
    ...sides.map(({ constraint, segment }) => ({
      text: shorten(labels.constraints[constraint].replace(/\s+\(.*\)$/, ""), 14),
      segment,
      beside: true,
    })),
    ...others,
  ];
  const dots: Point[] = hub ? [...path, hub] : [...path];
  return draw({
    width,
    height: width,
    x: { ...axis(labels.variables[0], window.x), grid: false },
    y: { ...axis(labels.variables[1], window.y), grid: false },
    marks: [
      Plot.frame({ strokeOpacity: 0.4 }),
      Plot.line([...outline, ...outline.slice(0, 1)], {
        fill: ACCENT,
        fillOpacity: 0.2,
        stroke: ACCENT,
        strokeWidth: 1.5,
      }),
      ...levels.map(({ segment }, k) =>
        Plot.line(segment, k === 0 ? { strokeWidth: 1.5 } : { strokeWidth: 1, strokeDasharray: "3 3" }),
      ),
      Plot.dot(hub ? [hub] : [], { fill: PAPER, stroke: "currentColor", r: 3.5, clip: true }),
      Plot.arrow(steps, {
        x1: ([from]) => from[0],
        y1: ([from]) => from[1],
        x2: ([, to]) => to[0],
        y2: ([, to]) => to[1],
        insetEnd: 8,
        strokeWidth: 2.5,
        headLength: 6,
      }),
      Plot.dot(path, { fill: "currentColor", r: 3 }),
      Plot.dot(path.slice(-1), { fill: "currentColor", stroke: PAPER, r: 5.5 }),
      ...placeLabels(wanted, region, width, dots).map(({ text, bold, beside, point }) =>
        Plot.text([point], {
          ...HALO,
          ...(beside && { fill: ACCENT }),
          text: () => text,
          fontWeight: bold ? 700 : 400,
        }),
      ),
    ],
  });
}
