import { toModel } from "../../src/fractional/model";
import { solve } from "../../src/fractional/solve";
import { solveContinuous } from "../../src/fractional/solve-continuous";
import { Budget } from "../../src/simplex/budget";
import { twoProducts } from "../support/examples";
import { breaches, generate, METHODS } from "./problems";

/** Asks for a pause at every chance, and is cancelled at the one given. */
function cancelledAt(chance) {
  const controller = new AbortController();
  const budget = new Budget(Infinity, controller.signal);
  let chances = 0;
  budget.due = () => {
    if (++chances === chance) controller.abort();
    return true;
  };
  return budget;
}

describe.each(METHODS)("by %s", (method) => {
  test("a solve with no time, or one cancelled already, stops", async () => {
    expect(await solve(twoProducts, { method, timeLimit: 0 })).toMatchObject({
      status: "stopped",
      reason: "time-limit",
    });
    const result = await solve(twoProducts, { method, signal: AbortSignal.abort() });
    expect(result).toMatchObject({ status: "stopped", reason: "cancelled" });
    expect(result.message).toBe("The solve was cancelled before any plan was found.");
  });

  test("wherever a solve is cancelled, any plan that it gives is feasible", async () => {
    const model = generate(3, { rows: 25, columns: 40, sparsity: 4 });
    model.variables = model.variables.map((bounds) => ({ upper: 9, ...bounds, lower: bounds.lower ?? 0 }));
    const plans = [];
    for (let chance = 1; ; chance += 3) {
      const { outcome } = await solveContinuous(toModel(model), cancelledAt(chance), { method });
      if (outcome.status === "optimal") break;
      expect(outcome).toMatchObject({ status: "stopped", reason: "cancelled" });
      if (outcome.x) plans.push(outcome.x);
    }
    expect(plans.length).toBeGreaterThan(0);
    expect(plans.flatMap((x) => breaches(model, x))).toEqual([]);
  });
});

test("progress brings each better plan once, and cancelling keeps the best", async () => {
  const seen = [];
  await solve(twoProducts, { onProgress: (progress) => seen.push(progress) });
  expect(seen.filter(({ x }) => x).at(-1)).toMatchObject({ step: 1, value: 8 / 21, x: [0, 3] });
  expect(seen.at(-1)).toEqual({ step: 2, pivots: expect.any(Number), value: 8 / 21 });

  const controller = new AbortController();
  const onProgress = ({ step }) => step > 0 && controller.abort();
  const result = await solve(twoProducts, { signal: controller.signal, onProgress });
  expect(result).toMatchObject({ status: "stopped", value: 8 / 21, x: [0, 3] });
});
