import { solveMaxMin } from "../../../src/fractional/max-min/solve-max-min";
import { solve } from "../../../src/fractional/solve";
import { problem } from "../problems";

const load = jest.fn(() => Promise.reject(new Error("offline")));
jest.mock("highs", () => load);

const model = problem("max", [5, 4, 0], [1, 1, 20], [[[6, 4], "<=", 23]]);

beforeEach(() => load.mockClear());

test("continuous models never load HiGHS", async () => {
  expect((await solve(model, { explain: true })).status).toBe("optimal");
  expect((await solveMaxMin({ ...model, ratios: [model] })).status).toBe("optimal");
  expect(load).not.toHaveBeenCalled();
});

test("a failure to load is reported, and the next solve tries again", async () => {
  const wholeModel = { ...model, variables: [{ integer: true }, { integer: true }] };
  await expect(solve(wholeModel)).rejects.toThrow("could not be loaded");
  await expect(solve(wholeModel)).rejects.toThrow("could not be loaded");
  expect(load).toHaveBeenCalledTimes(2);
});
