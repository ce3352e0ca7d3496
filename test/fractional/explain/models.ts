import { ratio, row } from "../../support/examples";

import fc from "fast-check";

export const RUNS = Number(process.env.RUNS ?? 32);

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
