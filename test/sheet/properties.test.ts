import fc from "fast-check";
import { localAddress } from "../../src/sheet/area";
import { InputError } from "../../src/sheet/fault";
import { ALL_ROLES, ROLES } from "../../src/sheet/names/roles";
import { readCall } from "../../src/sheet/spill/call";
import {
  NETWORK_ROWS,
  WORKSHOP_ROWS,
  modelOf,
  network,
  problemOf,
  sheet,
  transposed,
  unlabelled,
  workshop,
} from "./sheets";

const runs = (count: number) => ({ numRuns: count * Number(process.env.RUNS ?? 1) });
const at = (row: number, column: number, rows = 1, columns = 1) =>
  localAddress({ sheet: "", row, column, rows, columns });

const WORDS = [
  "<=",
  "=",
  "max",
  "Min",
  "x",
  "-",
  "tbd",
  "none",
  "yes",
  "1,500",
  "0,5",
  "5%",
  "Cost",
  "Profit",
  "Supply",
  "Demand",
  "Total",
  "Fixed",
  "Solution",
  " ",
];
const anyCell = fc.oneof(
  fc.constant(null),
  fc.integer({ min: -2, max: 9 }),
  fc.constantFrom(...WORDS),
  fc.oneof(fc.string({ maxLength: 5 }), fc.boolean(), fc.double(), fc.constant({ error: "#N/A" })),
);
const place = fc.nat(10);
const size = fc.integer({ min: 1, max: 5 });
const anyReference = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(place, fc.nat(6), size, size).map((parts) => at(...parts)) },
  fc.constantFrom(null, "#REF!", "B:D", "E:E", "2:2", "Other!A1:C3", '"<="', "{1,2,3}", "1", "A1,B2", "LFP_RHS"),
  fc.string({ maxLength: 6 }),
);
const edits = fc
  .array(fc.tuple(place, fc.nat(6), anyCell), { maxLength: 5 })
  .map((list) => Object.fromEntries(list.map(([i, j, cell]) => [at(i, j), cell])));
const renames = fc
  .array(fc.tuple(fc.constantFrom(...ALL_ROLES.map((role) => ROLES[role].name)), anyReference), { maxLength: 3 })
  .map(Object.fromEntries);

/** Either a model whose numbers are all there, or messages that each say where. */
async function expectModelOrMessage(read: () => unknown) {
  let model;
  try {
    model = await read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.faults.length).toBeGreaterThan(0);
    for (const { message } of error.faults)
      expect(message).toMatch(
        /!\$?[A-Z\d]|LFP_|numerator|denominator|constraints|sense|rhs|goal|method|lower|upper|integer|profit|cost|supply|demand|inputs|outputs|returns|orientation|more faults?/,
      );
    return;
  }
  JSON.stringify(model.task, (_key, value) => {
    if (typeof value === "number") expect(Number.isFinite(value)).toBe(true);
    return value;
  });
  const { problem, units } = model.task;
  const count = model.labels.variables.length;
  expect(count).toBeGreaterThan(0);
  if (units)
    return expect([units.inputs.length, units.outputs.length, units.outputs[0].length > 0]).toEqual([
      count,
      count,
      true,
    ]);
  for (const { numerator, denominator } of problem.ratios ?? [problem]) {
    expect([numerator.coefficients.length, denominator.coefficients.length, problem.variables.length]).toEqual([
      count,
      count,
      count,
    ]);
  }
  expect(problem.constraints).toHaveLength(model.labels.constraints.length);
}

describe("the reader gives a model or a located message", () => {
  test("for any damage to cells and names", async () => {
    const branches = (cells, names) =>
      sheet(NETWORK_ROWS, { LFP_Inputs: "B2:C4", LFP_Outputs: "D2:E4", ...names }).set(cells);
    const property = fc.asyncProperty(
      fc.constantFrom(workshop, network, branches),
      edits,
      renames,
      (make, cells, names) => expectModelOrMessage(() => modelOf(make(cells, names))),
    );
    await fc.assert(property, runs(300));
  });

  test("for any sheet without names", async () => {
    const rows = fc.oneof(
      fc.constantFrom(WORKSHOP_ROWS, NETWORK_ROWS),
      fc.array(fc.array(anyCell, { maxLength: 6 }), { maxLength: 8 }),
    );
    await fc.assert(
      fc.asyncProperty(rows, edits, (grid, cells) => expectModelOrMessage(() => modelOf(sheet(grid).set(cells)))),
      runs(200),
    );
  });

  test("for any arguments of a cell function", async () => {
    const cell = fc.oneof({ weight: 5, arbitrary: fc.nat(4) }, anyCell);
    const grid = fc
      .tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 3 }))
      .chain(([rows, columns]) =>
        fc.array(fc.array(cell, { minLength: columns, maxLength: columns }), { minLength: rows, maxLength: rows }),
      );
    const property = fc.asyncProperty(
      fc.constantFrom("ratio", "transport", "efficiency"),
      fc.array(fc.oneof({ weight: 4, arbitrary: grid }, anyCell), { maxLength: 10 }),
      (kind, args) => expectModelOrMessage(async () => (await readCall(kind, args)).model),
    );
    await fc.assert(property, runs(200));
  });
});

describe("a respelled or rearranged sheet gives the same problem", () => {
  const amount = fc.oneof(
    fc.integer({ min: -9, max: 9 }),
    fc.integer({ min: -40_000, max: 4_000_000 }).map((quarters) => quarters / 4),
  );
  const nonZero = amount.filter((value) => value !== 0);
  const problems = fc.tuple(fc.integer({ min: 2, max: 4 }), fc.integer({ min: 1, max: 4 })).chain(([n, m]) => {
    const row = (cell) => fc.array(cell, { minLength: n, maxLength: n });
    const constraint = fc.record({ coefficients: row(amount), sense: fc.constantFrom("<=", ">=", "="), rhs: amount });
    return fc.record({
      numerator: fc.record({ coefficients: row(amount).filter((values) => values.some(Boolean)), constant: amount }),
      denominator: fc.record({ coefficients: row(nonZero), constant: amount }),
      constraints: fc.array(constraint, { minLength: m, maxLength: m }),
    });
  });
  const SPELLINGS = {
    plain: (value) => value,
    text: (value) => ` ${value} `,
    sparse: (value, isCoefficient) => (value === 0 && isCoefficient ? null : value),
    accounting: (value, isCoefficient) => {
      const text = `$${Math.abs(value).toLocaleString("en", { minimumFractionDigits: 2 })}`;
      return value === 0 && isCoefficient ? "-" : value < 0 ? `(${text})` : text;
    },
    german: (value) => `${value.toLocaleString("de", { minimumFractionDigits: 2 }).replace("-", "−")} €`,
    french: (value) => value.toLocaleString("fr"),
    percent: (value) => `${value * 100}%`,
  };
  const SENSES = { "<=": ["<=", "≤", "At most"], ">=": [">=", "≥", "AT LEAST"], "=": ["=", "eq", "Exactly"] };
  const styles = fc.record({
    spelling: fc.constantFrom(...Object.keys(SPELLINGS)),
    words: fc.nat(2),
    top: fc.nat(3),
    left: fc.nat(2),
    spacers: fc.boolean(),
    turned: fc.boolean(),
    names: fc.constantFrom("none", "tight", "labels", "spare"),
  });

  function layOut({ numerator, denominator, constraints }, { spelling, words, top, left, spacers, turned, names }) {
    const spell = SPELLINGS[spelling];
    const cells = (values) => values.map((value) => spell(value, true));
    const n = numerator.coefficients.length;
    const body = constraints.flatMap(({ coefficients, sense, rhs }, i) => [
      ...(spacers ? [[]] : []),
      [`Resource ${i}`, ...cells(coefficients), SENSES[sense][words], spell(rhs, false)],
    ]);
    const rows = [
      [null, ...numerator.coefficients.map((_, j) => `Product ${j}`)],
      ["Profit", ...cells(numerator.coefficients), null, spell(numerator.constant, true)],
      ["Cost", ...cells(denominator.coefficients), null, spell(denominator.constant, true)],
      ...body,
    ];
    const grid = [...Array(top).fill([]), ...rows.map((row) => [...Array(left).fill(null), ...row])];
    const range = (i, j, down, across) =>
      turned ? at(left + j, top + i, across, down) : at(top + i, left + j, down, across);
    const [first, m] = [names === "labels" ? 0 : 1, body.length + (names === "spare" ? 5 : 0)];
    const defined = {
      LFP_Numerator: range(1, first, 1, n + 1 - first),
      LFP_Denominator: range(2, first, 1, n + 1 - first),
      LFP_NumeratorConstant: range(1, n + 2, 1, 1),
      LFP_DenominatorConstant: range(2, n + 2, 1, 1),
      LFP_Constraints: range(3, first, m, n + 1 - first),
      LFP_Sense: range(3, n + 1, m, 1),
      LFP_RHS: range(3, n + 2, m, 1),
    };
    return sheet(turned ? transposed(grid) : grid, names === "none" ? {} : defined);
  }

  test("by names and by detection", async () => {
    const property = fc.asyncProperty(problems, styles, async (problem, style) => {
      const variables = problem.numerator.coefficients.map(() => ({}));
      expect(unlabelled(await problemOf(layOut(problem, style)))).toEqual(
        unlabelled({ goal: "max", ...problem, variables }),
      );
    });
    await fc.assert(property, runs(300));
  });
});
