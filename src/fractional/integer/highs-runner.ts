import type { Highs, HighsCallbackMap, Model } from "highs";
import type { Budget } from "../../simplex/budget";
import { HighsUnits } from "./highs-units";
import type { Lattice } from "./lattice";
import { discardHighs, loadHighs } from "./load-highs";
import { searchRadius } from "./proximity";
import { tighten } from "./tighten";

// HiGHS holds the thread, so a signal can fire only between runs. A search that may be cancelled is therefore stopped
// and begun again from its best plan, with more time at each go. The repeated work is less than 1.5 times the search.
const FIRST_TURN_SECONDS = 0.25;
const TURN_GROWTH = 3;

export interface SearchHooks {
  /** A feasible plan to begin from. */
  readonly start?: Float64Array;
  /** Any good plan will do: stop where branching would begin. */
  readonly hasty?: boolean;
  /** Called during the search with each better plan, and with a value that no plan's cost is below. */
  readonly onPlan?: (x: Float64Array) => void;
  readonly onBound?: (least: number) => void;
}

interface Search extends SearchHooks {
  readonly cost: Float64Array;
  /** The relaxation's optimum. */
  readonly relaxed: Float64Array;
  /** How far a row may be broken, and a whole number be from whole. */
  readonly tolerance: number;
}

/** `x` is HiGHS's own answer, which is right only to within the tolerance. */
type Found =
  | { readonly status: "optimal"; readonly x: Float64Array }
  | { readonly status: "stopped"; readonly x?: Float64Array }
  | { readonly status: "infeasible" | "failed" };

/** Branch and cut by HiGHS, with no gap, over a polyhedron on which the cost is known to be bounded. */
export class HighsRunner {
  pivots = 0;
  private readonly units: HighsUnits;
  private readonly radius: number;
  private turn: number;

  constructor(
    { polyhedron, whole }: Lattice,
    private readonly budget: Budget,
  ) {
    this.units = new HighsUnits(tighten(polyhedron, whole), whole, budget);
    this.radius = searchRadius(polyhedron.matrix);
    this.turn = budget.cancellable ? FIRST_TURN_SECONDS : Infinity;
  }

  async search(search: Search): Promise<Found> {
    const highs = await loadHighs();
    let found: Found = { status: "stopped" };
    for (let { start } = search; await this.budget.pause(); this.turn *= TURN_GROWTH) {
      found = this.attempt(highs, { ...search, start });
      if (found.status !== "stopped") break;
      start = found.x ?? start;
    }
    return found;
  }

  private attempt(highs: Highs, search: Search): Found {
    try {
      return highs.withModel((model) => this.run(highs, model, search));
    } catch (error) {
      if (error instanceof highs.errors.HighsError) return { status: "failed" };
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
      discardHighs();
      return { status: "failed" };
    }
  }

  private run(highs: Highs, model: Model, search: Search): Found {
    const { units } = this;
    const { data, userCost } = units.model(search.cost, { centre: search.relaxed, radius: this.radius });
    const seconds = Math.min(this.turn, this.budget.secondsLeft);
    model.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      mip_abs_gap: 0,
      mip_feasibility_tolerance: search.tolerance,
      small_matrix_value: 1e-12,
      ...(seconds < Infinity && { time_limit: seconds }),
    });
    model.passModel(data);
    if (search.start) model.setSolution({ colValue: units.toHighs(search.start) });
    const { modelStatus: status } = model.run(this.callbacks(highs, search, userCost));
    this.pivots += Math.max(0, Number(model.info.get("simplex_iteration_count")));

    const { modelStatus: is, solutionStatus } = highs.constants;
    const x = units.fromHighs(model.getSolution().colValue);
    if (status === is.optimal || (status === is.interrupted && !this.budget.spent)) return { status: "optimal", x };
    if (status === is.infeasible || status === is.unboundedOrInfeasible) return { status: "infeasible" };
    if (status !== is.timeLimit && status !== is.interrupted) return { status: "failed" };
    const hasPlan = model.info.get("primal_solution_status") === solutionStatus.feasible;
    return hasPlan ? { status: "stopped", x } : { status: "stopped" };
  }

  private callbacks(highs: Highs, search: Search, userCost: (objective: number) => number): HighsCallbackMap {
    const { mipImprovingSolution, mipInterrupt } = highs.constants.callbackType;
    return {
      [mipImprovingSolution]: ({ data }) => {
        if (data.mip_solution) search.onPlan?.(this.units.fromHighs(data.mip_solution));
      },
      [mipInterrupt]: (event) => {
        const { mip_dual_bound: least = NaN, mip_primal_bound: best, mip_node_count: nodes } = event.data;
        if (Number.isFinite(least)) search.onBound?.(userCost(least));
        if (this.budget.spent || (search.hasty && nodes && Number.isFinite(best))) event.interrupt();
      },
    };
  }
}
