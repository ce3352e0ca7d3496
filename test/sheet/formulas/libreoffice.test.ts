import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import fc from "fast-check";
import { newXlsx, openXlsx } from "../../../src/files/xlsx-workbook";
import { readDescription } from "../../../src/sheet/formulas/description/read-description";
import { parseArea } from "../../../src/sheet/reference";
import type { Edit } from "../../../src/sheet/workbook";
import { hasLibreOffice, LIBRE_OFFICE_TIMEOUT_MS, recalculate } from "../../support/libre-office";
import { DATA, anyRatio, linearChain } from "./generated";
import { objectiveOf, read, solverBook } from "./sheets";

const withOffice = hasLibreOffice ? test : test.skip;
const area = (text: string, sheet: string) => parseArea(text, sheet)!;

// No plane holds all of these, so agreeing at each fixes every coefficient. The last is a check on linearity.
const POINTS = [
  [0, 0, 0, 0],
  [1, 0, 0, 0],
  [0, 1, 0, 0],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
  [2.5, 7, 0.25, 11],
];

withOffice("the coefficients of generated formulas give what LibreOffice calculates from them", async () => {
  const count = Number(process.env.FORMULAS ?? 120);
  const formulas = [...fc.sample(linearChain(count), 1)[0], ...fc.sample(anyRatio, count / 3)];
  const column = `K1:K${formulas.length}`;

  const file = newXlsx();
  const sheetAt = (x: number[], k: number): Edit[] => [
    { kind: "sheet", name: `At${k}` },
    { kind: "cells", area: area("A1:D8", `At${k}`), cells: [x, ...DATA] },
    { kind: "cells", area: area(column, `At${k}`), cells: formulas.map((formula) => [{ formula }]) },
  ];
  await file.apply(POINTS.flatMap(sheetAt));
  const calculated = await openXlsx(recalculate([file.save()])[0]);
  const shown = await calculated.values(POINTS.map((_, k) => area(column, `At${k}`)));

  const book = solverBook({}, { changing: "A1:D1" });
  await book.apply(
    sheetAt(POINTS[0], 0)
      .slice(1)
      .map((edit) => ("area" in edit ? { ...edit, area: { ...edit.area, sheet: "Model" } } : edit)),
  );
  for (const [row, formula] of formulas.entries()) {
    const { top, bottom } = await objectiveOf(book.define("Model!solver_opt", `K${row + 1}`));
    const at = (side: number[], x: number[]) => x.reduce((sum, value, j) => sum + value * side[j], side[4]);
    const size = (x: number[]) => 1 + at(top.map(Math.abs), x);
    const wrong = POINTS.filter(
      (x, k) => !(Math.abs(at(top, x) / at(bottom, x) - Number(shown[k][row][0])) <= 1e-9 * size(x)),
    );
    expect({ formula, wrong }).toEqual({ formula, wrong: [] });
  }
});

jest.setTimeout(LIBRE_OFFICE_TIMEOUT_MS);

const folder = process.env.LFP_WORKBOOKS;

(folder ? withOffice : test.skip)("LibreOffice gets our objective from each workbook that --out writes", async () => {
  const { run } = await import("../../../src/cli/run");
  const cases = ["formulas", "solver"].flatMap((set) => {
    const lines = fs
      .readFileSync(path.join(folder!, set, "cases.jsonl"), "utf8")
      .trim()
      .split("\n");
    return lines.map((line) => ({ set, ...JSON.parse(line) })).filter(({ expected }) => expected.status === "optimal");
  });
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "lfp-out-"));
  try {
    const written = [];
    for (const { set, file, sheet = "Model" } of cases) {
      const [out, printed] = [path.join(scratch, file), [] as string[]];
      const words = ["solve", path.join(folder!, set, file), "--sheet", sheet, "--out", out, "--json"];
      const terminal = {
        print: (text: string) => printed.push(text),
        warn() {},
        status() {},
        onInterrupt: () => () => {},
      };
      expect([file, await run(words, terminal)]).toEqual([file, 0]);
      written.push({ file, sheet, result: JSON.parse(printed.join("")), bytes: fs.readFileSync(out) });
    }
    const recalculated = recalculate(written.map(({ bytes }) => bytes));
    for (const [k, { file, sheet, result }] of written.entries()) {
      // LibreOffice has recalculated this copy, so every constraint can be checked against it as against Excel.
      const book = Object.assign(await openXlsx(recalculated[k]), { recalculates: true });
      const original = await openXlsx(written[k].bytes);
      const [[[shown]]] = await book.values([area(readDescription(await original.outline(), sheet)!.objective, sheet)]);
      expect([file, Number(shown) / result.value]).toEqual([file, expect.closeTo(1, 8)]);
      expect([file, await (await read(original, sheet)).verify!(book, result)]).toEqual([file, []]);
    }
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
});
