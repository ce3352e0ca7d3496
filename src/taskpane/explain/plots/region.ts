import * as Plot from "@observablehq/plot";
import type { Point, Segment } from "../../../fractional/explain/plane";
import type { Region } from "../../../fractional/explain/region";
import { figure } from "../../../sheet/explain/words";
import type { Labels } from "../../../sheet/model";
import { ACCENT, axis, CHARACTER, draw, HALO, PAPER, shorten } from "./frame";

interface Data {
  region: Region;
  labels: Labels;
  /** Whether the path ends at a best plan. */
  reached: boolean;
}

interface Label {
  text: string;
  bold?: boolean;
  /** Where it may go, in order of preference. */
  places: readonly Point[];
}

const MARGINS = { across: 54, up: 56 };
const LINE = 13;

export function drawRegion({ region, labels, reached }: Data, width: number): Element {
  const { window, outline, levels, sides, hub, path } = region;
  const steps = reached ? path.slice(1).map((to, k): Segment => [path[k], to]) : [];
  const best = reached ? path.slice(-1) : [];
  const wanted: Label[] = [
    ...levels.map(({ ratio, segment }, k) => ({
      text: figure(ratio, 3),
      bold: k === 0,
      places: along(segment, [0.9, 0.1, 0.75, 0.25]),
    })),
    ...sides.map(({ constraint, segment }) => ({
      text: shorten(labels.constraints[constraint], 14),
      places: along(segment, [0.5, 0.3, 0.7]),
    })),
  ];
  const placed = place(wanted, region, width, best);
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
        Plot.line(segment, k === 0 ? { strokeWidth: 1.75 } : { strokeWidth: 1, strokeDasharray: "3 3" }),
      ),
      Plot.dot(hub ? [hub] : [], { fill: PAPER, stroke: "currentColor", r: 3.5, clip: true }),
      Plot.arrow(steps, {
        x1: ([from]) => from[0],
        y1: ([from]) => from[1],
        x2: ([, to]) => to[0],
        y2: ([, to]) => to[1],
        bend: 18,
        insetEnd: 7,
        strokeWidth: 1.75,
      }),
      Plot.dot(reached ? path : [], { fill: "currentColor", r: 2.5 }),
      Plot.dot(best, { fill: "currentColor", stroke: PAPER, r: 5.5 }),
      ...placed.map(({ text, bold, point }) =>
        Plot.text([point], { ...HALO, text: () => text, fontWeight: bold ? 700 : 400 }),
      ),
    ],
  });
}

function along([[x0, y0], [x1, y1]]: Segment, shares: readonly number[]): Point[] {
  return x0 === x1 && y0 === y1 ? [] : shares.map((share) => [x0 + share * (x1 - x0), y0 + share * (y1 - y0)]);
}

/** Gives each label its first place that is clear of the dots and of earlier labels. One with no such place is left out. */
function place(labels: readonly Label[], { window, hub }: Region, width: number, dots: readonly Point[]) {
  const perX = (width - MARGINS.across) / (window.x[1] - window.x[0]);
  const perY = (width - MARGINS.up) / (window.y[1] - window.y[0]);
  const taken = dots.map((point) => ({ point, half: 5 }));
  const nearHub = ([x, y]: Point) => hub && Math.hypot(perX * (x - hub[0]), perY * (y - hub[1])) < 4 * LINE;
  return labels.flatMap(({ text, bold, places }) => {
    const half = (CHARACTER * text.length) / 2;
    const isClear = ([x, y]: Point) =>
      taken.every(
        ({ point, half: other }) =>
          perX * Math.abs(x - point[0]) > half + other || perY * Math.abs(y - point[1]) > LINE,
      );
    const point = places.find((at) => isClear(at) && !nearHub(at)) ?? places.find(isClear);
    if (!point) return [];
    taken.push({ point, half });
    return [{ text, bold, point }];
  });
}
