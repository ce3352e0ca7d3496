import fc from "fast-check";
import { Budget } from "../../src/simplex/budget";
import { recogniseNetwork } from "../../src/simplex/network/network";
import { NetworkSimplex } from "../../src/simplex/network/network-simplex";

const OPEN = [0, Infinity];

/** Columns are lists of [row, value]; limits and bounds are [lower, upper]. */
function polyhedron(columns, limits, bounds = columns.map(() => OPEN)) {
  const start = [0];
  for (const column of columns) start.push(start.at(-1) + column.length);
  const part = (pairs, side) => Float64Array.from(pairs, (pair) => pair[side]);
  return {
    matrix: {
      rows: limits.length,
      columns: columns.length,
      start: Int32Array.from(start),
      index: Int32Array.from(part(columns.flat(), 0)),
      value: part(columns.flat(), 1),
    },
    rowLower: part(limits, 0),
    rowUpper: part(limits, 1),
    lower: part(bounds, 0),
    upper: part(bounds, 1),
  };
}

function transport(supply, demand) {
  const columns = supply.flatMap((_, i) => demand.map((_, j) => [i, supply.length + j].map((row) => [row, 1])));
  return polyhedron(columns, [...supply.map((most) => [-Infinity, most]), ...demand.map((least) => [least, Infinity])]);
}

const solverOf = (set, budget = new Budget()) => new NetworkSimplex(recogniseNetwork(set), budget);
const dot = (a, b) => a.reduce((sum, value, j) => sum + value * b[j], 0);

function eachEntry({ columns, start, index, value }, visit) {
  for (let j = 0; j < columns; j++) for (let k = start[j]; k < start[j + 1]; k++) visit(index[k], j, value[k]);
}

/** With weight 0 the finite limits move to zero, so x is checked as a direction. */
function expectInside(set, x, weight) {
  const totals = new Float64Array(set.matrix.rows);
  eachEntry(set.matrix, (i, j, entry) => (totals[i] += entry * x[j]));
  const at = (limit) => (Number.isFinite(limit) ? weight * limit : limit);
  const inside = (values, lower, upper) => values.every((v, k) => v >= at(lower[k]) - 1e-9 && v <= at(upper[k]) + 1e-9);
  expect(inside(totals, set.rowLower, set.rowUpper) && inside(x, set.lower, set.upper)).toBe(true);
}

/** The least cost that the multipliers prove, by weak duality. */
function provenBound(set, cost, duals) {
  const reduced = cost.slice();
  eachEntry(set.matrix, (i, j, entry) => (reduced[j] -= entry * duals[i]));
  const least = (rates, lower, upper) =>
    rates.reduce((sum, rate, k) => sum + (Math.abs(rate) < 1e-9 ? 0 : rate * (rate > 0 ? lower : upper)[k]), 0);
  return least(reduced, set.lower, set.upper) + least(duals, set.rowLower, set.rowUpper);
}

test("the transport example's least cost is 1020 and its top profit 735, one after the other", async () => {
  const solver = solverOf(transport([35, 50, 40], [45, 20, 30, 30]));
  const cost = Float64Array.of(8, 6, 10, 9, 9, 12, 13, 7, 14, 9, 16, 5);
  const loss = Float64Array.of(5, 4, 4, 3, 6, 2, 3, 4, 10, 5, 6, 2).map((profit) => -profit);
  expect(dot(cost, (await solver.minimise(cost)).x)).toBe(1020);
  expect(dot(loss, (await solver.minimise(loss)).x)).toBe(-735);
});

test("decimals that balance on paper are feasible, and a real shortfall is not", async () => {
  const cost = Float64Array.of(1, 2);
  expect((await solverOf(transport([0.3], [0.1, 0.2])).minimise(cost)).status).toBe("optimal");
  expect((await solverOf(transport([0.3], [0.1, 0.200001])).minimise(cost)).status).toBe("infeasible");
});

test("a fixed variable that meets its row to the last digit is feasible", async () => {
  const [x, rhs] = [51913005.0370146, 0.04125996943563223];
  const set = polyhedron([[[0, 7.947906195415459e-10]]], [[rhs, rhs]], [[x, x]]);
  expect(await solverOf(set).minimise(Float64Array.of(1))).toMatchObject({ status: "optimal", x: Float64Array.of(x) });
});

test("flows are exact again after passing through a huge bound", async () => {
  const ends = [0, 1].map(() => [[0, 1]]);
  const solver = solverOf(
    polyhedron(
      ends,
      [[0.1, 0.1]],
      [
        [-Infinity, 5],
        [0, 1e12],
      ],
    ),
  );
  expect((await solver.minimise(Float64Array.of(0, -1))).x[1]).toBe(1e12);
  expect((await solver.minimise(Float64Array.of(0, 1))).x).toEqual(Float64Array.of(0.1, 0));
});

test("a cancelled solve stops", async () => {
  const solver = solverOf(transport([5], [1, 2]), new Budget(Infinity, AbortSignal.abort()));
  expect(await solver.minimise(Float64Array.of(1, 2))).toEqual({ status: "stopped" });
});

test("gains round a cycle, a third entry and a free variable are not networks", () => {
  const column = (...values) => values.map((value, row) => [row, value]);
  expect(recogniseNetwork(polyhedron([column(1, 1), column(2, 2)], [OPEN, OPEN]))).toBeDefined();
  expect(recogniseNetwork(polyhedron([column(1, 1), column(1, 2)], [OPEN, OPEN]))).toBeUndefined();
  expect(recogniseNetwork(polyhedron([column(1, 1), column(1, -1)], [OPEN, OPEN]))).toBeUndefined();
  expect(recogniseNetwork(polyhedron([column(1, 1, 1)], [OPEN, OPEN, OPEN]))).toBeUndefined();
  expect(recogniseNetwork(polyhedron([column(1)], [OPEN], [[-Infinity, Infinity]]))).toBeUndefined();
});

const small = fc.integer({ min: -3, max: 3 });
const interval = fc
  .tuple(small, fc.nat(6), fc.nat(2))
  .map(([low, width, open]) => [open === 1 ? -Infinity : low, open === 2 ? Infinity : low + width]);
const nodes = fc.array(fc.record({ limits: interval, scale: fc.constantFrom(1, -1, 3, -0.1) }), {
  minLength: 1,
  maxLength: 7,
});
const arcs = fc.array(
  fc.record({
    ends: fc.tuple(fc.nat(), fc.nat()),
    bounds: interval,
    scale: fc.constantFrom(1, 7, 0.3),
    costs: fc.tuple(small, small, small),
  }),
  { maxLength: 25, size: "max" },
);

test("any network in any units is recognised, and each answer comes with its proof", async () => {
  const seen = new Set();
  const property = fc.asyncProperty(nodes, arcs, async (nodes, arcs) => {
    const columns = arcs.map(({ ends, scale }) => {
      const [tail, head] = ends.map((end) => end % (nodes.length + 1));
      const entry = (row, sign) => (tail !== head && nodes[row] ? [[row, sign * scale * nodes[row].scale]] : []);
      return [...entry(tail, 1), ...entry(head, -1)];
    });
    const set = polyhedron(
      columns,
      nodes.map((node) => node.limits),
      arcs.map((arc) => arc.bounds),
    );
    const solver = solverOf(set);
    for (const step of [0, 1, 2]) {
      const cost = Float64Array.from(arcs, (arc) => arc.costs[step]);
      const outcome = await solver.minimise(cost);
      seen.add(outcome.status);
      if (outcome.status === "infeasible") {
        expect(provenBound(set, cost.fill(0), outcome.farkas)).toBeGreaterThan(1e-9);
        continue;
      }
      expectInside(set, outcome.x, 1);
      if (outcome.status === "optimal") {
        expect(dot(cost, outcome.x)).toBeCloseTo(provenBound(set, cost, outcome.duals), 7);
      } else {
        expectInside(set, outcome.ray, 0);
        expect(dot(cost, outcome.ray)).toBeLessThan(0);
      }
    }
  });
  await fc.assert(property, { numRuns: 500 });
  expect(seen).toEqual(new Set(["optimal", "unbounded", "infeasible"]));
});
