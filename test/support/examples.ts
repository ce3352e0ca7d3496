const affine = (coefficients, constant = 0) => ({ coefficients, constant });
export const row = (coefficients, sense, rhs) => ({ coefficients, sense, rhs });

export function ratio(goal, [p, p0], [d, d0], constraints, variables = undefined) {
  return { goal, numerator: affine(p, p0), denominator: affine(d, d0), constraints, variables };
}

// The three worked examples of F. Hanum, "Pemrograman Fraksional Linear". The transport data is E. Bajalinov's.
export const productMix = ratio(
  "max",
  [[8, 9, 4], 4],
  [[2, 3, 2], 7],
  [row([1, 1, 2], "<=", 3), row([2, 1, 4], "<=", 4), row([5, 3, 1], "<=", 15)],
);
export const twoProducts = ratio("max", [[1, 1], 5], [[3, 2], 15], [row([3, 1], "<=", 6), row([3, 4], "<=", 12)]);
export const powerGrid = (supply = [35, 50, 40]) =>
  transport([5, 4, 4, 3, 6, 2, 3, 4, 10, 5, 6, 2], [8, 6, 10, 9, 9, 12, 13, 7, 14, 9, 16, 5], supply, [45, 20, 30, 30]);

export function transport(profit, cost, supply, demand) {
  const n = demand.length;
  const ones = (indices) => ({ indices, values: indices.map(() => 1) });
  return ratio(
    "max",
    [profit, 0],
    [cost, 0],
    [
      ...supply.map((rhs, i) => row(ones(demand.map((_, j) => i * n + j)), "<=", rhs)),
      ...demand.map((rhs, j) => row(ones(supply.map((_, i) => i * n + j)), ">=", rhs)),
    ],
  );
}
