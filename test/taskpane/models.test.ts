import { cellAt } from "../../src/sheet/area";
import { Models } from "../../src/taskpane/state/models";
import { WORKSHOP_NAMES, WORKSHOP_ROWS } from "../sheet/sheets";
import { MemoryWorkbook } from "../support/memory-workbook";

beforeEach(() => jest.useFakeTimers({ doNotFake: ["setImmediate", "nextTick"] }));
afterEach(() => jest.useRealTimers());

const settle = () => jest.advanceTimersByTimeAsync(5000);
const cell = (row: number, column: number) => cellAt("North", row, column);

async function twoModels() {
  const scoped = (sheet: string) => Object.entries(WORKSHOP_NAMES).map(([name, at]) => [`${sheet}!${name}`, at]);
  const names = Object.fromEntries([...scoped("North"), ...scoped("South")]);
  const book = new MemoryWorkbook({ North: WORKSHOP_ROWS, South: WORKSHOP_ROWS, Notes: [] }, { names });
  const models = new Models(book);
  await models.refresh();
  book.calls.length = 0;
  async function visit(sheet: string) {
    await book.apply([{ kind: "activate", sheet }]);
    models.activeSheetChanged();
    await settle();
    return models.state()?.chosen?.source.sheet;
  }
  return { book, models, visit, reads: () => book.calls.filter((call) => call === "values").length };
}

test("the choice follows the user to a sheet with a model, and stays on one without", async () => {
  const { visit, reads } = await twoModels();
  expect([await visit("Notes"), reads()]).toEqual(["North", 0]);
  expect([await visit("South"), await visit("Notes")]).toEqual(["South", "South"]);
});

test("a model chosen by hand stays chosen while another's sheet is in front", async () => {
  const { models } = await twoModels();
  await models.change(async () => ({ kind: "names", sheet: "South" }));
  expect((await models.refresh()).chosen?.source.sheet).toBe("South");
});

test("a burst of edits to inputs is read once, and edits elsewhere not at all", async () => {
  const { book, models, reads } = await twoModels();
  await models.refresh();
  const perReading = reads();
  models.cellsChanged({ ...cell(4, 5), sheet: "Notes" });
  await settle();
  expect(reads()).toBe(perReading);
  book.set({ F5: null });
  for (const row of [3, 4, 5]) models.cellsChanged(cell(row, 5));
  await settle();
  expect(reads()).toBe(2 * perReading);
  expect(models.state()?.chosen?.faults).toMatchObject([{ area: cell(4, 5) }]);
});

test("a constraint typed far below the others joins a model of whole columns", async () => {
  const names = {
    LFP_Numerator: "Prices!B1:D1",
    LFP_Denominator: "Prices!B2:D2",
    LFP_Constraints: "B:D",
    LFP_Sense: "E:E",
    LFP_RHS: "F:F",
  };
  const book = new MemoryWorkbook({ North: WORKSHOP_ROWS.slice(3), Prices: WORKSHOP_ROWS.slice(1, 3) }, { names });
  const models = new Models(book);
  await models.refresh();
  book.set({ A9: "Glue", B9: 1, E9: "<=", F9: 5 });
  models.cellsChanged(cell(8, 5));
  await settle();
  expect(models.state()?.chosen?.model?.labels.constraints).toEqual(["Wood", "Labour", "Paint", "Glue"]);
});

test("while Excel does not answer, the model stays as it was, and is read once it does", async () => {
  const { book, models } = await twoModels();
  const before = models.state();
  const outline = jest.spyOn(book, "outline").mockRejectedValue(new Error("A cell is still being edited."));
  book.set({ F5: null });
  models.cellsChanged(cell(4, 5));
  await settle();
  expect(models.state()).toBe(before);
  outline.mockRestore();
  await settle();
  expect(models.state()?.chosen?.faults).toHaveLength(1);
});
