import fc from "fast-check";

export const RUNS = Number(process.env.RUNS ?? 32);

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

const bounds = fc.constantFrom(
  {},
  {},
  {},
  { upper: 3 },
  { lower: 1 },
  { lower: -2, upper: 2 },
  { lower: null },
  { lower: null, upper: 1 },
);

function problems(number, variable) {
  return fc.integer({ min: 1, max: 4 }).chain((n) => {
    const each = (item) => fc.array(item, { minLength: n, maxLength: n });
    const form = (low, high) => fc.tuple(each(number(low, high)), number(low, high));
    const constraint = fc.tuple(each(number(-1, 3)), fc.constantFrom("<=", "<=", "<=", ">=", "="), number(0, 6));
    const denominator = fc.oneof(form(0, 3), form(0, 3), form(-3, 0), form(-1, 4));
    return fc
      .tuple(
        fc.constantFrom("max", "min"),
        form(-2, 4),
        denominator,
        fc.array(constraint, { minLength: 1, maxLength: 4 }),
        each(variable),
      )
      .map(([goal, p, d, rows, variables]) =>
        ratio(
          goal,
          p,
          d,
          rows.map((parts) => row(...parts)),
          variables,
        ),
      );
  });
}

const smallWhole = (min, max) => fc.noBias(fc.integer({ min, max }));
const irregular = (min, max) => smallWhole(1000 * min, 1000 * max).map((value) => (value + 0.5) / 1000);

/** Small whole numbers, so that ties, degenerate corners and a denominator that touches zero are all common. */
export const awkwardProblems = problems(smallWhole, bounds);
/** Numbers that hardly ever coincide, so that an optimum is unique and not degenerate. */
export const plainProblems = problems(irregular, bounds);
export const wholeProblems = problems(
  smallWhole,
  fc.record({ upper: fc.constantFrom(1, 3), integer: fc.constant(true) }),
);
