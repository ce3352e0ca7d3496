import fc from "fast-check";
import { solve } from "../../../src/fractional/solve";
import { solveExactly } from "../../support/exact-solver";
import { breaches, problem, valueOf } from "../problems";
import { assignments, enumerate } from "./enumerate";
import { hard } from "./knapsacks";

const whole = (upper = null, lower = 0) => ({ integer: true, lower, upper });
const list = (length, entry) => Array.from({ length }, (_, k) => entry(k));

describe("the optimum", () => {
  test("is not the rounded optimum of the relaxation", async () => {
    const rows = [
      [[6, 4], "<=", 24],
      [[1, 2], "<=", 6],
    ];
    const result = await solve(problem("max", [5, 4, 0], [1, 1, 20], rows, [whole(), whole()]), {
      method: "charnes-cooper",
    });
    expect(result).toMatchObject({
      status: "optimal",
      x: [4, 0],
      numerator: 20,
      denominator: 24,
      method: "dinkelbach",
    });
    expect(result.log.steps.at(-1)).toMatchObject({ lambda: 20 / 24, f: 0 });
  });

  test("of a linear objective takes one step", async () => {
    const result = await solve(problem("min", [3, 5, 0], [0, 0, 2], [[[4, 7], ">=", 17]], [whole(), whole()]));
    expect(result).toMatchObject({ status: "optimal", value: 6.5, x: [1, 2] });
    expect(result.log.steps).toHaveLength(1);
  });

  test.each([1e3, 1e6, 1e9, 1e12])("is the same when a site's capacity is written as %d", async (capacity) => {
    const rows = [
      [[-capacity, 0, 1, 0], "<=", 0],
      [[0, -capacity, 0, 1], "<=", 0],
      [[0, 0, 5, 4], "<=", 180],
    ];
    const result = await solve(
      problem("max", [-8, -59, 8, 12, 0], [80, 57, 1, 2, 40], rows, [whole(1), whole(1), {}, {}]),
    );
    expect(result).toMatchObject({ status: "optimal", x: [0, 1, 0, 45] });
  });

  test("does not overspend a large budget by 1", async () => {
    const rows = [[[500_000_001, 500_000_000, 400_000_000], "<=", 1e9]];
    const result = await solve(
      problem(
        "max",
        [10, 9, 1, 0],
        [1, 1, 1, 50],
        rows,
        list(3, () => whole(1)),
      ),
    );
    expect(result).toMatchObject({ status: "optimal", x: [1, 0, 1] });
  });
});

describe("the status is that of the whole-number plans", () => {
  test.each([
    ["0/0 at do nothing is left out", problem("max", [3, 2, 0], [2, 1, 0], [], [whole(2), whole(2)]), 2],
    ["so is 5/0, which whole numbers cannot come near", problem("max", [1, 5], [2, 0], [], [whole(4)]), 3],
    [
      "the denominator is negative only between whole numbers",
      problem("max", [0, 1], [2, -1], [[[4], ">=", 1]], [whole(3)]),
      1,
    ],
    ["the denominator is always negative", problem("max", [1, 3], [-1, -1], [], [whole(3)]), -1.5],
    [
      "a step is unbounded, but a plan beats the ray",
      problem("max", [2, 9, 0], [1, 1, 1], [], [whole(), whole(1.5)]),
      4.5,
    ],
    [
      "every plan along a ray ties",
      problem("max", [3, 1, 0], [2, 1, 0], [[[2, -3], "=", 0]], [whole(), whole()]),
      11 / 8,
    ],
  ])("optimal: %s", async (_, model, value) => {
    const result = await solve(model);
    expect(result.status).toBe("optimal");
    expect(result.value).toBeCloseTo(value, 12);
  });

  test.each([
    ["infeasible", problem("max", [1, 1, 0], [1, 1, 1], [[[2, -2], "=", 1]], [whole(), whole()])],
    ["infeasible", problem("max", [1, 0], [1, 1], [], [whole(0.8, 0.2)])],
    ["unattained", problem("max", [2, 0], [1, 1], [], [whole()])],
    ["unbounded", problem("max", [1, 1, 0], [0, 1, 1], [[[2, 3], ">=", 1]], [whole(), whole(2)])],
    ["unbounded", problem("max", [1, 1, 5], [2, 1, 0], [], [whole(4), { upper: 1 }])],
    ["bad-denominator", problem("max", [1, 1], [1, 0], [[[2], "<=", 1]], [whole()])],
  ])("%s", async (status, model) => {
    expect((await solve(model)).status).toBe(status);
  });

  test("both signs of the denominator are shown at whole numbers, though these have no bounds", async () => {
    const variables = [whole(), whole(null, null), whole(3, null)];
    const model = problem("max", [-2, -4, 6, -7], [3, 6, 0, 7], [[[3, 0, 8], "=", 3]], variables);
    const { status, positive, negative } = await solve(model);
    expect(status).toBe("bad-denominator");
    expect([...positive, ...negative].every(Number.isInteger)).toBe(true);
    expect([positive, negative].map((x) => Math.sign(valueOf(model.denominator, x)))).toEqual([1, -1]);
  });
});

describe("a search that is cut short", () => {
  test("keeps the best plan, and has reported it with a bound", async () => {
    const controller = new AbortController();
    const reports = [];
    const onProgress = (progress) => {
      reports.push(progress);
      if (progress.value > 0) controller.abort();
    };
    const result = await solve(hard, { signal: controller.signal, onProgress });
    expect(result).toMatchObject({ status: "stopped", reason: "cancelled", x: reports.findLast(({ x }) => x).x });
    expect(breaches(hard, result.x)).toEqual([]);
    expect(result.x.every(Number.isInteger)).toBe(true);
    expect(reports.at(-1).bound).toBeGreaterThan(result.value);
    expect(result.bound).toBeGreaterThan(result.value);
  });

  test("lets a timer cancel it, though HiGHS holds the thread", async () => {
    expect(await solve(hard, { signal: AbortSignal.timeout(150) })).toMatchObject({
      status: "stopped",
      reason: "cancelled",
    });
  });

  test("ends at the time limit", async () => {
    expect(await solve(hard, { timeLimit: 0.2 })).toMatchObject({ status: "stopped", reason: "time-limit" });
  });
});

const small = (min, max) => fc.oneof(fc.constant(0), fc.integer({ min, max }), fc.integer({ min, max }));
const models = (variable) =>
  fc.integer({ min: 1, max: 4 }).chain((n) => {
    const array = (entry, length = n) => fc.array(entry, { minLength: length, maxLength: length });
    const row = fc.tuple(array(small(-3, 9)), fc.constantFrom("<=", "<=", ">=", "="), fc.integer({ min: 0, max: 15 }));
    const denominator = fc.oneof(array(small(1, 9), n + 1), array(small(-9, -1), n + 1), array(small(-2, 6), n + 1));
    return fc
      .tuple(
        fc.constantFrom("max", "min"),
        array(small(-6, 12), n + 1),
        denominator,
        fc.array(row, { maxLength: 2 }),
        array(variable),
      )
      .map((parts) => problem(...parts));
  });
const bounded = fc.constantFrom(whole(1), whole(3), whole(2.5), whole(1, -1));

test("whole-number models agree with enumeration, in any units", () =>
  fc.assert(
    fc.asyncProperty(models(bounded), fc.constantFrom(1, 1e-7, 1e7), async (model, unit) => {
      const expected = enumerate({ ...model, ratios: [model] });
      const times = (values) => values.map((value) => value * unit);
      const result = await solve({
        ...model,
        numerator: { coefficients: times(model.numerator.coefficients), constant: model.numerator.constant * unit },
        constraints: model.constraints.map((row) => ({
          ...row,
          coefficients: times(row.coefficients),
          rhs: row.rhs * unit,
        })),
      });
      expect(result.status).toBe(expected.status);
      if (result.status !== "optimal") return;
      expect(result.value / unit).toBeCloseTo(expected.value, 9);
      expect(result.x.every(Number.isInteger)).toBe(true);
      expect(breaches(model, result.x)).toEqual([]);
    }),
    { numRuns: 120 },
  ));

test("mixed models agree with exact arithmetic at every choice of whole numbers", () =>
  fc.assert(
    fc.asyncProperty(models(fc.constantFrom(whole(1), whole(2), { upper: 1.5 })), async (drawn) => {
      const { coefficients, constant } = drawn.denominator;
      const model = {
        ...drawn,
        denominator: { coefficients: coefficients.map(Math.abs), constant: Math.abs(constant) },
      };
      const fixed = (x) =>
        model.variables.map((variable, j) => (x[j] === null ? variable : { lower: x[j], upper: x[j] }));
      const slices = assignments(model.variables).map((x) => solveExactly({ ...model, variables: fixed(x) }));
      const status = ["unbounded", "optimal", "bad-denominator", "infeasible"].find((s) =>
        slices.some((slice) => slice.status === s),
      );
      const result = await solve(model);
      expect(result.status).toBe(status);
      const values = slices.flatMap(({ value }) => value ?? []);
      if (status === "optimal") expect(result.value).toBeCloseTo(Math[model.goal](...values), 9);
    }),
    { numRuns: 60 },
  ));
