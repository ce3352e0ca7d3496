import fc from "fast-check";
import { solve } from "../../../src/fractional/solve";
import { solveExactly } from "../../support/exact-solver";
import { powerGrid, ratio, row } from "../../support/examples";
import { eachLessOne, linear, only, valueOf, withBound, withLimit, withRepair } from "./changes";
import { awkwardProblems, plainProblems, RUNS, wholeProblems } from "./models";

const explained = (problem) => solve(problem, { explain: true });
const problems = fc.oneof(plainProblems, awkwardProblems);
const anyPlan = (problem) => linear(problem, "max", { coefficients: problem.numerator.coefficients.map(() => 0) });

function forResults(arbitrary, wanted, check, numRuns = RUNS) {
  const property = fc.asyncProperty(arbitrary, async (problem) => {
    const result = await explained(problem);
    fc.pre(wanted(result));
    await check(problem, result);
  });
  return fc.assert(property, { numRuns, maxSkipsPerRun: 1000 });
}

const isInfeasible = ({ status }) => status === "infeasible";

describe("an infeasible model", () => {
  test("names only the constraints and bounds that conflict, and the least change", async () => {
    const constraints = [row([1, 1], "<=", 3), row([1, 2], "<=", 9000), row([0, 100], ">=", 900)];
    expect(await explained(ratio("max", [[1, 1], 0], [[1, 1], 1], constraints))).toMatchObject({
      conflict: { constraints: [0, 2], bounds: [{ variable: 0, side: "lower" }] },
      // Two thirds off 900 is a smaller share than trebling 3.
      repair: [{ constraint: 2, to: 300 }],
    });
  });

  test("bounds that cross are a conflict by themselves", async () => {
    expect(
      await explained(ratio("max", [[1], 0], [[1], 1], [row([1], "<=", 9)], [{ lower: 5, upper: 2 }])),
    ).toMatchObject({
      conflict: {
        constraints: [],
        bounds: [
          { variable: 0, side: "lower" },
          { variable: 0, side: "upper" },
        ],
      },
      repair: [{ variable: 0, side: "lower", to: 2 }],
    });
  });

  test("a bound that must come down to zero comes to exactly zero", async () => {
    const constraints = [row([3, 2], "<=", 0), row([1, 3], "<=", 0)];
    const { repair } = await explained(
      ratio("max", [[1, 1], 0], [[0, 0], 1], constraints, [{ lower: 1 }, { lower: 1 }]),
    );
    expect(repair.map(({ to }) => to)).toEqual([0, 0]);
  });

  test("short supply sets every source against every destination", async () => {
    const { conflict, repair } = await explained(powerGrid([35, 50, 30]));
    expect(conflict).toEqual({ constraints: [0, 1, 2, 3, 4, 5, 6], bounds: [] });
    expect(repair).toEqual([{ constraint: 1, to: 60 }]);
  });

  test("says so when only whole numbers are to blame", async () => {
    const constraints = [row([1, 0], "<=", 9), row([2, 2], "=", 7)];
    const result = await explained(
      ratio("max", [[1, 1], 0], [[1, 2], 1], constraints, [{ integer: true }, { integer: true }]),
    );
    expect(result.conflict).toEqual({ constraints: [1], bounds: [] });
    expect([6, 8]).toContain(result.repair[0].to);
    expect(result.caveats).toEqual([expect.stringContaining("could all hold with fractions")]);
  });

  test("has a conflict that cannot hold, and can without any one member", () =>
    forResults(problems, isInfeasible, (problem, { conflict }) => {
      expect(solveExactly(only(problem, conflict)).status).toBe("infeasible");
      for (const rest of eachLessOne(conflict)) expect(solveExactly(only(problem, rest)).status).toBe("optimal");
    }));

  test("has such a conflict among whole numbers too", () =>
    forResults(
      wholeProblems,
      isInfeasible,
      async (problem, { conflict, repair }) => {
        expect((await solve(only(problem, conflict))).status).toBe("infeasible");
        for (const rest of eachLessOne(conflict)) expect((await solve(only(problem, rest))).status).toBe("optimal");
        expect((await solve(anyPlan(withRepair(problem, repair)))).status).toBe("optimal");
      },
      RUNS / 4,
    ));

  test("is made feasible by its repair, and by nothing less", () =>
    forResults(problems, isInfeasible, async (problem, { repair }) => {
      const repaired = withRepair(problem, repair);
      expect((await solve(anyPlan(repaired))).status).toBe("optimal");
      for (const { constraint, variable, side, to } of repair) {
        const less = (from) => to + 0.01 * (from - to);
        const short = side
          ? withBound(repaired, variable, side, less(problem.variables[variable][side]))
          : withLimit(repaired, constraint, less(problem.constraints[constraint].rhs));
        expect(solveExactly(anyPlan(short)).status).toBe("infeasible");
      }
    }));
});

describe("a model that runs away", () => {
  test("names the variables of every ray, not only the first", async () => {
    const problem = ratio("max", [[1, -1, 1], 0], [[0, 0, 1], 1], [], [{}, { lower: null, upper: 0 }, { upper: 4 }]);
    expect((await explained(problem)).missingBounds).toEqual([
      { variable: 0, side: "upper" },
      { variable: 1, side: "lower" },
    ]);
  });

  test("stops running once it has the missing bounds", () =>
    forResults(
      problems,
      (result) => "direction" in result,
      async (problem, { missingBounds }) => {
        const bounded = missingBounds.reduce(
          (so, { variable, side }) => withBound(so, variable, side, side === "upper" ? 1e8 : -1e8),
          problem,
        );
        expect(await solve(bounded)).not.toHaveProperty("direction");
      },
    ));
});

test("the remedy for a denominator that reaches or crosses zero keeps some plans, and keeps it from zero", () =>
  forResults(
    problems,
    (result) => result.cause === "zero-denominator" || "positive" in result,
    async (problem, result) => {
      const again = await solve({ ...problem, constraints: [...problem.constraints, result.remedy] });
      expect(again.cause ?? again.status).toMatch(/^(optimal|unattained|ray)$/);
      if (!result.positive) return;
      expect(valueOf(problem.denominator, result.positive)).toBeGreaterThan(0);
      expect(valueOf(problem.denominator, result.negative)).toBeLessThan(0);
    },
  ));
