import * as Plot from "@observablehq/plot";
import type { Totals } from "../../../fractional/explain/explanation";
import type { Labels } from "../../../sheet/model";
import { figure } from "../../../sheet/wording";
import { ACCENT, axis, CHARACTER, draw, HALO, MARGINS, PAPER, spanOf } from "./frame";

interface Data {
  curve: readonly Totals[];
  corners: readonly Totals[];
  best: Totals;
  labels: Labels;
}

// Beyond this many, the dots on corners run into each other.
const MOST_DOTS = 15;

export function drawTradeOff({ curve, corners, best, labels }: Data, width: number, zoomed: boolean): Element {
  const ratio = best.numerator / best.denominator;
  const shown = zoomed ? [...curve, best] : [...curve, best, { numerator: 0, denominator: 0 }];
  const across = spanOf(
    shown.map((point) => point.denominator),
    0.06,
  );
  const up = spanOf(
    shown.map((point) => point.numerator),
    0.16,
  );
  const tangent = tangentWithin(ratio, across, up);
  const at = { x: "denominator", y: "numerator" };

  // The label goes on the side of the tangent where the curve is not.
  const curveIsAbove = curve.reduce((sum, point) => sum + point.numerator - ratio * point.denominator, 0) > 0;
  const text = `Best ratio ${figure(ratio, 4)}`;
  const toLeft = goesLeft(
    ratio > 0 !== curveIsAbove,
    (best.denominator - across[0]) / (across[1] - across[0]),
    text,
    width,
  );
  return draw({
    width,
    height: Math.round(0.8 * width),
    x: axis(labels.denominator, across),
    y: axis(labels.numerator, up),
    marks: [
      Plot.line(tangent, { ...at, strokeWidth: 1.25, strokeDasharray: "4 3" }),
      Plot.line(curve, { ...at, stroke: ACCENT, strokeWidth: 2.5 }),
      Plot.dot(corners.length > MOST_DOTS ? [] : corners, { ...at, fill: ACCENT, r: 2.5 }),
      Plot.dot([best], { ...at, fill: "currentColor", stroke: PAPER, r: 5 }),
      Plot.text([best], {
        ...at,
        ...HALO,
        text: () => text,
        fontWeight: 600,
        textAnchor: toLeft ? "end" : "start",
        dx: toLeft ? -6 : 6,
        dy: curveIsAbove ? 13 : -13,
      }),
    ],
  });
}

/** The ends of the line from the origin, cut at the frame: uncut, a steep one is too long for a browser to dash. */
function tangentWithin(ratio: number, across: readonly number[], up: readonly number[]): Totals[] {
  const edges = ratio === 0 ? across : up.map((numerator) => numerator / ratio);
  const ends = [Math.max(across[0], Math.min(...edges)), Math.min(across[1], Math.max(...edges))];
  return ends.map((denominator) => ({ denominator, numerator: ratio * denominator }));
}

/** Whether a label goes to the left of a point that is `share` of the way across: as preferred, if it fits. */
function goesLeft(preferred: boolean, share: number, text: string, width: number): boolean {
  const needs = (CHARACTER * text.length) / (width - MARGINS.marginLeft - MARGINS.marginRight);
  return preferred ? share > needs : 1 - share < needs;
}
