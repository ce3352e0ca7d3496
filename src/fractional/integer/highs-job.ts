// One run of HiGHS, in its own units. A job and its answer are plain data, so they can cross to another thread.
import type { Highs, HighsCallbackMap, Model, ModelData } from "highs";
import { discardHighs } from "./load-highs";

export interface Job {
  readonly data: ModelData;
  /** A feasible plan to begin from. */
  readonly start?: Float64Array;
  /** How far a row may be broken, and a whole number be from whole. */
  readonly tolerance: number;
  /** Any good plan will do: stop where branching would begin. */
  readonly hasty?: boolean;
  readonly seconds?: number;
}

/** `x` is HiGHS's own answer, which is right only to within the tolerance. */
export type Found =
  | { readonly status: "optimal"; readonly x: Float64Array }
  | { readonly status: "stopped"; readonly x?: Float64Array }
  | { readonly status: "infeasible" | "failed" };

export type Finished = Found & { readonly pivots: number };

/** Hears how a job is going. */
export interface Listener {
  onPlan(x: Float64Array): void;
  /** No plan's objective is below `least`. */
  onBound(least: number, pivots: number): void;
}

/** Holds the thread until the job ends. HiGHS asks `mustStop` often, but can go for seconds without asking. */
export function runJob(highs: Highs, job: Job, listener: Listener, mustStop: () => boolean): Finished {
  try {
    return highs.withModel((model) => {
      prepare(model, job);
      const found = search(highs, model, job, listener, mustStop);
      return { ...found, pivots: Math.max(0, Number(model.info.get("simplex_iteration_count"))) };
    });
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) discardHighs();
    else if (!(error instanceof highs.errors.HighsError)) throw error;
    return { status: "failed", pivots: 0 };
  }
}

function prepare(model: Model, { data, start, tolerance, seconds = Infinity }: Job): void {
  model.options.set({
    output_flag: false,
    mip_rel_gap: 0,
    mip_abs_gap: 0,
    mip_feasibility_tolerance: tolerance,
    small_matrix_value: 1e-12,
    ...(seconds < Infinity && { time_limit: seconds }),
  });
  model.passModel(data);
  if (start) model.setSolution({ colValue: start });
}

function search(highs: Highs, model: Model, { hasty }: Job, listener: Listener, mustStop: () => boolean): Found {
  const { callbackType, modelStatus: is, solutionStatus } = highs.constants;
  let goodEnough = false;
  const callbacks: HighsCallbackMap = {
    [callbackType.mipImprovingSolution]: ({ data }) => {
      if (data.mip_solution) listener.onPlan(data.mip_solution);
    },
    [callbackType.mipInterrupt]: (event) => {
      const { mip_dual_bound: least = NaN, mip_primal_bound: best, mip_node_count: nodes } = event.data;
      if (Number.isFinite(least)) listener.onBound(least, Math.max(0, Number(event.data.mip_total_lp_iterations ?? 0)));
      if (hasty && nodes && Number.isFinite(best)) goodEnough = true;
      if (goodEnough || mustStop()) event.interrupt();
    },
  };
  const { modelStatus: status } = model.run(callbacks);
  const x = model.getSolution().colValue;
  if (status === is.optimal || (status === is.interrupted && goodEnough)) return { status: "optimal", x };
  if (status === is.infeasible || status === is.unboundedOrInfeasible) return { status: "infeasible" };
  if (status !== is.timeLimit && status !== is.interrupted) return { status: "failed" };
  const hasPlan = model.info.get("primal_solution_status") === solutionStatus.feasible;
  return hasPlan ? { status: "stopped", x } : { status: "stopped" };
}
