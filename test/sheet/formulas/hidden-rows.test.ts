import { openRaw } from "../../files/raw-xlsx";
import { problemOf, solverNames } from "./sheets";

const FILTER = '<autoFilter ref="A1:A3"><filterColumn colId="0"/></autoFilter>';

/** A file whose second row is hidden. */
function subtotalled(formula: string, filter = "") {
  const names = Object.entries(solverNames({ objective: "A4", changing: "A1:A3" })).map(
    ([name, text]) => `<definedName name="${name.replace("Model!", "")}" localSheetId="0">${text}</definedName>`,
  );
  const row = (content: string, attributes = "") => `<row${attributes}><c>${content}</c></row>`;
  const rows = [row("<v>0</v>"), row("<v>0</v>", ' hidden="1"'), row("<v>0</v>"), row(`<f>${formula}</f><v>0</v>`)];
  const tail = `<definedNames>${names.join("")}</definedNames>`;
  return openRaw({ Model: `<sheetData>${rows.join("")}</sheetData>${filter}` }, { tail });
}

test.each([
  ["SUBTOTAL(109,A1:A3)", ""],
  ["SUBTOTAL(9,A1:A3)", FILTER],
])("%s is refused when it leaves out a row", async (formula, filter) => {
  await expect(problemOf(await subtotalled(formula, filter))).rejects.toThrow(
    "Model!A4 uses SUBTOTAL on Model!A1:A3, whose row 2 is hidden",
  );
});

test.each([
  ["SUBTOTAL(9,A1:A3)", [1, 1, 1]],
  ["SUBTOTAL(109,A1,A3)", [1, 0, 1]],
])("%s leaves out no row, and is followed", async (formula, coefficients) => {
  expect((await problemOf(await subtotalled(formula))).numerator.coefficients).toEqual(coefficients);
});
