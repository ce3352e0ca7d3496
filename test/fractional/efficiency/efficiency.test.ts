import fc from "fast-check";
import { scoreEfficiency } from "../../../src/fractional/efficiency/score-efficiency";
import { near } from "../../support/near";
import { scoreByHighs } from "./by-highs";

const shops = { inputs: [[2], [4], [8], [6]], outputs: [[1], [4], [6], [3]] };

test.each([
  [{}, [0.5, 1, 0.75, 0.5], [[1, 0.75]], [3, 3]],
  [{ orientation: "output" }, [0.5, 1, 0.75, 0.5], [[1, 1.5]], [6, 6]],
  [
    { returns: "variable" },
    [1, 1, 1, 5 / 9],
    [
      [0, 1 / 3],
      [1, 2 / 3],
    ],
    [10 / 3, 3],
  ],
  [
    { returns: "variable", orientation: "output" },
    [1, 1, 1, 0.6],
    [
      [1, 0.5],
      [2, 0.5],
    ],
    [6, 5],
  ],
])("scores, peers and targets under %j", async (options, scores, peers, [input, output]) => {
  const result = await scoreEfficiency(shops, options);
  expect(result).toMatchObject({ status: "optimal", scores: near(scores) });
  expect(result.units[3]).toEqual({
    peers: peers.map(([unit, weight]) => ({ unit, weight: expect.closeTo(weight, 9) })),
    targets: { inputs: near([input]), outputs: near([output]) },
  });
  expect(result.units[1]).toEqual({ peers: [{ unit: 1, weight: 1 }], targets: { inputs: [4], outputs: [4] } });
});

test("a unit that scores 1 but wastes one input is shown its slack", async () => {
  const { scores, units } = await scoreEfficiency({
    inputs: [
      [1, 9],
      [1, 4],
      [4, 1],
    ],
    outputs: [[1], [1], [1]],
  });
  expect(scores).toEqual([1, 1, 1]);
  expect(units[0]).toEqual({ peers: [{ unit: 1, weight: 1 }], targets: { inputs: [1, 4], outputs: [1] } });
});

test("a unit that produces nothing scores 0, and can still be a peer", async () => {
  const units = { inputs: [[1], [3], [2]], outputs: [[0], [4], [1]] };
  expect((await scoreEfficiency(units)).scores).toEqual(near([0, 1, 3 / 8]));
  expect((await scoreEfficiency(units, { returns: "variable", orientation: "output" })).scores).toEqual(
    near([0, 1, 0.5]),
  );
});

test("units that differ only in the seventh digit are all scored", async () => {
  const nearlyEqual = (k) => 1e6 * (1 + (((k * k) % 7) % 3)) + (((k * k * k) % 11) % 4);
  const table = (from) =>
    Array.from({ length: 40 }, (_, unit) => [0, 1, 2].map((i) => nearlyEqual(from + 3 * unit + i)));
  const units = { inputs: table(0), outputs: table(500) };
  const { status, scores } = await scoreEfficiency(units, { returns: "variable" });
  expect(status).toBe("optimal");
  expect(scores[39]).toBeCloseTo(await scoreByHighs(units, 39, { returns: "variable" }), 5);
});

test.each([
  [{ inputs: [], outputs: [] }, {}, "inputs must hold at least one row"],
  [{ ...shops, outputs: [[1]] }, {}, "outputs must have one row for each unit: 4, not 1"],
  [{ inputs: [[1, 2], [1]], outputs: [[1], [1]] }, {}, "inputs[1] must have one entry for each column"],
  [{ inputs: [[1]], outputs: [["2"]] }, {}, "outputs[0][0] must be a finite number"],
  [{ inputs: [[1, -2]], outputs: [[1]] }, {}, "inputs[0][1] must be 0 or more"],
  [{ inputs: [[1], [0]], outputs: [[1], [1]] }, {}, "inputs[1] must not be all zero"],
  [shops, { returns: "rising" }, "returns must be one of"],
])("refuses %j with %j", async (units, options, message) => {
  await expect(scoreEfficiency(units, options)).rejects.toThrow(message);
});

test("stops when cancelled, and otherwise reports every unit done", async () => {
  expect(await scoreEfficiency(shops, { signal: AbortSignal.abort() })).toMatchObject({
    status: "stopped",
    scores: [],
  });
  const onProgress = jest.fn();
  await scoreEfficiency(shops, { onProgress });
  expect(onProgress).toHaveBeenLastCalledWith(expect.objectContaining({ step: 4 }));
});

const options = fc.record({
  returns: fc.constantFrom("constant", "variable"),
  orientation: fc.constantFrom("input", "output"),
});
const tables = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 3 })).chain(([m, s]) => {
  const row = (length) => fc.array(fc.oneof(fc.nat(3), fc.nat(99)), { minLength: length, maxLength: length });
  const unit = fc.tuple(
    row(m).filter((used) => used.some(Boolean)),
    row(s),
  );
  return fc
    .array(unit, { minLength: 1, maxLength: 25, size: "max" })
    .map((units) => ({ inputs: units.map(([used]) => used), outputs: units.map(([, made]) => made) }));
});

test("scores agree with HiGHS, and every target is efficient", () =>
  fc.assert(
    fc.asyncProperty(tables, options, fc.nat(), async (units, chosen, draw) => {
      const result = await scoreEfficiency(units, chosen);
      const unit = draw % units.inputs.length;
      expect(result.scores[unit]).toBeCloseTo(await scoreByHighs(units, unit, chosen), 7);
      const { inputs, outputs } = result.units[unit].targets;
      if (!outputs.some(Boolean)) return;
      const again = await scoreEfficiency(
        { inputs: [inputs, ...units.inputs], outputs: [outputs, ...units.outputs] },
        chosen,
      );
      expect(again.scores[0]).toBe(1);
      expect(again.units[0].targets).toEqual({ inputs: near(inputs), outputs: near(outputs) });
    }),
    { numRuns: 150 },
  ));

test("scores do not change with a column's units", () =>
  fc.assert(
    fc.asyncProperty(
      tables,
      options,
      fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 6 }),
      async (units, chosen, powers) => {
        const rescale = (table, from) => table.map((row) => row.map((amount, i) => amount * 10 ** powers[from + i]));
        const rescaled = await scoreEfficiency(
          { inputs: rescale(units.inputs, 0), outputs: rescale(units.outputs, 3) },
          chosen,
        );
        expect(rescaled.scores).toEqual(near((await scoreEfficiency(units, chosen)).scores));
      },
    ),
  ));
