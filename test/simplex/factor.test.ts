import fc from "fast-check";
import { Budget } from "../../src/simplex/budget";
import { Factor } from "../../src/simplex/lu/factor";
import { SparseVector } from "../../src/simplex/sparse-vector";
import { runNow } from "../../src/simplex/work";

/** The dense columns, followed by the identity. */
function withIdentity(given) {
  const columns = [...given, ...given[0].map((_, i) => given[0].map((_, k) => +(i === k)))];
  const entries = columns.map((column) => [...column.entries()].filter(([, value]) => value !== 0));
  const start = [0];
  for (const column of entries) start.push(start.at(-1) + column.length);
  const matrix = {
    rows: given[0].length,
    columns: columns.length,
    start: Int32Array.from(start),
    index: Int32Array.from(entries.flat(), ([i]) => i),
    value: Float64Array.from(entries.flat(), ([, value]) => value),
  };
  return { columns, matrix };
}

/** How far B⁻¹·B, by either kind of solve, is from the identity. */
function inverseError(factor, columns, basic) {
  const vector = new SparseVector(basic.length);
  let worst = 0;
  basic.forEach((variable, position) => {
    factor.solveColumn(variable, vector);
    basic.forEach((_, i) => (worst = Math.max(worst, Math.abs(vector.values[i] - +(i === position)))));
    factor.solveRow(position, vector);
    for (const other of basic) {
      const product = columns[other].reduce((sum, value, i) => sum + value * vector.values[i], 0);
      worst = Math.max(worst, Math.abs(product - +(other === variable)));
    }
  });
  return worst;
}

const entry = fc.oneof(
  { weight: 5, arbitrary: fc.constant(0) },
  { weight: 1, arbitrary: fc.integer({ min: -9, max: 9 }) },
);
const wideMatrices = fc
  .integer({ min: 1, max: 24 })
  .chain((m) => fc.array(fc.array(entry, { minLength: m, maxLength: m }), { minLength: 2 * m, maxLength: 2 * m }));

test("the factors invert the basis, after any repair and after each column is replaced", () => {
  fc.assert(
    fc.property(wideMatrices, (given) => {
      const { columns, matrix } = withIdentity(given);
      const basic = Int32Array.from(given[0].keys());
      const factor = new Factor(matrix, basic);
      runNow(factor.factorise(new Budget()));
      expect(inverseError(factor, columns, basic)).toBeLessThan(1e-8);

      const [column, row] = [new SparseVector(matrix.rows), new SparseVector(matrix.rows)];
      for (let entering = matrix.rows; entering < given.length; entering++) {
        factor.solveColumn(entering, column);
        const position = column.values.findIndex((value) => Math.abs(value) > 0.1);
        if (position < 0) continue;
        factor.solveRow(position, row);
        factor.update(position, column.values[position]);
        basic[position] = entering;
      }
      expect(inverseError(factor, columns, basic)).toBeLessThan(1e-8);
    }),
    { numRuns: 50 },
  );
});

test("a column that depends on the others gives way to one of the identity", () => {
  const { matrix } = withIdentity([
    [1, 2, 3],
    [4, 5, 6],
    [5, 7, 9],
  ]);
  const basic = Int32Array.of(0, 1, 2);
  expect(runNow(new Factor(matrix, basic).factorise(new Budget()))).toHaveLength(1);
  expect(basic.filter((j) => j >= 3)).toHaveLength(1);
});
