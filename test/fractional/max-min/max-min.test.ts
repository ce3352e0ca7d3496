import fc from "fast-check";
import { solveMaxMin } from "../../../src/fractional/max-min/solve-max-min";
import { enumerate } from "../integer/enumerate";
import { breaches, problem, valueOf } from "../problems";
import { bisect } from "./bisect";

/** Each ratio is [numerator, denominator], and each of those lists its coefficients and then its constant. */
function several(goal, ratios, rows = [], variables = undefined) {
  const singles = ratios.map(([numerator, denominator]) => problem(goal, numerator, denominator, rows));
  const parts = singles.map(({ numerator, denominator }) => ({ numerator, denominator }));
  return { goal, ratios: parts, constraints: singles[0].constraints, variables };
}

// prettier-ignore
const shares = several("max", [[[1, 0, 0], [0, 1, 1]], [[0, 2, 0], [1, 0, 1]]], [[[1, 1], "<=", 4]]);

test("balances the ratios, and logs a λ that rises until F is zero", async () => {
  const result = await solveMaxMin(shares);
  expect(result).toMatchObject({ status: "optimal", method: "dinkelbach" });
  // x/(5 − x) = 2(4 − x)/(x + 1) gives x² − 19x + 40 = 0.
  const x = (19 - Math.sqrt(201)) / 2;
  for (const value of [result.value, ...result.ratios]) expect(value).toBeCloseTo(x / (5 - x), 10);
  expect(result.numerator / result.denominator).toBe(result.value);
  const lambdas = result.log.steps.map((step) => step.lambda);
  expect(lambdas).toEqual(lambdas.toSorted((a, b) => a - b));
  expect(lambdas.length).toBeLessThan(10);
  expect(result.log.steps.at(-1).f).toBe(0);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

// prettier-ignore
test.each([
  ["the smallest maximum", several("min", [[[1, 1], [0, 1]], [[0, 6], [1, 0]]], [], [{ upper: 9 }]), 3],
  ["a negative denominator", several("max", [[[-1, 0], [0, -1]], [[-1, 6], [0, 2]]]), 2],
  ["ratios that are 0/0 at do nothing", several("max", [[[2, 0, 0], [0, 1, 0]], [[0, 1, 0], [1, 0, 0]]]), Math.SQRT2],
  ["a best value next to a zero denominator", several("max", [[[1, 0, 0], [0, 0, 1]], [[0, 0, 1], [0, 1, 0]]], [[[1, 1], "<=", 1]]), 1],
  ["one ratio that needs a long way along a ray", several("max", [[[3, 0, 0], [1, 0, 50]], [[0, 1, 0], [0, 0, 1]]], [], [{}, { upper: 2 }]), 2],
  ["a ratio that is only rounding error next to 0/0", several("max", [[[6, 0, -3, 4], [0, 3, 2, 0]], [[0, 5, 0, 4], [3, 0, 0, 0]], [[1, 2, -1, 0], [3, 4, 1, 0]], [[2, 0, -3, -2], [0, 0, 4, 0]]], [[[2, 0, -2], "=", 2]], [{ upper: 3 }, {}, { upper: 3 }]), -0.25],
  ["a plan that beats every ray", several("max", [[[1, 9, 0], [1, 1, 1]], [[2, 8, 0], [1, 0, 2]]], [], [{}, { upper: 1 }]), 4],
])("finds the optimum with %s", async (_, model, value) => {
  const result = await solveMaxMin(model);
  expect(result.status).toBe("optimal");
  const values = model.ratios.map((r) => valueOf(r.numerator, result.x) / valueOf(r.denominator, result.x));
  expect(values.every(Number.isFinite)).toBe(true);
  expect(Math[model.goal === "max" ? "min" : "max"](...values)).toBeCloseTo(value, 8);
  expect(result.value).toBeCloseTo(value, 8);
});

// prettier-ignore
test.each([
  [{ status: "infeasible" }, several("max", [[[1, 0], [0, 1]]], [[[1], "<=", -1]])],
  [{ status: "unattained", value: 2, direction: [1] }, several("max", [[[2, 0], [1, 1]], [[3, 0], [1, 1]]])],
  [{ status: "unattained", value: 1, direction: [1, 0] }, several("max", [[[1, 0, 0], [1, 0, 1]], [[0, 1, 0], [0, 0, 1]]], [], [{}, { upper: 2 }])],
  [{ status: "unbounded", cause: "ray", variables: [0, 1] }, several("max", [[[1, 0, 0], [0, 0, 1]], [[0, 1, 0], [0, 0, 1]]])],
  [{ status: "unbounded", cause: "zero-denominator" }, several("max", [[[0, 0, 1], [0, 1, 0]], [[0, 1, 0], [1, 0, 0]]], [[[1, 1], "<=", 1]])],
  [{ status: "bad-denominator", ratio: 1, message: expect.stringMatching(/^Ratio 2: /) }, several("max", [[[1, 0], [0, 1]], [[1, 0], [1, -1]]])],
  [{ status: "bad-denominator", ratio: 1, zero: expect.any(Array) }, several("max", [[[0, 1, 0], [0, 1, 0]], [[0, 0, 1], [1, 0, 0]]], [[[1, 0], "<=", 0]])],
])("reports %j", async (expected, model) => {
  expect(await solveMaxMin(model)).toMatchObject(expected);
});

test("a cancelled solve keeps the best plan so far", async () => {
  const controller = new AbortController();
  const onProgress = ({ value }) => value > 0 && controller.abort();
  const result = await solveMaxMin(shares, { signal: controller.signal, onProgress });
  expect(result).toMatchObject({ status: "stopped", reason: "cancelled" });
  expect(result.value).toBeGreaterThan(0);
  expect(breaches(shares, result.x)).toEqual([]);
});

// prettier-ignore
test.each([
  ["a best value at 0/0, where the numerator's terms cancel", 0.4375, several("max", [
    [[0.4, 0.1, 0, 0.6], [0.1, 0, 0.1, 0]], [[-0.2, -0.3, 0, 0.4], [0, 0.3, 0, 0]],
    [[0.3, 0, 0, 0.1], [0.4, 0, 0.4, 0]], [[0, 0.5, 0.6, 0.2], [0, 0.2, 0.1, 3]],
  ], [], [{ upper: 3 }, {}, {}])],
  ["a line of plans on which two opposed ratios are both zero", 0, several("min", [
    [[-2, 3, 0], [2, 0, 1]], [[2, -3, 0], [1, 0, 3]],
  ], [[[4, 0], ">=", 1]])],
  ["a best ray that hardly moves one of the ratios", 0.747254883, several("max", [
    [[4, 0, 0, 5, 5, 3, -3, 0], [1, 1, 0, 0, 2, 3, 1, 2]], [[1, -2, 3, 0, 0, 3, 0, 0], [4, 0, 0, 0, 0, 3, 0, 0]],
    [[0, 5, 0, -1, 0, 5, 0, -3], [0, 1, 0, 0, 0, 1, 0, 1]], [[1, 0, 0, -2, 0, -3, 0, 5], [0, 2, 4, 1, 0, 0, 0, 2]],
    [[0, 3, 4, -1, 4, 0, 5, 0], [1, 2, 1, 0, 1, 0, 0, 1]], [[0, 0, 0, -2, -2, 2, 3, 0], [1, 3, 4, 2, 0, 0, 2, 2]],
    [[0, 0, 0, 0, 3, 0, 0, -1], [1, 1, 3, 2, 0, 2, 0, 0]],
  ], [[[0, -1, -1, 0, 0, 0, 4], ">=", 7], [[4, -1, 0, -1, 1, 0, 0], "=", 3]], [{ upper: 3 }, {}, {}, {}, {}, {}, {}])],
])("rounding does not defeat %s", async (_, value, model) => {
  expect(await solveMaxMin(model)).toMatchObject({ status: "optimal", value: expect.closeTo(value, 8) });
});

test("explains an infeasible model on request", async () => {
  const constraints = [...shares.constraints, { coefficients: [1, 1], sense: ">=", rhs: 5 }];
  expect((await solveMaxMin({ ...shares, constraints }, { explain: true })).conflict.constraints).toEqual([0, 1]);
});

test("names the field of a malformed ratio", async () => {
  const ratios = [shares.ratios[0], { ...shares.ratios[1], denominator: { coefficients: [1] } }];
  await expect(solveMaxMin({ ...shares, ratios })).rejects.toThrow("ratios[1].denominator.coefficients");
});

test("refuses whole numbers that can grow for ever", async () => {
  const variables = [{ integer: true }, { integer: true }];
  await expect(solveMaxMin({ ...shares, constraints: [], variables })).rejects.toThrow("need upper bounds");
});

const models = (variable, leastConstant) =>
  fc.integer({ min: 1, max: 3 }).chain((n) => {
    const array = (entry, length = n) => fc.array(entry, { minLength: length, maxLength: length });
    const denominator = fc.tuple(array(fc.integer({ min: 0, max: 4 })), fc.integer({ min: leastConstant, max: 3 }));
    const ratio = fc.tuple(
      array(fc.integer({ min: -3, max: 6 }), n + 1),
      denominator.map((parts) => parts.flat()),
    );
    const row = fc.tuple(array(fc.integer({ min: -1, max: 4 })), fc.constantFrom("<=", "<=", ">=", "="), fc.nat(8));
    return fc
      .tuple(
        fc.constantFrom("max", "min"),
        fc.array(ratio, { minLength: 1, maxLength: 3 }),
        fc.array(row, { maxLength: 2 }),
        array(variable),
      )
      .map((parts) => several(...parts));
  });

test("agrees with bisection", () =>
  fc.assert(
    fc.asyncProperty(models(fc.constantFrom({ upper: 3 }, { lower: 1, upper: 2 }, {}), 1), async (model) => {
      const [result, best] = [await solveMaxMin(model), bisect(model)];
      if (best === undefined) return void expect(result.status).toBe("infeasible");
      if (Math.abs(best) > 63.9) return void expect(Math.abs(result.value ?? Infinity)).toBeGreaterThan(63.9);
      expect(result.value).toBeCloseTo(best, 5);
      expect(breaches(model, result.x)).toEqual([]);
    }),
    { numRuns: 60 },
  ));

test("sparse models with many ratios, open regions and vanishing denominators all get an answer", () => {
  const array = (entry, length) => fc.array(entry, { minLength: length, maxLength: length });
  const form = array(fc.oneof(fc.constant(0), fc.constant(0), fc.integer({ min: 1, max: 20 })), 13);
  const ratio = fc.tuple(
    form,
    fc.tuple(form, fc.nat(11)).map(([entries, j]) => entries.with(j, 1)),
  );
  const rows = fc.array(fc.tuple(array(fc.nat(3), 12), fc.constantFrom("<=", ">="), fc.nat(50)), { maxLength: 3 });
  return fc.assert(
    fc.asyncProperty(fc.constantFrom("max", "min"), array(ratio, 8), rows, async (goal, ratios, limits) => {
      const model = several(goal, ratios, limits);
      const result = await solveMaxMin(model);
      expect(result.status).not.toBe("failed");
      if (result.x) expect(breaches(model, result.x)).toEqual([]);
    }),
    { numRuns: 15 },
  );
});

test("agrees with enumeration when the variables are whole", () =>
  fc.assert(
    fc.asyncProperty(
      models(fc.constantFrom({ integer: true, upper: 1 }, { integer: true, upper: 3 }), 0),
      async (model) => {
        const [result, expected] = [await solveMaxMin(model), enumerate(model)];
        expect(result.status).toBe(expected.status);
        if (expected.status === "optimal") expect(result.value).toBeCloseTo(expected.value, 9);
      },
    ),
    { numRuns: 40 },
  ));
