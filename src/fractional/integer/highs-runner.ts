import type { Budget } from "../../simplex/budget";
import { runWithin, type Work } from "../../simplex/work";
import { HighsHost } from "./highs-host";
import type { Found, Job } from "./highs-job";
import { chooseUnits, type HighsUnits } from "./highs-units";
import type { Lattice } from "./lattice";
import { searchRadius } from "./proximity";
import { tighten } from "./tighten";

export interface SearchHooks extends Pick<Job, "start" | "hasty"> {
  /** Called during the search with each better plan, and with a value that no plan's cost is below. */
  readonly onPlan?: (x: Float64Array) => void;
  readonly onBound?: (least: number) => void;
}

interface Search extends SearchHooks, Pick<Job, "tolerance"> {
  readonly cost: Float64Array;
  /** The relaxation's optimum. */
  readonly relaxed: Float64Array;
}

/** What all the searches over one polyhedron share. */
interface Prepared {
  readonly units: HighsUnits;
  readonly radius: number;
}

/** Branch and cut by HiGHS, with no gap, over a polyhedron on which the cost is known to be bounded. */
export class HighsRunner {
  pivots = 0;
  private readonly host: HighsHost;
  private prepared: Prepared | undefined;

  constructor(
    private readonly lattice: Lattice,
    private readonly budget: Budget,
  ) {
    this.host = new HighsHost(budget);
  }

  async search({ cost, relaxed, start, tolerance, hasty, onPlan, onBound }: Search): Promise<Found> {
    const { budget } = this;
    this.prepared ??= await runWithin(budget, this.prepare());
    if (!this.prepared || !(await budget.proceed())) return { status: "stopped" };
    const { units, radius } = this.prepared;
    const { data, userCost } = units.model(cost, { centre: relaxed, radius });
    if (!(await budget.proceed())) return { status: "stopped" };
    const { pivots, ...found } = await this.host.run(
      { data, start: start && units.toHighs(start), tolerance, hasty },
      { onPlan: (x) => onPlan?.(units.fromHighs(x)), onBound: (least) => onBound?.(userCost(least)) },
    );
    this.pivots += pivots;
    return "x" in found && found.x ? { ...found, x: units.fromHighs(found.x) } : found;
  }

  private *prepare(): Work<Prepared> {
    const { budget } = this;
    const { polyhedron, whole } = this.lattice;
    const units = yield* chooseUnits(yield* tighten(polyhedron, whole, budget), whole, budget);
    return { units, radius: yield* searchRadius(polyhedron.matrix, budget) };
  }
}
