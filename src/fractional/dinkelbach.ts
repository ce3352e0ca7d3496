import type { LpSolver } from "../simplex/program";
import { seekPositive, walkUntilPositive } from "./denominator";
import { lostWay, optimal, unattained, unbounded, type Ending } from "./endings";
import type { Opening } from "./head-start";
import { isSmall } from "./log-limits";
import { parametricCost, toArray } from "./model";
import { failure, haltFor } from "./proof";
import type { DinkelbachLog, DinkelbachStep } from "./result";
import { ratioOf, type Site, type StandardForm } from "./standard-form";

// λ converges faster than linearly, and passes no corner twice. So many steps mean that rounding has taken over.
export const MAX_STEPS = 200;
// A ratio must rise by this share of its terms to count as better.
const GAIN = 1e-14;
// P − λ·D counts as zero within this share of its terms.
const TIE = 1e-11;
// When rounding hides whether λ can be beaten, it is raised by these shares in turn, until the answer is clear.
const NUDGES = [0, 1e-11, 1e-9, 1e-7];

/** Dinkelbach's method: raises λ to the ratio of each maximiser of P − λ·D, until nothing does better than λ. */
export class Dinkelbach {
  private readonly steps: DinkelbachStep[] = [];
  private start: number[] | undefined;

  constructor(
    private readonly form: StandardForm,
    private readonly lp: LpSolver,
    private readonly onStep?: () => void,
  ) {}

  get log(): DinkelbachLog {
    const { steps, start, lp } = this;
    return { method: "dinkelbach", steps, ...(start && { start }), pivots: lp.pivots };
  }

  /** Any feasible point will do as a start, but a good one saves steps. */
  async run(opening: Opening): Promise<Ending> {
    const start = await findStart(this.form, this.lp, opening);
    if ("status" in start) return start;
    if (start.weight === 1 && isSmall(this.form.polyhedron)) this.start = toArray(start.x);
    return this.climb(start);
  }

  /** `leader` is the point or ray with the best ratio so far. Its D is positive. */
  async climb(leader: Site): Promise<Ending> {
    const { form, lp } = this;
    for (let nudge = 0; nudge < NUDGES.length && this.steps.length < MAX_STEPS;) {
      const lambda = ratioOf(leader) + (NUDGES[nudge] * leader.pSize) / leader.d;
      if (!Number.isFinite(lambda)) return failure("the numbers grew too large to hold");
      const pivotsBefore = lp.pivots;
      const step = await lp.minimise(parametricCost(form, lambda));
      if (step.status === "stopped" && step.x) form.visit(step.x);
      if (step.status !== "optimal" && step.status !== "unbounded") return haltFor(form.polyhedron, step);

      const point = form.visit(step.x);
      const found = step.status === "optimal" ? point : form.visit(step.ray, 0);
      this.steps.push(logStep(form, this.steps.length + 1, lambda, found, lp.pivots - pivotsBefore));
      this.onStep?.();
      if (beats(found, leader)) {
        if (found.d <= 0) return unbounded(form, form.best ?? along(form, point, leader), found);
        leader = found;
        nudge = 0;
      } else if (step.status === "optimal" && form.provesBest(leader, lambda, step.duals)) {
        return this.conclude(leader, point);
      } else nudge++;
    }
    return lostWay();
  }

  /** Nothing beats the leader, and `point` maximises P − λ·D. A ray's ratio is reached only if that maximum is 0. */
  private conclude(leader: Site, point: Site): Ending {
    const { form } = this;
    if (leader.weight === 1) return optimal(form, leader);
    const defined = along(form, point, leader);
    return advantage(point, ratioOf(leader)) >= -TIE ? optimal(form, defined) : unattained(form, defined, leader);
  }
}

/** A step of the log, in the user's signs. `found` is the maximiser of P − λ·D, or a ray along which it has no limit. */
export function logStep(form: StandardForm, k: number, lambda: number, found: Site, pivots: number): DinkelbachStep {
  const { sense, sign, polyhedron } = form;
  const f = Math.abs(advantage(found, lambda)) <= TIE ? 0 : found.p - lambda * found.d;
  return {
    k,
    lambda: form.userValue(lambda),
    f: found.weight === 1 ? sense * sign * f + 0 : null,
    numerator: sense * sign * found.p + 0,
    denominator: sign * found.d + 0,
    pivots,
    ...(found.weight === 1 && isSmall(polyhedron) && { x: toArray(found.x) }),
  };
}

/** A point or a ray with D > 0, if possible one that minimises the opening's cost. If there is none, the solve is over. */
export async function findStart(form: StandardForm, lp: LpSolver, { cost, revise }: Opening): Promise<Site | Ending> {
  const step = await lp.minimise(cost, revise);
  if (step.status === "stopped" && step.x) form.visit(step.x);
  if (step.status !== "optimal" && step.status !== "unbounded") return haltFor(form.polyhedron, step);
  const point = form.visit(step.x);
  const ray = step.status === "unbounded" ? form.visit(step.ray, 0) : undefined;
  if (ray && ray.d > 0 && !(point.d > 0 && ratioOf(point) >= ratioOf(ray))) return ray;
  if (point.d > 0) return point;
  const peak = await seekPositive(form.denominator, form.polyhedron, lp);
  if (peak.status !== "found") return peak;
  return peak.positive ? form.visit(peak.x) : { status: "bad-denominator", zero: toArray(peak.x) };
}

function beats(site: Site, leader: Site): boolean {
  return site.p - ratioOf(leader) * site.d > GAIN * site.pSize;
}

/** P − λ·D, as a share of its terms. */
export function advantage({ p, d, pSize, dSize }: Site, lambda: number): number {
  return (p - lambda * d) / (pSize + Math.abs(lambda) * dSize) || 0;
}

/** The point itself if D > 0 there, and otherwise one further along the ray. */
function along(form: StandardForm, point: Site, ray: Site): Site {
  return point.d > 0 ? point : form.visit(walkUntilPositive(form.denominator, point.x, ray.x));
}
