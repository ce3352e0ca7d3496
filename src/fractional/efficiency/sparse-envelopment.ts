import type { Budget } from "../../simplex/budget";
import { dot } from "../../simplex/matrix";
import type { Polyhedron } from "../../simplex/program";
import { Simplex } from "../../simplex/simplex";
import { inSlices, runWithin, type Work } from "../../simplex/work";
import type { Envelope } from "./envelopment";
import type { UnitTable } from "./unit-table";

/**
 * The same two programs as `Envelopment` solves, by the general simplex over every unit. It is slower, but copes with
 * units so nearly alike that the small basis loses its digits. Undefined if it fails too, or is stopped.
 */
export async function solveCarefully(table: UnitTable, unit: number, budget: Budget): Promise<Envelope | undefined> {
  const { count } = table;
  const program = await runWithin(budget, envelopmentOf(table, unit, budget));
  if (!program) return undefined;
  const lp = new Simplex(program, budget);
  const radial = new Float64Array(count + 1).with(count, table.orientation === "input" ? 1 : -1);
  const first = await lp.minimise(radial);
  if (first.status !== "optimal" && first.status !== "unbounded") return undefined;

  const factor = first.x[count];
  lp.setBounds(count, factor, factor);
  const weights = table.typical.map((typical, i) => (i < table.measures ? 1 / typical : 0));
  const second = await lp.minimise(radial.map((_, j) => (j < count ? dot(weights, table.column(j)) : 0)));
  if (second.status === "stopped") return undefined;
  // If rounding leaves no room at that factor, the first mix is the only one.
  const mix = second.status === "optimal" ? second.x : first.x;
  const peers: Envelope["peers"] = [];
  for (let peer = 0; peer < count; peer++) if (mix[peer] > 0) peers.push({ unit: peer, weight: mix[peer] });
  return { factor: first.status === "optimal" ? factor : Infinity, peers };
}

/** The columns are the units' weights, and then the factor. */
function* envelopmentOf(table: UnitTable, unit: number, budget: Budget): Work<Polyhedron> {
  const { count, rows, measures } = table;
  const own = table.column(unit);
  const scaled = own.map((entry, i) => (table.isScaled(i) ? -entry : 0));
  const start = new Int32Array(count + 2);
  const index = new Int32Array((count + 1) * rows);
  const value = new Float64Array(index.length);
  let entries = 0;
  yield* inSlices(budget, count + 1, index.length, (from, to) => {
    for (let j = from; j < to; j++) {
      (j < count ? table.column(j) : scaled).forEach((entry, i) => {
        if (entry === 0) return;
        index[entries] = i;
        value[entries++] = entry;
      });
      start[j + 1] = entries;
    }
  });
  const rowUpper = own.map((entry, i) => (table.isScaled(i) ? 0 : entry));
  return {
    matrix: { rows, columns: count + 1, start, index: index.subarray(0, entries), value: value.subarray(0, entries) },
    rowLower: rowUpper.map((limit, i) => (i < measures ? -Infinity : limit)),
    rowUpper,
    lower: new Float64Array(count + 1),
    upper: new Float64Array(count + 1).fill(Infinity),
  };
}
