import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { run } from "../../src/cli/run";
import { newXlsx, openXlsx } from "../../src/files/xlsx-workbook";
import { parseArea } from "../../src/sheet/reference";
import { WORKSHOP_ROWS } from "../sheet/sheets";

export const WORKSHOP_CSV = WORKSHOP_ROWS.map((row) => row.join(",")).join("\n");
const NAMES = {
  Numerator: "B2:D2",
  Denominator: "B3:D3",
  NumeratorConstant: "F2",
  DenominatorConstant: "F3",
  Constraints: "B4:D6",
  Sense: "E4:E6",
  RHS: "F4:F6",
  Solution: "B8:D8",
  Objective: "B9",
};

export const set = (text, cell, sheet = "Model") => ({ kind: "cells", area: parseArea(text, sheet), cells: [[cell]] });

/** The edits that put the workshop and its names on a sheet. */
export function workshopOn(sheet) {
  return [
    { kind: "sheet", name: sheet },
    { kind: "cells", area: parseArea("A1:F6", sheet), cells: WORKSHOP_ROWS },
    ...Object.entries(NAMES).map(([role, cells]) => {
      const formula = `${sheet}!${cells.replace(/([A-Z])(\d)/g, "$$$1$$$2")}`;
      return { kind: "name", name: `LFP_${role}`, scope: sheet, formula, hidden: false };
    }),
  ];
}

export async function workbookOf(...edits) {
  const book = newXlsx();
  await book.apply(edits);
  return book.save();
}

/** A fresh folder for each test, and a way to run the command line on its files, which are written "@name". */
export function useFolder() {
  let root;
  beforeEach(() => (root = fs.mkdtempSync(path.join(os.tmpdir(), "lfp-cli-"))));
  afterEach(() => fs.rmSync(root, { recursive: true }));
  const place = (name) => path.join(root, name);
  return {
    place,
    list: () => fs.readdirSync(root).sort(),
    put: (name, content) => fs.writeFileSync(place(name), content),
    get: (name) => fs.readFileSync(place(name)),
    async lfp(line, terminal = {}) {
      const [out, err] = [[], []];
      const words = line.split(" ").map((word) => (word.startsWith("@") ? place(word.slice(1)) : word));
      const quiet = { status: () => {}, onInterrupt: () => () => {} };
      const code = await run(words, {
        print: (text) => out.push(text),
        warn: (text) => err.push(text),
        ...quiet,
        ...terminal,
      });
      return { code, out: out.join("\n"), err: err.join("\n") };
    },
  };
}

export async function cellsIn(bytes, text) {
  const [grid] = await (await openXlsx(bytes)).values([parseArea(text, "Model")]);
  return grid.flat();
}
