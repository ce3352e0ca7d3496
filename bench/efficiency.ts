import loadHighs, { type Highs, type ModelData } from "highs";
import { scoreEfficiency } from "../src/fractional/efficiency/score-efficiency";
import type { Units } from "../src/fractional/problem";
import { figure, median, printHeader, printRow } from "./figures";
import { seededIntegers } from "./models";

const UNITS = 1000;
const RUNS = 5;
const AGREEMENT = 1e-6;

/** Three inputs and three outputs a unit. With `related`, outputs follow inputs, as they do in real branches. */
function drawUnits(related: boolean): Units {
  const draw = seededIntegers(UNITS);
  const three = (amount: () => number) => [amount(), amount(), amount()];
  const inputs = Array.from({ length: UNITS }, () => three(() => draw(100, 1000)));
  const size = (used: number[]) => (related ? Math.cbrt(used[0] * used[1] * used[2]) / 500 : 1);
  return { inputs, outputs: inputs.map((used) => three(() => size(used) * draw(related ? 500 : 100, 1000))) };
}

/** Minimise θ, the last column, over the units' weights. Its entries and the limits are set for each unit in turn. */
function envelopment({ inputs, outputs }: Units): ModelData {
  const size = { numRows: inputs[0].length + outputs[0].length, numCols: inputs.length + 1 };
  const values = inputs.flatMap((used, unit) => [...used, ...outputs[unit]]);
  const rows = Array.from({ length: size.numRows }, (_, i) => i < inputs[0].length);
  return {
    ...size,
    colCost: new Float64Array(size.numCols).with(-1, 1),
    colLower: new Float64Array(size.numCols),
    colUpper: new Float64Array(size.numCols).fill(Infinity),
    rowLower: rows.map((isInput) => (isInput ? -Infinity : 0)),
    rowUpper: rows.map((isInput) => (isInput ? 0 : Infinity)),
    matrix: {
      ...size,
      format: "csc",
      starts: Array.from({ length: size.numCols + 1 }, (_, j) => Math.min(j, inputs.length) * size.numRows),
      indices: values.map((_, k) => k % size.numRows),
      values,
    },
  };
}

/** One model for all the units, so that each solve starts from the last basis. It finds no peers or targets. */
function scoreByHighs(highs: Highs, units: Units): number[] {
  return highs.withModel((model) => {
    model.options.set({ output_flag: false, presolve: "off" });
    model.passModel(envelopment(units));
    return units.inputs.map((used, unit) => {
      used.forEach((amount, i) => model.changeCoefficient(i, units.inputs.length, -amount));
      units.outputs[unit].forEach((amount, r) => model.changeRowBounds(used.length + r, amount, Infinity));
      model.run();
      return model.getObjectiveValue();
    });
  });
}

/** The median time of several runs, after one that warms up. */
async function time(score: () => number[] | Promise<number[]>): Promise<{ ms: number; scores: number[] }> {
  const scores = await score();
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const started = performance.now();
    await score();
    times.push(performance.now() - started);
  }
  return { ms: median(times), scores };
}

/** Times `scoreEfficiency` beside a warm-started HiGHS loop, and throws if their scores differ. */
export async function benchmarkEfficiency(): Promise<void> {
  const highs = await loadHighs();
  printHeader([
    "1,000 units, 3 inputs, 3 outputs",
    "Efficient",
    "LFP Solver (ms)",
    "HiGHS loop (ms)",
    "Share of HiGHS's time",
  ]);
  for (const related of [false, true]) {
    const units = drawUnits(related);
    const ours = await time(async () => (await scoreEfficiency(units)).scores);
    const theirs = await time(() => scoreByHighs(highs, units));
    const differs = theirs.scores.findIndex((score, unit) => !(Math.abs(score - ours.scores[unit]) <= AGREEMENT));
    if (differs >= 0)
      throw new Error(`Unit ${differs} scores ${ours.scores[differs]}, but ${theirs.scores[differs]} by HiGHS.`);
    const efficient = ours.scores.filter((score) => score === 1).length;
    const figures = [efficient, ours.ms, theirs.ms, ours.ms / theirs.ms].map(figure);
    printRow([related ? "Outputs follow inputs" : "Independent figures", ...figures]);
  }
}
