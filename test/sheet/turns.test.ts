import { listOf } from "../../src/sheet/numbers";
import { readCall } from "../../src/sheet/spill/call";
import { readModel } from "../../src/sheet/sources";
import { checkUnchanged, sameModel } from "../../src/sheet/write/unchanged";
import { writeAnswer } from "../../src/sheet/write/write-answer";
import { runTask } from "../../src/fractional/run-task";
import { read, solverBook } from "./formulas/sheets";
import { modelOf, sheet, workshop } from "./sheets";

const SOURCE = { kind: "names", sheet: "Model" } as const;
const CHANGED = "changed while it was being solved";

// Each look at this clock finds the thread owed a turn.
let now = 1e9;
beforeEach(() => jest.spyOn(performance, "now").mockImplementation(() => (now += 1000)));
afterEach(() => jest.restoreAllMocks());

/** How many turns the event loop gets before the work ends. */
async function turnsDuring(work: () => Promise<unknown>, onTurn = () => {}): Promise<number> {
  let turns = 0;
  const turn = () => {
    next = setImmediate(turn);
    turns++;
    onTurn();
  };
  let next = setImmediate(turn);
  await work().finally(() => clearImmediate(next));
  return turns;
}

const table = (rows: number, columns: number) => listOf(rows, (i) => listOf(columns, (j) => 1 + ((i * j) % 7)));

/** 130 sources and 100 destinations, with a note beside the demands. */
function network() {
  const costs = table(130, 100).map((row) => [...row, 50]);
  return sheet([...table(130, 100), ...costs, [...table(1, 100)[0], "A note"]], {
    LFP_Numerator: "A1:CV130",
    LFP_Denominator: "A131:CV260",
    LFP_Supply: "CW131:CW260",
    LFP_Demand: "A261:CV261",
    LFP_Objective: "A270",
  });
}

test("a small model is read and compared without a pause", async () => {
  const work = async () => sameModel(await modelOf(workshop()), await modelOf(workshop()));
  expect(await turnsDuring(work)).toBe(0);
});

test.each([
  ["a transport model", () => modelOf(network())],
  [
    "a cell function's block",
    () => readCall("ratio", [table(1, 300), table(1, 300), table(300, 300), "<=", table(300, 1)]),
  ],
  ["formulas", () => read(solverBook({ B1: "=2*A1" }, { objective: "B1", changing: "A1" }))],
])("reading %s gives the thread turns", async (_, work) => {
  expect(await turnsDuring(work)).toBeGreaterThan(0);
});

test("large models are compared in turns, to their last number", async () => {
  const [model, same, other] = await Promise.all(
    [network(), network(), network().set({ CV260: 9 })].map((book) => modelOf(book)),
  );
  expect(await turnsDuring(async () => expect(await sameModel(model, same)).toBe(true))).toBeGreaterThan(0);
  expect(await sameModel(model, other)).toBe(false);
});

describe("before a write", () => {
  test("an untouched sheet is checked in the calls that reading took, and written with no pause", async () => {
    const book = network();
    const model = await readModel(book, SOURCE);
    const reading = book.calls.splice(0);
    const answer = await runTask(model.task);
    const deliver = async () => {
      await checkUnchanged(book, SOURCE, model);
      expect(book.calls).toEqual(reading);
      await writeAnswer(book, model, answer);
    };
    expect(await turnsDuring(deliver)).toBe(0);
    expect(book.get("A270")).toBeGreaterThan(0);
  });

  /** Checks a sheet whose note has changed, so that it is read again, and edits it in each pause. */
  async function checkWhile(edit: (book: ReturnType<typeof network>) => void) {
    const book = network();
    const model = await readModel(book, SOURCE);
    book.set({ CW261: "Another note" });
    return turnsDuring(
      () => checkUnchanged(book, SOURCE, model),
      () => edit(book),
    );
  }

  test("an input that is edited during a pause in the check is noticed", async () => {
    await expect(checkWhile((book) => book.set({ A1: 99 }))).rejects.toThrow(CHANGED);
  });

  test("a note that is edited during a pause does no harm", async () => {
    expect(await checkWhile((book) => book.set({ CW261: "A third note" }))).toBeGreaterThan(0);
  });

  test("a sheet that never holds still is given up", async () => {
    await expect(checkWhile((book) => book.set({ CW261: `Note ${now}` }))).rejects.toThrow(CHANGED);
  });
});
