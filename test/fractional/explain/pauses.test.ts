import { explain } from "../../../src/fractional/explain/explain";
import { solveMaxMin } from "../../../src/fractional/max-min/solve-max-min";
import { solve } from "../../../src/fractional/solve";
import { Budget } from "../../../src/simplex/budget";
import { productMix, row } from "../../support/examples";
import { breaches } from "../problems";

const impossible = { ...productMix, constraints: [...productMix.constraints, row([1, 1, 1], ">=", 50)] };
const second = { numerator: { coefficients: [5, 1, 9] }, denominator: productMix.denominator };
const several = { goal: "max", ratios: [productMix, second], constraints: productMix.constraints };
const wholeNumbers = [{ integer: true }, { integer: true }, {}];

/** Runs the job with a pause at every chance: cancelled at each in turn, and at last not cancelled at all. */
async function* cancelledEverywhere(job, stride) {
  for (let last = 1, cancelled = true; cancelled; last += stride) {
    const controller = new AbortController();
    let chances = 0;
    const due = jest.spyOn(Budget.prototype, "due").mockImplementation(() => {
      if (++chances === last) controller.abort();
      return true;
    });
    const result = await job(controller.signal).finally(() => due.mockRestore());
    cancelled = controller.signal.aborted;
    yield { result, cancelled };
  }
}

test.each([
  ["an optimum", { kind: "ratio", problem: productMix }],
  ["a conflict", { kind: "ratio", problem: impossible }],
  ["several ratios", { kind: "max-min", problem: several }],
])("wherever the explanation of %s is cancelled, the parts that it gives are complete", async (_, task) => {
  const answer = await (task.kind === "ratio" ? solve : solveMaxMin)(task.problem);
  const full = await explain(task, answer, new Budget());
  const job = (signal) => explain(task, answer, new Budget(Infinity, signal));
  for await (const { result, cancelled } of cancelledEverywhere(job, 3)) {
    const { caveats, ...parts } = result;
    expect(full).toMatchObject(parts);
    if (!cancelled) expect(result).toEqual(full);
    else if (Object.keys(result).length < Object.keys(full).length) expect(caveats.at(-1)).toContain("stopped");
  }
});

test.each([
  ["continuous", several, 5],
  ["whole", { ...several, variables: wholeNumbers }, 23],
])("wherever several %s ratios are cancelled, they stop with a feasible plan or none", async (_, model, stride) => {
  const full = await solveMaxMin(model);
  for await (const { result } of cancelledEverywhere((signal) => solveMaxMin(model, { signal }), stride)) {
    if (result.status === "stopped") expect(result.x ? breaches(model, result.x) : []).toEqual([]);
    else expect(result).toEqual(full);
  }
});
