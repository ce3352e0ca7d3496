import { solve } from "../../src/fractional/solve";
import { powerGrid, productMix, twoProducts } from "../support/examples";
import { nearTo } from "../support/near";
import { breaches, generate, METHODS, problem, valueOf } from "./problems";

const near = nearTo(12);

describe("the log", () => {
  test("Charnes-Cooper shows the analogue, its pivots, t* and L(t*)", async () => {
    const { log } = await solve(productMix, { method: "charnes-cooper" });
    expect(log.analogue.objective).toEqual([4, 8, 9, 4]);
    expect(log.analogue.rows[0]).toEqual({ name: "Constraint 1", coefficients: [-3, 1, 1, 2], sense: "<=", rhs: 0 });
    expect(log.analogue.rows[3]).toEqual({ name: "Denominator", coefficients: [7, 2, 3, 2], sense: "=", rhs: 1 });
    expect(log.t).toEqual(near([1 / 15, 1 / 15, 2 / 15, 0]));
    expect(log.objective).toBeCloseTo(2, 12);
    expect(log.steps).toHaveLength(log.pivots);
    expect(log.steps.at(-1)).toMatchObject({ objective: expect.closeTo(2, 12), x: near([1, 2, 0]) });
  });

  test("Dinkelbach shows λ, F(λ), P, D and x for each step", async () => {
    const { log } = await solve(twoProducts, { method: "dinkelbach" });
    expect(log.start).toEqual([0, 0]);
    expect(log.steps).toEqual([
      { k: 1, lambda: 1 / 3, f: expect.closeTo(1, 12), numerator: 8, denominator: 21, pivots: 1, x: [0, 3] },
      { k: 2, lambda: 8 / 21, f: 0, numerator: 8, denominator: 21, pivots: 0, x: [0, 3] },
    ]);
  });

  test("its signs are the user's when minimising over a negative denominator", async () => {
    const mirrored = { ...twoProducts, goal: "min", denominator: { coefficients: [-3, -2], constant: -15 } };
    const { log } = await solve(mirrored, { method: "dinkelbach" });
    expect(log.steps[0]).toMatchObject({ lambda: -1 / 3, f: expect.closeTo(1, 12), numerator: 8, denominator: -21 });
  });

  test("a large model's log is capped, and has no points", async () => {
    const large = generate(1, { rows: 120, columns: 150, sparsity: 15 });
    large.variables = large.variables.map((bounds) => ({ upper: 9, ...bounds, lower: bounds.lower ?? 0 }));
    const { log } = await solve(large, { method: "charnes-cooper" });
    expect(log.analogue).toBeUndefined();
    expect(log.steps).toHaveLength(100);
    expect(log.pivots).toBeGreaterThan(100);
    expect((await solve(large, { method: "dinkelbach" })).log.steps[0].x).toBeUndefined();
  });
});

describe.each(METHODS)("by %s", (method) => {
  async function run(model) {
    const result = await solve(model, { method });
    expect(result.method).toBe(method === "auto" ? "dinkelbach" : method);
    expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
    return result;
  }

  test.each([
    ["the first example", productMix, 2, [1, 2, 0]],
    ["the second example", twoProducts, 8 / 21, [0, 3]],
    ["the transport example", powerGrid(), 705 / 1205, [0, 5, 30, 0, 20, 0, 0, 30, 25, 15, 0, 0]],
    ["a denominator that is always negative", problem("max", [1, 1], [-1, -2], [[[1], "<=", 3]]), -1 / 2, [0]],
    ["a sign that only a constraint proves", problem("max", [0, 6], [1, -1], [[[1], ">=", 3]]), 3, [3]],
    ["a free variable", problem("min", [1, 0], [0, 2], [[[1], ">=", -4]], [{ lower: null }]), -2, [-4]],
    ["a step that is unbounded", problem("max", [2, 5, 0], [1, 1, 1], [[[0, 1], "<=", 1]]), 2.5, [0, 1]],
    ["a denominator in the billions", problem("max", [3e9, 0], [1e9, 4e9], [[[1], "<=", 4]]), 1.5, [4]],
    ["a huge bound that stands for none", problem("max", [2, 10], [1, 1], [], [{ upper: 1e30 }]), 10, [0]],
    ["a huge limit that stands for none", problem("max", [2, 10], [1, 1], [[[1], "<=", 1e15]]), 10, [0]],
    ["a huge limit that binds", problem("max", [2, -10], [1, 1], [[[1], "<=", 1e9]]), 2 - 12e-9, [1e9]],
  ])("solves %s", async (_, model, value, x) => {
    const result = await run(model);
    expect(result).toMatchObject({ status: "optimal", value: expect.closeTo(value, 10) });
    result.x.forEach((amount, j) => expect(Math.abs(amount - x[j])).toBeLessThanOrEqual(1e-12 * Math.abs(x[j])));
  });

  test.each([
    ["doing nothing gives 0 / 0", problem("max", [3, 1, 0], [1, 1, 0], [[[1, 1], "<=", 5]]), 3],
    ["the best plans run from 0 / 0 along a ray", problem("max", [3, 1, 0], [1, 1, 0]), 3],
    ["a ray ties with a point", problem("max", [2, 1, 2], [1, 1, 1]), 2],
  ])("finds a plan with a denominator when %s", async (_, model, value) => {
    const result = await run(model);
    expect(result).toMatchObject({ status: "optimal", value: expect.closeTo(value, 12) });
    expect(result.denominator).toBeGreaterThan(0);
  });

  test("a margin of 1 between totals in the billions is kept", async () => {
    const bounds = [{ upper: 1e9 }, { upper: 1e9 }];
    const result = await run(problem("max", [5, -3, 0], [2, -2, 0], [[[2, -2], ">=", 1]], bounds));
    expect(result.value / 2_000_000_001.5).toBeCloseTo(1, 6);
  });

  test("a ratio that is only approached is unattained", async () => {
    const result = await run(problem("max", [1, 0], [1, 1], [[[1], ">=", 1e6]], [{ name: "Chairs" }]));
    expect(result).toMatchObject({ status: "unattained", value: 1, x: [1e6], direction: [1] });
    expect(result.message).toContain("closer to 1 as Chairs grows without limit");
  });

  test("a ray with no denominator is unbounded", async () => {
    const result = await run(problem("max", [1, 1, 0], [1, 0, 1]));
    expect(result).toMatchObject({ status: "unbounded", cause: "ray", variables: [1], direction: [0, 1] });
  });

  test("so is a numerator that stays while the denominator nears zero", async () => {
    const result = await run(problem("max", [0, 1], [1, 0], [[[1], "<=", 5]]));
    expect(result).toMatchObject({ status: "unbounded", cause: "zero-denominator", variables: [0], x: [0] });
  });

  test.each([
    [
      "though the analogue has a solution with t0 = 0",
      [
        [[1, -1], ">=", 1],
        [[1, -1], "<=", 0],
      ],
      undefined,
    ],
    [
      "by one in a billion",
      [
        [[1, 1], ">=", 1e9 + 1],
        [[1, 1], "<=", 1e9],
      ],
      undefined,
    ],
    ["when bounds cross", [], [{ lower: 2, upper: 1 }, {}]],
    ["when an empty row asks for something", [[[0, 0], ">=", 1e-9]], undefined],
  ])("a model is infeasible %s", async (_, rows, variables) => {
    expect((await run(problem("max", [1, 2, 0], [1, 1, 1], rows, variables))).status).toBe("infeasible");
  });

  test("a denominator of both signs comes with a plan for each", async () => {
    const model = problem("max", [1, 0], [1, -1]);
    const { status, positive, negative } = await run(model);
    expect(status).toBe("bad-denominator");
    expect([positive, negative].map((x) => Math.sign(valueOf(model.denominator, x)))).toEqual([1, -1]);
    expect([...breaches(model, positive), ...breaches(model, negative)]).toEqual([]);
  });

  test("so does one that is always zero", async () => {
    const result = await run(problem("max", [1, 0], [1, -2], [[[1], "=", 2]]));
    expect(result).toMatchObject({ status: "bad-denominator", zero: [2] });
  });

  test("rounding error does not pass for a denominator", async () => {
    const rows = [
      [[0.1, 1], "<=", 0.1 + 0.2],
      [[-1, 0], "<=", -3],
    ];
    expect((await run(problem("max", [0, 1, 0], [0, 1, 0], rows))).status).toBe("bad-denominator");
    const least = [{ lower: 3 }, {}];
    const tight = [[[0.7, 1], "<=", 2.1]];
    expect((await run(problem("max", [0, 1, 0], [0, 1, 0], tight, least))).status).toBe("bad-denominator");
  });

  test("a ratio too large to hold is a failure, not a number", async () => {
    expect((await solve(problem("max", [0, 1e300], [0, 1e-300]), { method })).status).toBe("failed");
  });
});
