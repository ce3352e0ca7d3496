import fc from "fast-check";
import loadHighs from "highs";
import { solve } from "../../src/fractional/solve";
import { solveExactly } from "../support/exact-solver";
import { breaches, generate, METHODS, reorder, rescale, smallProblems, valueOf } from "./problems";

const closeTo = (value) => expect.closeTo(value, 8 - Math.log10(1 + Math.abs(value)));

/** The status and value, once the plan that comes with them has been checked. */
async function answerOf(problem, method, factor = 1) {
  const { status, value, x, direction } = await solve(problem, { method });
  if (x) expect(breaches(problem, x)).toEqual([]);
  if (direction) expect(breaches(problem, direction, 0)).toEqual([]);
  if (value === undefined) return { status };
  const [top, bottom] = [problem.numerator, problem.denominator].map((form) =>
    direction ? valueOf(form, direction, 0) : valueOf(form, x),
  );
  expect(top / bottom / factor).toEqual(closeTo(value / factor));
  return { status, value: value / factor };
}

const like = ({ status, value }) => (value === undefined ? { status } : { status, value: closeTo(value) });

test("every method agrees with exact arithmetic, in any units", async () => {
  const statuses = new Set();
  await fc.assert(
    fc.asyncProperty(smallProblems, fc.nat(), async (problem, seed) => {
      const truth = solveExactly(problem);
      const rescaled = rescale(problem, seed, 8);
      statuses.add(truth.status);
      for (const method of METHODS.slice(1)) {
        expect(await answerOf(problem, method)).toEqual(like(truth));
        expect(await answerOf(rescaled.problem, method, rescaled.factor)).toEqual(like(truth));
      }
    }),
    { numRuns: 400 },
  );
  expect([...statuses].sort()).toEqual(["bad-denominator", "infeasible", "optimal", "unattained", "unbounded"]);
});

const midSizeProblems = fc
  .record({ seed: fc.nat(), rows: fc.integer({ min: 25, max: 60 }), columns: fc.integer({ min: 21, max: 50 }) })
  .map(({ seed, ...size }) => generate(seed, { ...size, sparsity: 5 }));

test("the methods agree with each other, in any order and any units", async () => {
  await fc.assert(
    fc.asyncProperty(midSizeProblems, fc.nat(), async (problem, seed) => {
      const expected = like(await answerOf(problem, "auto"));
      const rescaled = rescale(problem, seed, 6);
      for (const method of METHODS) {
        expect(await answerOf(reorder(problem, seed), method)).toEqual(expected);
        expect(await answerOf(rescaled.problem, method, rescaled.factor)).toEqual(expected);
      }
    }),
    { numRuns: 20 },
  );
});

/** The best of P − λ·D, in the LP file format. */
function parametricProgram({ goal, numerator, denominator, constraints, variables }, lambda) {
  const sum = (coefficients) => coefficients.map((a, j) => `${a < 0 ? "-" : "+"} ${Math.abs(a)} x${j}`).join(" ");
  return [
    goal === "max" ? "Maximize" : "Minimize",
    sum(numerator.coefficients.map((p, j) => p - lambda * denominator.coefficients[j])),
    "Subject To",
    ...constraints.map(({ coefficients, sense, rhs }) => `${sum(coefficients)} ${sense} ${rhs}`),
    "Bounds",
    ...variables.map(({ lower = 0, upper }, j) => `${lower ?? "-inf"} <= x${j} <= ${upper ?? "+inf"}`),
    "End",
  ].join("\n");
}

test("HiGHS agrees: F(λ) is zero at an optimum, and short of zero where the ratio is unattained", async () => {
  const highs = await loadHighs();
  await fc.assert(
    fc.asyncProperty(midSizeProblems, async (problem) => {
      const { status, value = 0 } = await answerOf(problem, "auto");
      const { Status, ObjectiveValue } = highs.solve(parametricProgram(problem, value), { presolve: "off" });
      if (status === "unbounded") return void expect(Status).toBe("Unbounded");
      const f = ObjectiveValue + problem.numerator.constant - value * problem.denominator.constant;
      const gain = problem.goal === "max" ? f : -f;
      expect([Status, Math.abs(gain) < 1e-6 ? "optimal" : gain < 0 && "unattained"]).toEqual(["Optimal", status]);
    }),
    { numRuns: 40 },
  );
});
