import type { Budget } from "../../simplex/budget";
import { dot } from "../../simplex/matrix";
import type { Polyhedron } from "../../simplex/program";
import { Simplex } from "../../simplex/simplex";
import type { Envelope } from "./envelopment";
import type { UnitTable } from "./unit-table";

/**
 * The same two programs as `Envelopment` solves, by the general simplex over every unit. It is slower, but copes with
 * units so nearly alike that the small basis loses its digits. Undefined if it fails too, or is stopped.
 */
export async function solveCarefully(table: UnitTable, unit: number, budget: Budget): Promise<Envelope | undefined> {
  const { count } = table;
  const lp = new Simplex(envelopmentOf(table, unit), budget);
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
  const peers = Array.from(mix.subarray(0, count), (weight, peer) => ({ unit: peer, weight }));
  return { factor: first.status === "optimal" ? factor : Infinity, peers: peers.filter(({ weight }) => weight > 0) };
}

/** The columns are the units' weights, and then the factor. */
function envelopmentOf(table: UnitTable, unit: number): Polyhedron {
  const { count, rows, measures } = table;
  const own = table.column(unit);
  const scaled = own.map((entry, i) => (table.isScaled(i) ? -entry : 0));
  const start = new Int32Array(count + 2);
  const index: number[] = [];
  const value: number[] = [];
  for (let j = 0; j <= count; j++) {
    (j < count ? table.column(j) : scaled).forEach((entry, i) => {
      if (entry === 0) return;
      index.push(i);
      value.push(entry);
    });
    start[j + 1] = index.length;
  }
  const rowUpper = own.map((entry, i) => (table.isScaled(i) ? 0 : entry));
  return {
    matrix: { rows, columns: count + 1, start, index: Int32Array.from(index), value: Float64Array.from(value) },
    rowLower: rowUpper.map((limit, i) => (i < measures ? -Infinity : limit)),
    rowUpper,
    lower: new Float64Array(count + 1),
    upper: new Float64Array(count + 1).fill(Infinity),
  };
}
