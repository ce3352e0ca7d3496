import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { openModel } from "../src/cli/open-model";
import { writeCsv } from "../src/files/csv-workbook";
import { newXlsx } from "../src/files/xlsx-workbook";
import type { Grid } from "../src/sheet/workbook";
import { figure, median, printHeader, printRow } from "./figures";

const VARIABLES = 1000;
/** The larger model is just inside the limit of five million cells. */
const CONSTRAINTS = [490, 4900];
const RUNS = 3;
const FORMATS = { xlsx: workbookOf, csv: async (rows: Grid) => writeCsv(rows, ",") };

interface Reading {
  readonly seconds: number;
  readonly megabytes: number;
}

/** The usual table, with no blank cell in it and no names, so that detection is timed too. */
function table(constraints: number): Grid {
  const columns = Array.from({ length: VARIABLES }, (_, j) => j);
  const numbers = (i: number) => columns.map((j) => 1 + (((i + 7) * (j + 13) * 7919) % 997) / 4);
  return [
    [null, ...columns.map((j) => `Product ${j + 1}`), null, "Limit"],
    ["Profit", ...numbers(-2), null, null],
    ["Cost", ...numbers(-1), null, null],
    ...Array.from({ length: constraints }, (_, i) => [`Resource ${i + 1}`, ...numbers(i), "<=", 1000 + i]),
  ];
}

async function workbookOf(cells: Grid): Promise<Uint8Array> {
  const book = newXlsx();
  const area = { sheet: "Model", row: 0, column: 0, rows: cells.length, columns: cells[0].length };
  await book.apply([
    { kind: "sheet", name: area.sheet },
    { kind: "cells", area, cells },
  ]);
  return book.save();
}

/** From the file on disk to the `Problem`, and the peak of resident memory above that of the idle process. */
async function measure(file: string, constraints: number): Promise<void> {
  const [start, before] = [performance.now(), process.memoryUsage.rss()];
  const { task } = (await openModel({ file, swap: false })).model;
  const seconds = (performance.now() - start) / 1000;
  if (task.kind !== "ratio" || task.problem.constraints.length !== constraints) throw new Error(`${file} was misread.`);
  console.log(JSON.stringify({ seconds, megabytes: (1024 * process.resourceUsage().maxRSS - before) / 1e6 }));
}

/** A peak belongs to a whole process, and a child inherits its parent's, so files are written in a child too. */
function inChild(...words: (string | number)[]): string {
  return execFileSync(process.execPath, [__filename, ...words.map(String)], { encoding: "utf8" });
}

export async function benchmarkReading(): Promise<void> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lfp-reading-"));
  printHeader(["File", "Cells", "MB on disk", "Seconds", "Peak MB", "µs a cell", "Bytes a cell"]);
  try {
    for (const format of Object.keys(FORMATS)) {
      for (const constraints of CONSTRAINTS) {
        const file = path.join(folder, `model.${format}`);
        inChild("write", file, constraints);
        const runs = Array.from({ length: RUNS }, (): Reading => JSON.parse(inChild("read", file, constraints)));
        const [seconds, megabytes] = [median(runs.map((run) => run.seconds)), median(runs.map((run) => run.megabytes))];
        const cells = (constraints + 3) * (VARIABLES + 3);
        const each = [seconds, megabytes].map((total) => (1e6 * total) / cells);
        printRow([`.${format}`, ...[cells, fs.statSync(file).size / 1e6, seconds, megabytes, ...each].map(figure)]);
      }
    }
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

async function work(job: string, file: string, constraints: number): Promise<void> {
  if (job === "read") return measure(file, constraints);
  fs.writeFileSync(file, await FORMATS[file.endsWith(".csv") ? "csv" : "xlsx"](table(constraints)));
}

if (require.main === module) void work(process.argv[2], process.argv[3], Number(process.argv[4]));
