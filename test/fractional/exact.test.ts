import fc from "fast-check";
import { ExactDinkelbach } from "../../src/fractional/exact/exact-dinkelbach";
import { isTyped, quotient, toWholeModel } from "../../src/fractional/exact/whole-model";
import { toModel } from "../../src/fractional/model";
import { solve } from "../../src/fractional/solve";
import { Budget } from "../../src/simplex/budget";
import { runNow } from "../../src/simplex/work";
import { solveExactly } from "../support/exact-solver";
import { twoProducts } from "../support/examples";
import { breaches, METHODS, problem, rescale, smallProblems, valueOf } from "./problems";

const closeTo = (value, digits) => expect.closeTo(value, digits - Math.log10(Math.abs(value) || 1));
const like = ({ status, value }, digits) => ({ status, ...(value !== undefined && { value: closeTo(value, digits) }) });

function onFractions(given) {
  const model = toModel(given);
  const method = new ExactDinkelbach(model, toWholeModel(model), new Budget());
  return { ...runNow(method.run()), log: method.log };
}

// Doubles alone get each of these wrong, by at least one method.
const DELICATE = {
  "an equation with terms a million apart": [
    problem(
      "min",
      [2e6, 5, -2, 0, 3, 3, 0],
      [-1, -1, -3, 0, 0, 0, 0],
      [
        [[5, -2, -4, 1, 5, 5e4], ">=", -4],
        [[-3000, 5, 0, -4, 5, 2], "<=", 0],
        [[0, 0, 0, 0, 0, 0], "<=", 5],
        [[4, 1, 5e6, 0, 0, 4], "=", 5e6],
      ],
      [{}, {}, { lower: 1, upper: 3 }, { lower: null, upper: 3 }, { lower: null, upper: 2 }, {}],
    ),
    { status: "optimal", value: -4 / 3 },
  ],
  "a constraint whose huge term hides a breach by the small one": [
    problem(
      "min",
      [-4, 0, 5e6, 0, 0],
      [0, 0, 2000, 0, -2],
      [
        [[2, 0, 0, -4000], "<=", -3992],
        [[6, 0, 0, -12e9], "<=", -11999999988],
        [[0, 0, 4, 400], ">=", 401],
        [[4, 0, 0, 0], ">=", 8],
        [[0, 4, 0, 0], "<=", 5],
        [[0, 0, 2, 0], "<=", 2],
      ],
      [{}, {}, { lower: 1, upper: 3 }, { lower: 1, upper: 1 }],
    ),
    { status: "optimal", value: 4999992 / 1998 },
  ],
  "a ray that beats the best corner in the eleventh digit": [
    problem(
      "min",
      [4, 5, -4e6, 3e4, -4, 0],
      [4, -1, -4, -3, -4, 0],
      [
        [[2, 2e4, 0, -2, -1], "=", -1],
        [[3, -1, 0, -2, 0], "=", 0],
        [[-4, 3, 0, -2, -4e6], "<=", -3999997],
      ],
      [{}, {}, {}, {}, { upper: 1 }],
    ),
    { status: "unattained", value: -90011.0009 },
  ],
  "a denominator of 1, between totals of 10¹⁵": [
    problem("max", [1, 0, 0], [1, -1, 2], [[[1, -1], ">=", -1]], [{ upper: 1e15 }, {}]),
    { status: "optimal", value: 1e15 },
  ],
  "a plan so large that it seems to reach a ray's ratio": [
    problem(
      "max",
      [0, -4, 4, 0],
      [0, 4, 4, 7],
      [[[1, 4, -1], "<=", -1]],
      [{ lower: null, upper: 1e20 }, { upper: 1e9 }, {}],
    ),
    { status: "unattained", value: 1 },
  ],
  "a bound of 1E+30 on the way to a zero denominator": [
    problem(
      "min",
      [2, -2, 8, 0],
      [1, -1, 4, 2],
      [[[1, -1, 4], ">=", -2]],
      [{ lower: 2, upper: 1e30 }, {}, { upper: 0 }],
    ),
    { status: "unbounded" },
  ],
};

describe.each(METHODS)("by %s", (method) => {
  test.each(Object.entries(DELICATE))("%s", async (_, [given, truth]) => {
    expect(await solve(given, { method })).toMatchObject(like(truth, 9));
  });
});

test("the analogue's log stands when only digits were lost, with the right L(t*)", async () => {
  const [given] = DELICATE["an equation with terms a million apart"];
  const { method, log, x, denominator } = await solve(given, { method: "charnes-cooper" });
  expect([method, log.objective]).toEqual(["charnes-cooper", -4 / 3]);
  expect(log.t).toEqual([1, ...x].map((amount) => amount / Math.abs(denominator)));
});

test("where rounded numbers rule out exact arithmetic, a delicate optimum says how many digits are sure", async () => {
  const upTo = (upper) => problem("max", [Math.PI, 0, 0], [1, -1, 2], [[[1, -1], ">=", -1 / 3]], [{ upper }, {}]);
  const { value, sureDigits, message } = await solve(upTo(1e11));
  expect(sureDigits).toBe(3);
  expect(value / (Math.PI * 6e10)).toBeCloseTo(1, sureDigits);
  expect(message).toContain("Only the ratio's first 3 digits are sure");
  expect(await solve(upTo(1e6))).not.toHaveProperty("sureDigits");
});

test("on fractions, the worked example takes the textbook's steps", () => {
  expect(onFractions(twoProducts).log).toMatchObject({
    start: [0, 0],
    steps: [
      { lambda: 1 / 3, f: 1, numerator: 8, denominator: 21, x: [0, 3] },
      { lambda: 8 / 21, f: 0 },
    ],
  });
});

test("on fractions, every status agrees with the oracle in any units, and comes with its evidence", () => {
  fc.assert(
    fc.property(smallProblems, fc.nat(), (original, seed) => {
      const { problem: given, factor } = rescale(original, seed, 4);
      const { status, value, x, positive, negative } = onFractions(given);
      expect({ status, value: value && value / factor }).toEqual(like(solveExactly(original), 13));
      if (status === "optimal") {
        expect(valueOf(given.numerator, x) / valueOf(given.denominator, x) / factor).toBeCloseTo(value / factor, 9);
      }
      const unscaled = onFractions(original);
      if (unscaled.x) expect(breaches(original, unscaled.x)).toEqual([]);
      if (unscaled.direction) expect(breaches(original, unscaled.direction, 0)).toEqual([]);
      if (positive)
        expect([positive, negative].map((at) => Math.sign(valueOf(given.denominator, at)))).toEqual([1, -1]);
    }),
    { numRuns: 300 },
  );
});

test("huge bounds and coefficients far apart do not mislead either method", async () => {
  const stretches = fc.array(fc.constantFrom(1, 1, 1, 1e3, 1e6), { minLength: 7, maxLength: 7 });
  const tops = fc.array(fc.constantFrom(null, 1e6, 1e10, 1e15, 1e30), { minLength: 5, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(smallProblems, stretches, tops, async (plain, by, upper) => {
      const stretch = (part, i) => ({
        ...part,
        coefficients: part.coefficients.map((a, j) => a * by[(j + 3 * i) % 7]),
      });
      const given = {
        ...plain,
        denominator: stretch(plain.denominator, 6),
        constraints: plain.constraints.map(stretch),
        variables: plain.variables.map((bounds, j) => ({ upper: upper[j], ...bounds })),
      };
      const truth = like(solveExactly(given), 6);
      for (const method of METHODS.slice(1)) expect(await solve(given, { method })).toMatchObject(truth);
    }),
    { numRuns: 300 },
  );
});

test.each([
  [0.1 * 3, true],
  [12345.678901, true],
  [1e30, true],
  [1 / 3, false],
  [0.333333333333, false],
])("whether %d counts as typed: %s", (value, typed) => {
  expect(isTyped(toModel(problem("max", [1, 0], [1, 1], [[[1], "<=", value]])))).toBe(typed);
});

test("a fraction of any length becomes the nearest double", () => {
  const long = 7n ** 900n;
  expect([quotient(long, -3n * long), quotient(0n, -5n), quotient(long, long * 10n ** 300n)]).toEqual([
    -1 / 3,
    0,
    1e-300,
  ]);
});
