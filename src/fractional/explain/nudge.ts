// At a degenerate optimum, or where plans tie, a basis may allow a limit no movement at all, and its dual is then
// not the true price on that side. The basis that is best after a small move has the true one.
import type { Simplex } from "../../simplex/simplex";
import { parametricCost, valueAt } from "../model";
import type { StandardForm } from "../standard-form";
import type { Effort } from "./effort";
import { net, type Step } from "./interval";
import { adjustableCopy, limitsOf, scaleOf, setLimits } from "./position";
import { type Limit, Vertex } from "./vertex";

/** The moves to try, as shares of the limit: one that suits most models, then for a near corner, then for a faint tie. */
export const NUDGES = [1e-5, 1e-7, 1e-3];
const MOST_STEPS = 20;
// A move of 1e-7 leaves only about six good digits in a range that is measured from it.
const SAME_DISTANCE = 1e-4;

/** What happens as a limit moves one way: the ratio's rate at the start, and how far the same basis lasts. */
interface Side {
  readonly price: number;
  readonly reach: number;
}

export class Nudger {
  private readonly moved;

  constructor(
    private readonly lp: Simplex,
    private readonly form: StandardForm,
    private readonly best: Vertex,
    private readonly effort: Effort,
  ) {
    this.moved = adjustableCopy(form.polyhedron);
  }

  /** Undefined if the limit cannot move that way, or if the ratio jumps as soon as it does. */
  async side(limit: Limit, step: Step): Promise<Side | undefined> {
    if (!this.effort.allows()) return undefined;
    const scale = scaleOf(this.form.polyhedron, this.best.position, limit.k);
    for (const share of NUDGES) {
      if (!this.effort.allows()) break;
      const distance = share * scale;
      this.move(limit, step * distance);
      const vertex = await this.climb();
      const side = vertex && this.lookBack(vertex, limit, step, distance);
      this.move(limit, 0);
      if (side || !vertex) return side;
    }
    return undefined;
  }

  private move(limit: Limit, change: number): void {
    const [lower, upper] = limitsOf(this.form.polyhedron, limit.k);
    for (const target of [this.lp, this.moved]) {
      setLimits(
        target,
        this.moved,
        limit.k,
        limit.lower ? lower + change : lower,
        limit.upper ? upper + change : upper,
      );
    }
  }

  /** Dinkelbach's method from the old best ratio. It gives up on anything but a plain optimum. */
  private async climb(): Promise<Vertex | undefined> {
    const { form, lp } = this;
    for (let count = 0, lambda = this.best.lambda; count < MOST_STEPS; count++) {
      const before = lp.pivots;
      const step = await this.effort.minimise(lp, parametricCost(form, lambda));
      if (step.status !== "optimal") break;
      const denominator = valueAt(form.denominator, step.x);
      if (denominator <= 0) break;
      const ratio = valueAt(form.numerator, step.x) / denominator;
      if (ratio === lambda || (count > 0 && lp.pivots === before && net(ratio, -lambda) === 0)) {
        this.effort.spend(1);
        return Vertex.read(lp, form, this.moved, step.x, this.effort.budget);
      }
      lambda = ratio;
    }
    return undefined;
  }

  /** Follows the basis back to the limit as it was, if the basis lasts that far. */
  private lookBack(vertex: Vertex, limit: Limit, step: Step, distance: number): Side | undefined {
    const range = vertex.limitRange(limit);
    if (range.reach(step) === 0 || range.reach(step > 0 ? -1 : 1) < (1 - SAME_DISTANCE) * distance) return undefined;
    const reach = distance + range.reach(step);
    if (!vertex.follows(limit)) return { price: 0, reach };
    const { k } = limit;
    const denominator = net(vertex.denominator, -step * distance * vertex.d[k]);
    if (denominator <= 0) return undefined;
    return { price: net(vertex.p[k], -this.best.lambda * vertex.d[k]) / denominator, reach };
  }
}
