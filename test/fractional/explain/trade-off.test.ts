import fc from "fast-check";
import { solve } from "../../../src/fractional/solve";
import { powerGrid, ratio, row } from "../../support/examples";
import { nearTo } from "../../support/near";
import { extremeOf, valueOf } from "./changes";
import { awkwardProblems, plainProblems, RUNS } from "./models";

const explained = (problem) => solve(problem, { explain: true });
const near = nearTo(8);
const problems = fc.oneof(plainProblems, awkwardProblems);

test("the transport example gives up a top profit of 735 and a least cost of 1020", async () => {
  const { numerator, denominator, extremes, tradeOff } = await explained(powerGrid());
  expect([numerator, denominator]).toEqual([near(705), near(1205)]);
  expect(extremes).toMatchObject([
    { of: "numerator", aim: "largest", plan: { numerator: near(735) } },
    { of: "denominator", aim: "smallest", plan: { denominator: near(1020) } },
  ]);
  expect(tradeOff.corners[0].denominator).toEqual(near(1020));
  expect(tradeOff.corners).toContainEqual({ numerator: near(705), denominator: near(1205) });
});

test("a lowest ratio is compared with the smallest numerator and the largest denominator", async () => {
  const { extremes } = await explained(ratio("min", [[2, 5], 10], [[1, 1], 1], [row([1, 0], "<=", 9)]));
  expect(extremes).toEqual([
    { of: "numerator", aim: "smallest", plan: { x: [0, 0], numerator: 10, denominator: 1 } },
    { of: "denominator", aim: "largest", plan: null },
  ]);
});

test("the plans of a whole-number model are whole", async () => {
  const whole = [{ integer: true }, { integer: true }];
  const { extremes, tradeOff } = await explained(ratio("max", [[3, 4], 0], [[1, 3], 1], [row([2, 2], "<=", 5)], whole));
  expect(extremes.map(({ plan }) => plan.x)).toEqual([
    [0, 2],
    [0, 0],
  ]);
  expect(tradeOff).toBeUndefined();
});

test("a curve with too many corners is capped, keeps its ends and its best point, and says so", async () => {
  const yields = Array.from({ length: 200 }, (_, j) => 200 - j);
  const problem = ratio(
    "max",
    [yields, 0],
    [yields.map(() => 1), 50],
    [],
    yields.map(() => ({ upper: 1 })),
  );
  const { tradeOff, caveats, numerator, denominator } = await explained(problem);
  expect(tradeOff.corners).toHaveLength(60);
  expect([tradeOff.corners[0].denominator, tradeOff.corners.at(-1).denominator]).toEqual([50, 250]);
  expect(tradeOff.corners).toContainEqual({ numerator, denominator });
  expect(caveats).toContainEqual(expect.stringContaining("more corners"));
});

test("each extreme is the best for its total, and then for the other", () =>
  fc.assert(
    fc.asyncProperty(problems, async (problem) => {
      const { status, extremes } = await explained(problem);
      fc.pre(status === "optimal");
      const goals = extremes.map(({ aim }) => (aim === "largest" ? "max" : "min"));
      for (const [k, { of, plan }] of extremes.entries()) {
        const alone = extremeOf(problem, goals[k], problem[of]);
        expect(alone).toEqual(plan ? { status: "optimal", value: near(plan[of]) } : { status: "unbounded" });
        if (!plan) continue;
        expect(valueOf(problem[of], plan.x)).toEqual(near(plan[of]));
        const [sense, give] = goals[k] === "max" ? [">=", -1e-11] : ["<=", 1e-11];
        const held = row(problem[of].coefficients, sense, plan[of] - problem[of].constant + give);
        const other = extremes[1 - k].of;
        const then = extremeOf(problem, goals[1 - k], problem[other], [held]);
        if (then.status === "optimal") expect(plan[other]).toBeCloseTo(then.value, 4);
      }
    }),
    { numRuns: RUNS },
  ));

test("the curve is the best numerator at every level of the denominator, and bends at every corner", () =>
  fc.assert(
    fc.asyncProperty(problems, async (problem) => {
      const { status, tradeOff, extremes, denominator } = await explained(problem);
      fc.pre(status === "optimal");
      const { corners, finalSlope } = tradeOff;
      const sign = Math.sign(denominator);
      const last = corners.at(-1);
      const [nearest, furthest] = (sign > 0 ? ["min", "max"] : ["max", "min"]).map(
        (goal) => extremeOf(problem, goal, problem.denominator).value,
      );
      expect(corners[0].denominator).toEqual(near(nearest));
      expect(furthest).toEqual(finalSlope === undefined ? near(last.denominator) : undefined);

      const beyond = {
        denominator: last.denominator + 1000 * sign,
        numerator: last.numerator + 1000 * sign * finalSlope,
      };
      const points = finalSlope === undefined ? corners : [...corners, beyond];
      const slopes = points.slice(1).map((to, k) => {
        const from = points[k];
        const slope = (to.numerator - from.numerator) / (to.denominator - from.denominator);
        for (const share of [0.001, 0.5, 0.999]) {
          const level = from.denominator + share * (to.denominator - from.denominator);
          const held = row(problem.denominator.coefficients, "=", level - problem.denominator.constant);
          const best = extremeOf(problem, extremes[0].aim === "largest" ? "max" : "min", problem.numerator, [held]);
          expect(best.value).toBeCloseTo(from.numerator + slope * (level - from.denominator), 5);
        }
        return slope;
      });
      slopes.slice(1).forEach((slope, k) => expect(slope).not.toBeCloseTo(slopes[k], 8));
    }),
    { numRuns: RUNS },
  ));
