import { Budget } from "../../simplex/budget";
import { describeOutcome } from "../messages";
import type { EfficiencyOptions, Units } from "../problem";
import type { EfficiencyResult, UnitScore } from "../result";
import { type Envelope, Envelopment } from "./envelopment";
import { isProved } from "./envelope-proof";
import { solveCarefully } from "./sparse-envelopment";
import { UnitTable } from "./unit-table";
import { validateEfficiencyOptions, validateUnits } from "./validate-units";

// A score this close to 1 is 1, and a target this close to the unit's own figure is that figure.
const SAME = 1e-9;

/**
 * Data envelopment analysis: scores each unit from 0 to 1 against the best that mixes of the units achieve, and gives
 * its peers and its targets. Rejects only when the data or an option is malformed, with an error that names the field.
 */
export async function scoreEfficiency(units: Units, options: EfficiencyOptions = {}): Promise<EfficiencyResult> {
  validateEfficiencyOptions(options);
  const budget = new Budget(options.timeLimit, options.signal);
  validateUnits(units);
  await budget.breathe();
  const table = new UnitTable(units, options);
  const program = new Envelopment(table);
  const done: Pick<EfficiencyResult, "scores" | "units"> = { scores: [], units: [] };
  const report = () => options.onProgress?.({ step: done.scores.length, pivots: program.pivots });
  budget.onPause = report;

  for (let unit = 0; unit < table.count; unit++) {
    if (budget.due() && !(await budget.pause())) return { ...unfinished(unit, table.count, budget), ...done };
    const quick = program.solve(unit);
    const envelope =
      quick && isProved(table, unit, quick, program.prices) ? quick : await solveCarefully(table, unit, budget);
    if (!envelope) return { ...unfinished(unit, table.count, budget), ...done };
    const { score, ...advice } = judge(table, unit, envelope);
    // A unit that produces nothing scores 0 without being outdone, and others may still need it as a peer.
    if (score < 1 && envelope.factor < Infinity) program.candidates.drop(unit);
    done.scores.push(score);
    done.units.push(advice);
  }
  report();
  return { status: "optimal", message: summarise(done.scores), ...done };
}

function unfinished(unit: number, count: number, budget: Budget): Pick<EfficiencyResult, "status" | "message"> {
  if (!budget.spent) {
    const reason = `the score of unit ${unit + 1} did not pass its check`;
    return { status: "failed", message: describeOutcome({ goal: "max" }, { status: "failed", reason }) };
  }
  const why = budget.cancelled ? "The scoring was cancelled" : "The time limit was reached";
  return { status: "stopped", message: `${why} after ${unit} of ${count} units.` };
}

function judge(table: UnitTable, unit: number, { factor, peers }: Envelope): UnitScore & { score: number } {
  const own = table.column(unit);
  const share = table.orientation === "input" ? factor : 1 / factor;
  const score = share >= 1 - SAME ? 1 : share;
  const target = table
    .mix(peers)
    .map((entry, i) => (Math.abs(entry - own[i]) <= SAME * Math.abs(own[i]) ? own[i] : entry));
  const onTarget = score === 1 && target.every((entry, i) => entry === own[i]);
  return { score, peers: onTarget ? [{ unit, weight: 1 }] : peers, targets: table.split(target) };
}

function summarise(scores: readonly number[]): string {
  const efficient = scores.filter((score) => score === 1).length;
  if (efficient === scores.length) return "Every unit scores 100%: none is outdone by a mix of the others.";
  // An inefficient unit must not be rounded up to 100%.
  const lowest = scores.reduce((least, score) => Math.min(least, 100 * score), 99.9);
  const verb = efficient === 1 ? "scores" : "score";
  return `${efficient} of ${scores.length} units ${verb} 100%. The lowest score is ${lowest.toFixed(1)}%.`;
}
