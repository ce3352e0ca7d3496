import fs from "node:fs";
import { gunzipSync } from "node:zlib";
import type { Problem } from "../src/fractional/problem";
import { mixModel, planningModel, transportModel } from "./models";

export interface Expected {
  /** Any of these will do. */
  status: string | string[];
  value?: number;
  tolerance?: number;
}

/** One line of a file of cases. Without `expected`, the first peer's answer is the reference. */
export interface Case {
  id: string;
  problem: Problem;
  expected?: Expected;
}

const GENERATED: Record<string, () => Problem> = {
  "transport-10x20": () => transportModel(10, 20),
  "transport-30x100": () => transportModel(30, 100),
  "transport-100x300": () => transportModel(100, 300),
  "transport-300x1000": () => transportModel(300, 1000),
  "dense-20x30": () => mixModel(20, 30),
  "dense-100x200": () => mixModel(100, 200),
  "dense-300x600": () => mixModel(300, 600),
  "sparse-200x400": () => mixModel(200, 400, 8),
  "sparse-1000x2000": () => mixModel(1000, 2000, 8),
  "planning-20x12": () => planningModel(20, 12),
  "planning-50x52": () => planningModel(50, 52),
  "planning-200x52": () => planningModel(200, 52),
};

/** The cases in a .jsonl or .jsonl.gz file, or else the generated ones, one at a time. */
export function* loadCases(file?: string): Generator<Case> {
  if (file === undefined) {
    for (const [id, generate] of Object.entries(GENERATED)) yield { id, problem: generate() };
    return;
  }
  const bytes = fs.readFileSync(file);
  const text = (file.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString();
  for (const line of text.split("\n")) if (line.trim()) yield JSON.parse(line) as Case;
}
