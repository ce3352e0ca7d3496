import fc from "fast-check";
import loadHighs from "highs";
import { exportAnalogue } from "../../../src/fractional/export/export-analogue";
import { solveExactly } from "../../support/exact-solver";
import { problem, smallProblems } from "../problems";

const loading = loadHighs();

async function solveFile(model, format) {
  const [highs, data] = [await loading, await exportAnalogue(model, format)];
  return highs.withModel((file) => {
    file.options.set({ output_flag: false });
    file.readModel({ format, data });
    const solved = file.run().modelStatus === highs.constants.modelStatus.optimal;
    const [t0, ...t] = file.getSolution().colValue;
    return { solved, value: file.getObjectiveValue(), x: t.map((amount) => amount / t0) };
  });
}

const rows = [
  [[3, 1], "<=", 6],
  [[3, 4], "<=", 12],
];
const example = problem("max", [1, 1, 5], [3, 2, 15], rows);

describe.each(["lp", "mps"])("as %s", (format) => {
  test("HiGHS reaches the best ratio and the plan, whatever the labels", async () => {
    const model = {
      ...example,
      variables: [{ name: "free" }, { name: `Café: 2 × "x" <= ${"long ".repeat(80)}` }],
      constraints: example.constraints.map((row) => ({ ...row, name: "End\n木" })),
    };
    const x = [expect.closeTo(0, 9), expect.closeTo(3, 9)];
    expect(await solveFile(model, format)).toEqual({ solved: true, value: expect.closeTo(8 / 21, 12), x });
    const text = await exportAnalogue(model, format);
    expect(text).toContain("t2_Cafe_2_x_long");
    expect(text).toMatch(/^([ -~]{0,255}\n)+$/);
  });

  test("bounds at or below zero, and very small numbers, survive", async () => {
    const variables = [{ lower: null, upper: 0 }, { upper: 0 }];
    const model = problem("min", [1e-7, -1, 2e-7], [0, 0, -1e-7], [[[1, 0], ">=", -4]], variables);
    expect((await solveFile(model, format)).value).toBeCloseTo(-2, 9);
  });

  test("HiGHS agrees with exact arithmetic, or the model is refused for want of an analogue", () =>
    fc.assert(
      fc.asyncProperty(smallProblems, async (model) => {
        const { status, value } = solveExactly(model);
        if (status === "infeasible" || status === "bad-denominator") {
          return expect(exportAnalogue(model, format)).rejects.toThrow("has no linear analogue");
        }
        const found = await solveFile(model, format);
        expect(found.solved).toBe(status !== "unbounded");
        if (found.solved) expect(found.value).toBeCloseTo(value, 7);
      }),
      { numRuns: 80 },
    ));
});

test("whole numbers are refused", async () => {
  const model = { ...example, variables: [{ integer: true }, {}] };
  await expect(exportAnalogue(model, "lp")).rejects.toThrow("Whole numbers do not stay whole");
});
