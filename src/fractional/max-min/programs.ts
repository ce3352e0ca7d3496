import type { Budget } from "../../simplex/budget";
import type { Polyhedron } from "../../simplex/program";
import { type Place, Simplex } from "../../simplex/simplex";
import { runWithin, type Work } from "../../simplex/work";
import { lostWay, type Ending } from "../endings";
import { addingMargin, addingRows, type FormLimits, type MarginRow } from "../extend";
import { Mip, type MipOutcome } from "../integer/mip";

/** Ends the solve from however deep in it. */
export class Halted extends Error {
  constructor(readonly ending: Ending) {
    super(ending.status);
  }
}

/** Solves the many small programs of one solve, and counts their pivots. */
export class Programs {
  pivots = 0;
  private warm: { readonly rows: number; readonly basis: Place[] } | undefined;

  /** `onPlan` hears of the plans that a whole-number search comes across. */
  constructor(
    readonly budget: Budget,
    private readonly onPlan: (x: Float64Array) => void,
  ) {}

  /** Lets the event loop run, if it is time to. It goes between any two steps that each pass over every ratio. */
  async breathe(): Promise<void> {
    if (!(await this.budget.proceed())) throw new Halted({ status: "stopped" });
  }

  withRows(polyhedron: Polyhedron, rows: readonly FormLimits[]): Promise<Polyhedron> {
    return this.finish(addingRows(polyhedron, rows, this.budget));
  }

  /** Starts from the last program's basis, if that was of the same shape. */
  async minimise(polyhedron: Polyhedron, cost: Float64Array): Promise<MipOutcome> {
    const { rows, columns } = polyhedron.matrix;
    await this.breathe();
    const lp = new Simplex(polyhedron, this.budget);
    const basis = this.warm?.rows === rows && this.warm.basis.length === rows + columns ? this.warm.basis : undefined;
    if (basis) lp.setBasis(basis);
    const outcome = await lp.minimise(cost);
    this.pivots += lp.pivots;
    if (outcome.status === "stopped") throw new Halted(lostWay(outcome));
    this.warm = outcome.status === "optimal" ? { rows, basis: lp.getBasis() } : undefined;
    await this.budget.breathe();
    return basis && outcome.status === "failed" ? this.minimise(polyhedron, cost) : outcome;
  }

  /** The plan whose narrowest margin over the rows is widest, up to `most`. */
  async widest(region: Region, rows: readonly MarginRow[], most?: number): Promise<Step> {
    const outcome = await this.seekWidest(region, rows, most);
    if (outcome.status !== "optimal") throw new Halted(lostWay(outcome));
    return outcome;
  }

  /** The same, for a caller that has something else to try if the program has no optimum. */
  async seekWidest(
    region: Region,
    rows: readonly MarginRow[],
    most?: number,
  ): Promise<Step | Exclude<MipOutcome, { status: "optimal" }>> {
    await this.breathe();
    const { polyhedron, cost } = await this.finish(
      addingMargin(region.polyhedron, rows, most ?? Infinity, this.budget),
    );
    const outcome = region.whole
      ? await this.minimiseWhole(new Mip(polyhedron, region.whole, this.budget), cost)
      : await this.minimise(polyhedron, cost);
    if (outcome.status !== "optimal") return outcome;
    return { status: "optimal", x: outcome.x.slice(0, -1), margin: outcome.x[cost.length - 1] };
  }

  private async finish<T extends object>(work: Work<T>): Promise<T> {
    const result = await runWithin(this.budget, work);
    if (!result) throw new Halted({ status: "stopped" });
    await this.breathe();
    return result;
  }

  private async minimiseWhole(mip: Mip, cost: Float64Array): Promise<MipOutcome> {
    const outcome = await mip.minimise(cost, { onPlan: (x) => this.onPlan(x.slice(0, -1)) });
    this.pivots += mip.pivots;
    return outcome;
  }
}

/** The feasible plans. */
export interface Region {
  readonly polyhedron: Polyhedron;
  /** If some variables must be whole numbers. */
  readonly whole?: Uint8Array;
}

/** A plan, and its narrowest margin. */
export interface Step {
  readonly status: "optimal";
  readonly x: Float64Array;
  readonly margin: number;
}
