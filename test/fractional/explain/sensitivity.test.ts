import fc from "fast-check";
import { solve } from "../../../src/fractional/solve";
import { solveExactly } from "../../support/exact-solver";
import { powerGrid, productMix, ratio, row } from "../../support/examples";
import { near } from "../../support/near";
import { extremeOf, ratioAt, valueOf, withBound, withCoefficient, withLimit } from "./changes";
import { awkwardProblems, plainProblems, RUNS } from "./models";

const explained = (problem, method = "auto") => solve(problem, { explain: true, method });
function forOptima(problems, check) {
  const property = fc.asyncProperty(
    problems,
    fc.constantFrom("dinkelbach", "charnes-cooper"),
    async (problem, method) => {
      const result = await explained(problem, method);
      fc.pre(result.status === "optimal");
      expect(result.caveats).toEqual([]);
      check(problem, result);
    },
  );
  return fc.assert(property, { numRuns: RUNS });
}

/** Each end of a range, as a direction and a distance from the present value. */
function sides([low, high], now) {
  return [
    { step: -1, room: low === null ? Infinity : now - low },
    { step: 1, room: high === null ? Infinity : high - now },
  ];
}

describe("the product mix", () => {
  test("prices are the duals of P − 2·D, divided by D = 15", async () => {
    const { sensitivity } = await explained(productMix);
    expect(sensitivity.constraints).toEqual([
      { used: 3, slack: 0, binding: true, shadowPrice: near(2 / 15), range: [near(2), near(4)] },
      { used: 4, slack: 0, binding: true, shadowPrice: near(1 / 15), range: [near(3), near(6)] },
      { used: near(11), slack: near(4), binding: false, shadowPrice: 0, range: [near(11), null] },
    ]);
    expect(sensitivity.variables.map((variable) => variable.reducedCost)).toEqual([0, 0, near(-8 / 15)]);
    expect(sensitivity.variables[2].numeratorRange).toEqual([null, near(12)]);
    expect(sensitivity.tie).toBeUndefined();
  });

  test("the explanation is plain JSON", async () => {
    const result = await explained(productMix);
    expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
  });
});

test("a range ends where the moving ratio changes the plan, though the old corner is still feasible", async () => {
  // x2 earns 1.5 for each unit of cost, so it is worth having only until x1 lifts the ratio to 1.5.
  const problem = ratio("max", [[2, 1.5], 0], [[1, 1], 4], [row([1, 0], "<=", 2), row([0, 1], "<=", 2)]);
  expect((await explained(problem)).sensitivity.constraints[0].range).toEqual([0, near(12)]);
});

test("a range ends where the denominator could turn negative", async () => {
  const problem = ratio("max", [[1, -9], 0], [[1, -1], 5], [row([1, 0], "<=", 2), row([0, 1], "<=", 3)]);
  expect((await explained(problem)).sensitivity.constraints[1].range).toEqual([0, near(5)]);
});

test("a repeated limit is worth nothing to raise alone, and costs its full price to lower", async () => {
  const problem = ratio("max", [[3], 0], [[1], 2], [row([1], "<=", 2), row([2], "<=", 4)]);
  const { constraints, tie } = (await explained(problem)).sensitivity;
  expect(constraints).toMatchObject([
    { shadowPrice: 0, shadowPriceBelow: near(3 / 8), range: [0, null] },
    { shadowPrice: 0, shadowPriceBelow: near(3 / 16), range: [0, null] },
  ]);
  expect(tie).toBeUndefined();
});

test("with supply equal to demand, supply can only rise and demand only fall", async () => {
  const problem = powerGrid();
  const { value, sensitivity } = await explained(problem);
  for (const [i, { range, shadowPrice }] of sensitivity.constraints.entries()) {
    const { rhs } = problem.constraints[i];
    const change = i < 3 ? 1e-4 : -1e-4;
    expect(range[i < 3 ? 0 : 1]).toBe(rhs);
    expect(((await solve(withLimit(problem, i, rhs + change))).value - value) / change).toBeCloseTo(shadowPrice, 8);
  }
});

test("with no fixed cost, a smaller copy of the plan ties with it, and doing nothing does not", async () => {
  const problem = ratio("max", [[3, 2], 0], [[1, 1], 0], [row([1, 1], "<=", 4)]);
  expect((await explained(problem)).sensitivity.tie).toEqual([2, 0]);
});

test("a whole-number model says why it has no prices", async () => {
  const result = await explained({ ...productMix, variables: [{ integer: true }, {}, {}] });
  expect(result.sensitivity).toBeUndefined();
  expect(result.caveats).toEqual([expect.stringContaining("whole numbers")]);
});

describe.each([
  ["plain", plainProblems],
  ["awkward", awkwardProblems],
])("solving %s models again", (_, problems) => {
  test("confirms each price across its range", () =>
    forOptima(problems, (problem, { value, sensitivity }) => {
      for (const [i, { range, shadowPrice, shadowPriceBelow = shadowPrice }] of sensitivity.constraints.entries()) {
        const { rhs } = problem.constraints[i];
        const gainAt = (change) => solveExactly(withLimit(problem, i, rhs + change)).value - value;
        for (const { step, room } of sides(range, rhs)) {
          if (room === 0) {
            // Moved that way, the limit leaves no optimum, or else the ratio jumps at once.
            const moved = solveExactly(withLimit(problem, i, rhs + step * 1e-7));
            expect(moved.status !== "optimal" || Math.abs(moved.value - value) > 1e-4).toBe(true);
            continue;
          }
          const price = step > 0 ? shadowPrice : shadowPriceBelow;
          const far = 0.98 * step * Math.min(room, 50);
          // On one basis the gain is price·h / (1 + c·h), so h / gain is a straight line that starts at 1 / price.
          if (price === 0) expect(gainAt(far)).toBeCloseTo(0, 9);
          else expect(price * (far / gainAt(far / 2) - far / gainAt(far))).toBeCloseTo(1, 4);
        }
      }
    }));

  test("confirms that the plan is best just inside each coefficient's range, and not just outside", () =>
    forOptima(problems, (problem, { x, denominator, sensitivity }) => {
      for (const [j, variable] of sensitivity.variables.entries()) {
        for (const total of ["numerator", "denominator"]) {
          const now = problem[total].coefficients[j];
          const staysBest = (change) => {
            const changed = withCoefficient(problem, total, j, now + change);
            const { status, value } = solveExactly(changed);
            const sameSign = valueOf(changed.denominator, x) * denominator > 0;
            return (
              status === "optimal" && sameSign && Math.abs(value - ratioAt(changed, x)) <= 1e-11 * (1 + Math.abs(value))
            );
          };
          for (const { step, room } of sides(variable[`${total}Range`], now)) {
            expect(staysBest(0.99 * step * Math.min(room, 50))).toBe(true);
            if (room < Infinity) expect(staysBest(step * (1.01 * room + 0.01))).toBe(false);
          }
        }
      }
    }));

  test("confirms each reduced cost, and that other plans tie exactly when it says so", () =>
    forOptima(problems, (problem, { x, value, denominator, sensitivity: { variables, tie } }) => {
      const { numerator: p, denominator: d, goal } = problem;
      const better = Math.sign(denominator) * (goal === "max" ? 1 : -1);
      const surplus = p.coefficients.map((top, j) => better * (top - value * d.coefficients[j]));
      const asGood = row(surplus, ">=", better * (value * d.constant - p.constant) - 1e-11);
      const moves = x.map((amount, j) =>
        ["max", "min"].some((aim) => {
          const end = extremeOf(problem, aim, { coefficients: x.map((_, k) => +(k === j)) }, [asGood]);
          return end.status !== "optimal" || Math.abs(end.value - amount) > 1e-4;
        }),
      );
      expect(tie !== undefined).toBe(moves.includes(true));
      if (tie) return expect(ratioAt(problem, tie)).toBeCloseTo(value, 9);

      for (const [j, { reducedCost }] of variables.entries()) {
        const { lower = 0, upper } = problem.variables[j];
        const side = Object.entries({ lower, upper }).find(([, bound]) => Math.abs((bound ?? NaN) - x[j]) < 1e-12)?.[0];
        // A bound of zero is pushed inwards, and any other is eased.
        const change = (side === "upper" || x[j] === 0 ? 1 : -1) * 1e-8;
        const again = side ? solveExactly(withBound(problem, j, side, x[j] + change)) : { status: "optimal", value };
        if (again.status !== "optimal") continue;
        const rate = (again.value - value) / change;
        expect(Math.abs(rate - reducedCost)).toBeLessThan(1e-4 * (1 + Math.abs(rate) + Math.abs(value)));
      }
    }));
});

test("in a plain model the same limits bind just inside each range, and others just outside", async () => {
  const binding = async (problem) => {
    const { status, x, sensitivity, denominator } = await explained(problem);
    if (status !== "optimal") return status;
    const atBounds = problem.variables.map(({ lower = 0, upper }, j) => [x[j] === lower, x[j] === upper]);
    return [sensitivity.constraints.map((constraint) => constraint.binding), atBounds, denominator > 0];
  };
  const property = fc.asyncProperty(plainProblems, async (problem) => {
    const { status, sensitivity } = await explained(problem);
    fc.pre(status === "optimal" && !sensitivity.tie);
    const now = await binding(problem);
    for (const [i, { range }] of sensitivity.constraints.entries()) {
      const { rhs } = problem.constraints[i];
      for (const { step, room } of sides(range, rhs)) {
        expect(await binding(withLimit(problem, i, rhs + 0.99 * step * Math.min(room, 50)))).toEqual(now);
        if (room < Infinity) expect(await binding(withLimit(problem, i, rhs + 1.01 * step * room))).not.toEqual(now);
      }
    }
  });
  await fc.assert(property, { numRuns: RUNS / 2 });
});
