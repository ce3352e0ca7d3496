import { solve } from "../../src/fractional/solve";
import * as choice from "../../src/simplex/choose-solver";
import { Simplex } from "../../src/simplex/simplex";
import { twoProducts } from "../support/examples";

const vector = (...values) => Float64Array.from(values);

const LIES = [
  ["a point that is not the best", { status: "optimal", x: vector(2, 0), duals: vector(0, 0) }],
  ["a point that breaks a constraint", { status: "optimal", x: vector(0, 30), duals: vector(0, 0) }],
  ["a ray that leaves the region", { status: "unbounded", x: vector(0, 0), ray: vector(0, 1) }],
  ["a conflict that is not there", { status: "infeasible", farkas: vector(-1, -1) }],
  ["numbers that are not numbers", { status: "optimal", x: vector(NaN, 0), duals: vector(NaN, NaN) }],
];

afterEach(() => jest.restoreAllMocks());

test.each(LIES)("when the first solver claims %s, another finds the optimum", async (_, outcome) => {
  jest.spyOn(choice, "chooseSolver").mockReturnValue({ pivots: 0, minimise: async () => outcome });
  expect(await solve(twoProducts)).toMatchObject({ status: "optimal", value: 8 / 21 });
});

test("when the analogue cannot be solved, the result says that Dinkelbach ran", async () => {
  const { minimise } = Simplex.prototype;
  jest.spyOn(Simplex.prototype, "minimise").mockImplementation(async function (cost) {
    return cost.length === 3 ? { status: "failed", reason: "a test" } : minimise.call(this, cost);
  });
  const result = await solve(twoProducts, { method: "charnes-cooper" });
  expect(result).toMatchObject({ status: "optimal", value: 8 / 21, method: "dinkelbach" });
});

test("when every route fails on a small model of typed numbers, exact arithmetic solves it", async () => {
  jest.spyOn(Simplex.prototype, "minimise").mockResolvedValue({ status: "failed", reason: "a test" });
  expect(await solve(twoProducts)).toMatchObject({ status: "optimal", value: 8 / 21, x: [0, 3] });
});

test("when every route fails on any other model, the result has the reason and no number", async () => {
  jest.spyOn(Simplex.prototype, "minimise").mockResolvedValue({ status: "failed", reason: "a test" });
  const result = await solve({ ...twoProducts, numerator: { coefficients: [1, Math.PI] } });
  expect(result).toMatchObject({ status: "failed", reason: "a test" });
  expect(result).not.toHaveProperty("value");
});
