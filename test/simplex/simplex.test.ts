import { toPolyhedron } from "../../src/fractional/model";
import { Budget } from "../../src/simplex/budget";
import { dualBound, feasibilityError, provesEmpty } from "../../src/simplex/certificate";
import { Simplex } from "../../src/simplex/simplex";
import { nearTo } from "../support/near";

const vector = (...values) => Float64Array.from(values);
const near = nearTo(10);

function region(rows, variables = undefined) {
  const constraints = rows.map(([coefficients, sense, rhs]) => ({ coefficients, sense, rhs }));
  return toPolyhedron({ constraints, variables }, rows[0][0].length);
}

// Its second row is in other units, so that every answer has to be unscaled.
const WORKSHOP = region([
  [[1, 1], "<=", 4],
  [[1000, 3000], "<=", 6000],
]);
const PROFIT = vector(-2, -3);

async function solvedWorkshop() {
  const simplex = new Simplex(WORKSHOP, new Budget());
  return { simplex, outcome: await simplex.minimise(PROFIT) };
}

test("an optimum comes with its duals", async () => {
  const { outcome } = await solvedWorkshop();
  expect([...outcome.x, ...outcome.duals]).toEqual(near([3, 1, -1.5, -0.0005]));
});

test("solving again for the same cost makes no pivot", async () => {
  const { simplex } = await solvedWorkshop();
  const { pivots } = simplex;
  await simplex.minimise(PROFIT);
  expect(simplex.pivots).toBe(pivots);
});

test("bounds and limits can change between solves, and change back", async () => {
  const { simplex } = await solvedWorkshop();
  simplex.setBounds(0, 0, 1.5);
  expect([...(await simplex.minimise(PROFIT)).x]).toEqual(near([1.5, 1.5]));
  simplex.setRowLimits(0, 4, Infinity);
  expect((await simplex.minimise(PROFIT)).status).toBe("infeasible");
  simplex.setRowLimits(1, -Infinity, Infinity);
  const { ray } = await simplex.minimise(PROFIT);
  expect([...ray].map(Math.sign)).toEqual([0, 1]);
  expect([WORKSHOP.upper[0], WORKSHOP.rowLower[0]]).toEqual([Infinity, -Infinity]);
});

test("a basis can be carried to another solver", async () => {
  const basis = (await solvedWorkshop()).simplex.getBasis();
  expect(basis).toEqual(["basic", "basic", "upper", "upper"]);
  const other = new Simplex(WORKSHOP, new Budget());
  other.setBasis(basis);
  expect([...(await other.minimise(PROFIT)).x, other.pivots]).toEqual(near([3, 1, 0]));
  expect(() => other.setBasis(["basic", "lower", "upper", "upper"])).toThrow("as many basic variables as rows");
});

test("the tableau is in the caller's units", async () => {
  const { simplex } = await solvedWorkshop();
  const first = simplex.basicVariables().indexOf(0);
  expect([...simplex.tableauRow(first)]).toEqual(near([0, 0, 1.5, -0.0005]));
  expect(simplex.tableauColumn(3)[first]).toBeCloseTo(-0.0005, 12);
  expect([...simplex.duals(vector(1, 1))]).toEqual([1, 0]);
});

test("the cost can be revised on the way", async () => {
  const simplex = new Simplex(WORKSHOP, new Budget());
  const { x } = await simplex.minimise(PROFIT, () => vector(0, -1));
  expect([...x]).toEqual(near([0, 2]));
});

test("Beale's example does not cycle", async () => {
  const beale = region([
    [[0.25, -60, -0.04, 9], "<=", 0],
    [[0.5, -90, -0.02, 3], "<=", 0],
    [[0, 0, 1, 0], "<=", 1],
  ]);
  const { x } = await new Simplex(beale, new Budget()).minimise(vector(-0.75, 150, -0.02, 6));
  expect([...x]).toEqual(near([0.04, 0, 1, 0]));
});

test("a conflict along a chain of rows is proved without a pivot", async () => {
  const link = (j) => Array.from({ length: 121 }, (_, k) => (k === j ? -1 : k === j + 1 ? 1 : 0));
  const rows = Array.from({ length: 120 }, (_, j) => [link(j), ">=", 1]);
  const chain = (top) => region(rows, [...rows.map(() => ({})), { upper: top }]);
  const simplex = new Simplex(chain(119), new Budget());
  const { farkas } = await simplex.minimise(new Float64Array(121));
  expect([provesEmpty(chain(119), farkas, 1e-12), simplex.pivots]).toEqual([true, 0]);
  expect((await new Simplex(chain(120), new Budget()).minimise(new Float64Array(121))).status).toBe("optimal");
});

describe("the checks", () => {
  test.each([1e-20, 1, 1e20])("see the same breach in units of %d", (unit) => {
    const set = region([[[unit, unit], "<=", 4 * unit]]);
    expect(feasibilityError(set, [3, 3])).toBeCloseTo(0.2, 12);
    expect(feasibilityError(set, [3, 1])).toBeCloseTo(0, 15);
  });

  test("take no bound from duals that leave a variable free to gain", () => {
    expect(dualBound(WORKSHOP, PROFIT, vector(-1.5, -0.0005), 1e-9).value).toBeCloseTo(-9, 12);
    expect(dualBound(WORKSHOP, PROFIT, vector(-1.4, -0.0005), 1e-9).value).toBe(-Infinity);
  });

  test("do not take rounding error for a conflict", () => {
    const between = (least) =>
      region([
        [[1], ">=", least],
        [[1], "<=", 0.3],
      ]);
    expect(provesEmpty(between(0.31), vector(1, -1), 1e-9)).toBe(true);
    expect(provesEmpty(between(0.1 + 0.2), vector(1, -1), 1e-9)).toBe(false);
  });
});
