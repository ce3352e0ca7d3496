import { EMPTY_DRAFT, fromDraft, toDraft } from "../../../src/sheet/formulas/description/draft";
import { readDescription } from "../../../src/sheet/formulas/description/read-description";
import { storeDescription } from "../../../src/sheet/formulas/description/stored-names";
import { toStored } from "../../../src/sheet/formulas/description/typed-text";
import { findFormulaModels } from "../../../src/sheet/formulas/find";
import { read, solved, workshop } from "./sheets";

const DRAFT = {
  ...EMPTY_DRAFT,
  objective: "B10",
  changing: "B8,C8:D8",
  constraints: [
    { left: "G4:G6", relation: "<=", right: "F4:F6" },
    { left: "B8", relation: "<=", right: "0" },
  ],
} as const;

async function save(book: ReturnType<typeof workshop>, draft: typeof EMPTY_DRAFT | null) {
  const outline = await book.outline();
  await book.apply(storeDescription(outline, "Model", draft && fromDraft(draft, "Model", outline).description));
  return book;
}

const ours = (book: ReturnType<typeof workshop>) => book.names.filter(({ name }) => name.startsWith("lfpmodel_"));

test("a model is stored in hidden names on its sheet, in the documented format", async () => {
  const names = ours(await save(workshop({}, null), { ...DRAFT, constraints: [DRAFT.constraints[0]] }));
  expect(names.every(({ scope, hidden }) => scope === "Model" && hidden)).toBe(true);
  expect(Object.fromEntries(names.map(({ name, formula }) => [name, formula]))).toEqual({
    lfpmodel_version: "1",
    lfpmodel_objective: "Model!$B$10",
    lfpmodel_goal: '"max"',
    lfpmodel_changing: "Model!$B$8,Model!$C$8:$D$8",
    lfpmodel_nonnegative: '"yes"',
    lfpmodel_relaxed: '"no"',
    lfpmodel_count: "1",
    lfpmodel_left1: "Model!$G$4:$G$6",
    lfpmodel_relation1: '"<="',
    lfpmodel_right1: "Model!$F$4:$F$6",
  });
});

test("it comes back as it was typed", async () => {
  const outline = await (await save(workshop({}, null), DRAFT)).outline();
  expect(toDraft(readDescription(outline, "Model")!, "Model", outline)).toEqual(DRAFT);
});

test("our edit wins over Solver's model, which stays as it was and returns when the edit is removed", async () => {
  const book = workshop();
  const solvers = [...book.names];
  await save(book, DRAFT);
  expect(findFormulaModels(await book.outline())).toEqual([{ kind: "formulas", sheet: "Model", origin: "editor" }]);
  expect(await solved(book)).toMatchObject({ value: expect.closeTo(31 / 16, 9) });
  expect((await save(book, null)).names).toEqual(solvers);
});

test("a deleted constraint leaves no names behind", async () => {
  const book = await save(await save(workshop(), DRAFT), { ...DRAFT, constraints: [] });
  expect(ours(book).filter(({ name }) => /\d/.test(name))).toEqual([]);
});

test("a newer format is neither read nor overwritten", async () => {
  const book = (await save(workshop(), DRAFT)).define("Model!lfpmodel_version", "2");
  await expect(read(book)).rejects.toThrow("saved by a newer version");
  await expect(save(book, DRAFT)).rejects.toThrow("saved by a newer version");
});

test("a save that fails halfway is not read as a model", async () => {
  const book = await save(workshop(), DRAFT);
  book.beforeEdit = (edit) => {
    if (edit.kind === "name" && edit.name === "lfpmodel_count") throw new Error("Lost");
  };
  await expect(save(book, { ...DRAFT, goal: "min" })).rejects.toThrow("Lost");
  await expect(read(book)).rejects.toThrow("is damaged");
});

describe("typed text", () => {
  const stored = async (text: string, expected: "cell" | "cells" | "value") => {
    const outline = await workshop().define("Wood", "F4").outline();
    return toStored(text, expected, "Model", { ...outline, culture: { decimal: ",", thousands: "." } });
  };

  test.each([
    [" =b10 ", "cell", "Model!$B$10"],
    ["b8;model!D8", "cells", "Model!$B$8,Model!$D$8"],
    ["wood", "cell", "wood"],
    ["0,25", "value", "0.25"],
    ["20%", "value", "0.2"],
    ["R5", "value", "Model!$R$5"],
    ["2*F4+Wood", "value", "2*Model!$F$4+Wood"],
  ] as const)("%j as %s is stored as %s", async (text, expected, formula) => {
    expect(await stored(text, expected)).toBe(formula);
  });

  test.each([
    ["", "cells", "Choose cells"],
    ["G2:G3", "cell", "just one cell"],
    ["12", "cells", "must be cells"],
    ["Other!A1", "cells", "not on a sheet"],
    ["Timber", "value", 'no name or table called "Timber"'],
    ["F4+", "value", "is not an address"],
    ["F4,F5", "value", "one number or one range"],
    ["Model!#REF!", "cells", "have been deleted"],
  ] as const)("%j as %s is refused", async (text, expected, message) => {
    await expect(stored(text, expected)).rejects.toThrow(message);
  });
});
