import { solve } from "../../src/fractional/solve";
import { problem } from "./problems";

const sound = () => problem("max", [1, 2, 0], [1, 1, 1], [[[1, 1], "<=", 4]], [{}, {}]);
const withRow = (changes) => ({ constraints: [{ ...sound().constraints[0], ...changes }] });
const sparse = (indices, values) => withRow({ coefficients: { indices, values } });

test.each([
  ["goal", { goal: "maximum" }],
  ["numerator", { numerator: undefined }],
  ["numerator.coefficients", { numerator: { coefficients: [] } }],
  ["numerator.coefficients[1]", { numerator: { coefficients: [1, NaN] } }],
  ["denominator.coefficients", { denominator: { coefficients: [1] } }],
  ["denominator.constant", { denominator: { coefficients: [1, 1], constant: "1" } }],
  ["constraints", { constraints: null }],
  ["constraints[0]", { constraints: [null] }],
  ["constraints[0].sense", withRow({ sense: "<" })],
  ["constraints[0].rhs", withRow({ rhs: Infinity })],
  ["constraints[0].coefficients", withRow({ coefficients: [1, 1, 1] })],
  ["constraints[0].coefficients[0]", withRow({ coefficients: [null, 1] })],
  ["constraints[0].coefficients.values", sparse([0, 1], [1])],
  ["constraints[0].coefficients.indices[0]", sparse([2], [1])],
  ["constraints[0].coefficients.indices[0]", sparse([0.5], [1])],
  ["constraints[0].coefficients.indices[1]", sparse([1, 1], [1, 1])],
  ["variables", { variables: [{}] }],
  ["variables[1].lower", { variables: [{}, { lower: Infinity }] }],
  ["variables[0].integer", { variables: [{ integer: "yes" }, {}] }],
])("a bad %s is refused by name", async (field, changes) => {
  await expect(solve({ ...sound(), ...changes })).rejects.toThrow(`${field} must`);
});

test.each([{ method: "simplex" }, { timeLimit: -1 }, { timeLimit: NaN }, { signal: true }, { onProgress: 1 }])(
  "the option %j is refused by name",
  async (options) => {
    await expect(solve(sound(), options)).rejects.toThrow(`${Object.keys(options)[0]} must`);
  },
);

test("a sound problem is left as it was", async () => {
  const given = sound();
  await solve(given);
  expect(given).toStrictEqual(sound());
});
