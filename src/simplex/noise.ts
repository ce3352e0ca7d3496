import type { SparseMatrix } from "./program";

/**
 * Zeroes the suspects that are only rounding error. The unknowns, one a column, solve the equations, one a row.
 * A suspect is real if it makes up more than `share` of some equation whose real terms do too. What is left is either
 * negligible beside real terms or balanced only by other noise, so dropping it upsets no equation, in any units.
 *
 * `constants` has the size of each equation's constant, or infinity for an equation that need not hold.
 */
export function dropNoise(
  matrix: SparseMatrix,
  constants: Float64Array,
  unknowns: Float64Array,
  suspects: readonly number[],
  share: number,
): void {
  const amounts = suspects.map((j) => unknowns[j]);
  for (const j of suspects) unknowns[j] = 0;
  const real = constants.slice();
  for (let j = 0; j < matrix.columns; j++) if (unknowns[j] !== 0) addTerms(matrix, j, unknowns[j], real);
  const all = real.slice();
  suspects.forEach((j, s) => addTerms(matrix, j, amounts[s], all));

  const { start, index, value } = matrix;
  const matters = (j: number, amount: number) => {
    for (let k = start[j]; k < start[j + 1]; k++) {
      if (Math.min(Math.abs(amount * value[k]), real[index[k]]) > share * all[index[k]]) return true;
    }
    return false;
  };
  // Sweeping each way in turn follows a chain of equations in few passes, whichever way it runs.
  for (let open = [...suspects.keys()], before = Infinity; open.length < before; open.reverse()) {
    before = open.length;
    open = open.filter((s) => {
      if (!matters(suspects[s], amounts[s])) return true;
      unknowns[suspects[s]] = amounts[s];
      addTerms(matrix, suspects[s], amounts[s], real);
      return false;
    });
  }
}

function addTerms({ start, index, value }: SparseMatrix, j: number, amount: number, sizes: Float64Array): void {
  for (let k = start[j], end = start[j + 1]; k < end; k++) sizes[index[k]] += Math.abs(amount * value[k]);
}
