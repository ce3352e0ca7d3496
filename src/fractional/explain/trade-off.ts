// In the standard form, the best P at each level of D is a concave curve of straight lines. The best plan for
// P − μ·D is the corner where the slope passes μ, so each solve either finds a corner or confirms a line.
import type { Budget } from "../../simplex/budget";
import type { LpSolver } from "../../simplex/program";
import { ratioOf, type Site, type StandardForm } from "../standard-form";
import { CAVEATS } from "./caveats";
import { Effort } from "./effort";
import type { Explanation } from "./explanation";
import { type Aim, beats, type Minimiser, pausing, pursue, pursueInTurn } from "./extremes";
import { Interruption, solverFor } from "./interruption";
import { BLUR } from "./interval";

// More corners than this add nothing that the eye can see.
const MOST_CORNERS = 60;
// However large the model, so that the curve has a shape.
const FEWEST_CORNERS = 8;
const MOST_RAYS = 100;

const [HIGH_P, LOW_D, HIGH_D] = [
  { p: 1, d: 0 },
  { p: 0, d: -1 },
  { p: 0, d: 1 },
];

/** A line between two points of the curve, with a guess at the area that it cuts off. */
interface Chord {
  readonly left: Site;
  readonly right: Site;
  readonly area: number;
}

export async function explainTradeOff(form: StandardForm, best: Site, budget: Budget): Promise<Explanation> {
  const lp = await solverFor(form.polyhedron, budget);
  const unmetered = pausing(lp, budget);
  const first = await pursueInTurn(unmetered, form, best, LOW_D, HIGH_P);
  const far = await pursueInTurn(unmetered, form, best, HIGH_D, HIGH_P);
  const { last, slope } = far.weight === 1 ? { last: far, slope: undefined } : await followRays(unmetered, form, far);
  const seeds = [first, best, last].sort((a, b) => a.d - b.d);
  const { points, complete } = await refine(lp, form, seeds, new Effort(form.polyhedron, budget));
  const corners = cornersAmong(points, slope).map(({ p, d }) => ({
    numerator: form.sense * form.sign * p + 0,
    denominator: form.sign * d + 0,
  }));
  return {
    tradeOff: { corners, ...(slope !== undefined && { finalSlope: form.userValue(slope) }) },
    caveats: complete ? [] : [CAVEATS.curveCapped],
  };
}

/** Where D has no limit, the curve ends along the steepest ray. Finds its slope, and a point on it. */
async function followRays(lp: Minimiser, form: StandardForm, ray: Site): Promise<{ last: Site; slope: number }> {
  for (let count = 0, slope = ratioOf(ray), margin = 0; count < MOST_RAYS && Number.isFinite(slope); count++) {
    const site = await pursue(lp, form, { p: 1, d: -slope - margin });
    if (site.weight === 1) return { last: site, slope };
    // The same ray again means that rounding made it look like a gain.
    margin = ratioOf(site) > slope ? 0 : (BLUR * site.pSize) / site.d;
    slope = Math.max(slope, ratioOf(site));
  }
  throw new Interruption("failed");
}

/** Splits the most promising chord until all are confirmed, or the cap is reached. */
async function refine(lp: LpSolver, form: StandardForm, seeds: readonly Site[], effort: Effort) {
  const metered = { minimise: (cost: Float64Array) => effort.minimise(lp, cost) };
  const points = [...seeds];
  const open = seeds.slice(1).map((right, k): Chord => ({ left: seeds[k], right, area: Infinity }));
  let complete = true;
  for (let chord; (chord = open.pop());) {
    const { left, right } = chord;
    if (!beats(right, left, HIGH_D)) continue;
    const aim = above(left, right);
    const site = await pursue(metered, form, aim).catch(unlessFailed);
    // One line that cannot be confirmed is no reason to lose the curve.
    complete &&= site !== undefined;
    if (!site || site.weight === 0 || !beats(site, left, aim)) continue;
    if (points.length >= MOST_CORNERS || (points.length >= FEWEST_CORNERS && !effort.allows()))
      return { points, complete: false };
    points.push(site);
    const height = site.p - left.p + aim.d * (site.d - left.d);
    open.push(
      { left, right: site, area: height * (site.d - left.d) },
      { left: site, right, area: height * (right.d - site.d) },
    );
    open.sort((a, b) => Math.sign(a.area - b.area) || 0);
  }
  return { points, complete };
}

function unlessFailed(error: unknown): undefined {
  if (!(error instanceof Interruption && error.reason === "failed")) throw error;
}

/** The aim of rising above the line through two points. */
function above(left: Site, right: Site): Aim {
  return { p: 1, d: (left.p - right.p) / (right.d - left.d) };
}

/** Drops the points that repeat a level of D, or lie along a line. */
function cornersAmong(points: readonly Site[], finalSlope: number | undefined): Site[] {
  const corners: Site[] = [];
  const dropWhileLevel = (aimFrom: (site: Site) => Aim) => {
    while (corners.length > 1) {
      const [before, last] = corners.slice(-2);
      if (beats(last, before, aimFrom(before))) return;
      corners.pop();
    }
  };
  for (const point of [...points].sort((a, b) => a.d - b.d)) {
    const last = corners.at(-1);
    if (last && !beats(point, last, HIGH_D)) {
      if (point.p <= last.p) continue;
      corners.pop();
    }
    dropWhileLevel((before) => above(before, point));
    corners.push(point);
  }
  if (finalSlope !== undefined) dropWhileLevel(() => ({ p: 1, d: -finalSlope }));
  return corners;
}
