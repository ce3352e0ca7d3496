import { Effort } from "../../../src/fractional/explain/effort";
import { explain } from "../../../src/fractional/explain/explain";
import { regionOf } from "../../../src/fractional/explain/region";
import { solveMaxMin } from "../../../src/fractional/max-min/solve-max-min";
import { solve } from "../../../src/fractional/solve";
import { Budget } from "../../../src/simplex/budget";
import { powerGrid, productMix, ratio, row, transport, twoProducts } from "../../support/examples";
import { nearTo } from "../../support/near";
import { withLimit } from "./changes";

const near = nearTo(6);

/** Pauses only between the parts of an explanation, however slow the machine, and is cancelled at one such pause. */
class CancelledAt extends Budget {
  constructor(private pausesLeft: number) {
    super();
    this.onPause = () => this.pausesLeft--;
  }
  get cancelled() {
    return this.pausesLeft <= 0;
  }
  due() {
    return this.cancelled;
  }
}

test.each([
  [1, []],
  [2, ["sensitivity"]],
  [3, ["sensitivity", "extremes"]],
])("cancelled before part %i, an explanation keeps the earlier parts and says that it stopped", async (part, kept) => {
  const answer = await solve(productMix);
  const { caveats, ...parts } = await explain({ kind: "ratio", problem: productMix }, answer, new CancelledAt(part));
  expect(Object.keys(parts)).toEqual(kept);
  expect(caveats).toEqual([expect.stringContaining("stopped")]);
});

test("a degenerate transport model has a price for every limit", async () => {
  const [sources, destinations] = [8, 15];
  const table = (a, b) => Array.from({ length: sources * destinations }, (_, k) => 1 + ((k * k * a + k * b) % 97));
  const problem = transport(table(31, 7), table(17, 53), Array(sources).fill(20), Array(destinations).fill(10));
  const { value, sensitivity } = await solve(problem, { explain: true });
  for (const i of problem.constraints.keys()) {
    const again = await solve(withLimit(problem, i, problem.constraints[i].rhs + 1e-5));
    expect((again.value - value) / 1e-5).toBeCloseTo(sensitivity.constraints[i].shadowPrice, 7);
  }
});

describe.each(["max", "min"])("the %s of the worst of several ratios", (goal) => {
  const share = (coefficients, size) => ({
    numerator: { coefficients, constant: 1 },
    denominator: { coefficients: [1, 1], constant: size },
  });
  const constraints = [row([1, 1], goal === "max" ? "<=" : ">=", 10), row([1, 0], "<=", 50)];
  const problem = { goal, ratios: [share([5, 0], 20), share([0, 3], 30)], constraints };

  test("has prices that solving again confirms", async () => {
    const { value, sensitivity } = await solveMaxMin(problem, { explain: true });
    const again = await solveMaxMin(withLimit(problem, 0, 10.001));
    expect(sensitivity.constraints[0].shadowPrice).toBeCloseTo((again.value - value) / 0.001, 5);
    expect(sensitivity.constraints[1]).toMatchObject({ binding: false, shadowPrice: 0 });
  });

  test("has a conflict when it is infeasible", async () => {
    const { conflict } = await solveMaxMin(withLimit(problem, 1, -1), { explain: true });
    expect(conflict).toEqual({ constraints: [1], bounds: [{ variable: 0, side: "lower" }] });
  });
});

describe("the two-variable picture", () => {
  const pictured = async (problem, method = "dinkelbach") => regionOf(problem, await solve(problem, { method }));

  test("has the corners, level lines through one point, and the steps", async () => {
    const { corners, hub, levels, path, sides } = await pictured(twoProducts);
    expect(corners.map(({ point }) => point).sort()).toEqual([
      [0, 0],
      [0, 3],
      [near(4 / 3), 2],
      [2, 0],
    ]);
    expect([hub, path, sides.length]).toEqual([
      [-5, 0],
      [
        [0, 0],
        [0, 3],
      ],
      2,
    ]);
    expect(levels[0].ratio).toBeCloseTo(8 / 21);
    for (const { ratio: level, segment } of levels) {
      for (const [x, y] of segment) expect(x + y + 5).toBeCloseTo(level * (3 * x + 2 * y + 15));
    }
  });

  test("follows the pivots of Charnes-Cooper", async () => {
    expect((await pictured(twoProducts, "charnes-cooper")).path.at(-1)).toEqual([0, near(3)]);
  });

  test("cuts an open region at the window, and has no hub when the level lines are parallel", async () => {
    const { outline, window, hub } = await pictured(ratio("min", [[1, 2], 0], [[0, 0], 1], [row([1, 1], ">=", 4)]));
    expect(outline).toContainEqual([window.x[1], window.y[1]]);
    expect(hub).toBeUndefined();
  });

  test("is not drawn for three variables", async () => {
    expect(await pictured(productMix)).toBeUndefined();
  });
});

test("past the cap on work, every price is still given, ranges only narrow or go, and caveats say so", async () => {
  const full = (await solve(powerGrid(), { explain: true })).sensitivity;
  const { spend } = Effort.prototype;
  const dearer = jest.spyOn(Effort.prototype, "spend").mockImplementation(function (solves) {
    spend.call(this, 1e5 * solves);
  });
  const { sensitivity, caveats } = await solve(powerGrid(), { explain: true }).finally(() => dearer.mockRestore());

  expect(sensitivity.constraints.map(({ shadowPrice }) => shadowPrice)).toEqual(Array(7).fill(expect.any(Number)));
  for (const [j, { denominatorRange }] of sensitivity.variables.entries()) {
    if (!denominatorRange) continue;
    const [low, high] = full.variables[j].denominatorRange;
    expect(denominatorRange[0] ?? -Infinity).toBeGreaterThanOrEqual((low ?? -Infinity) - 1e-9);
    expect(denominatorRange[1] ?? Infinity).toBeLessThanOrEqual((high ?? Infinity) + 1e-9);
  }
  expect(caveats.join()).toMatch(/left out.*checked both ways.*narrower/);
});
