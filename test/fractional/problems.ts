import fc from "fast-check";

export const METHODS = ["auto", "charnes-cooper", "dinkelbach"] as const;

/** Each form lists its coefficients and then its constant. Each row is [coefficients, sense, rhs]. */
export function problem(goal, numerator, denominator, rows = [], variables = undefined) {
  const affine = (form) => ({ coefficients: form.slice(0, -1), constant: form.at(-1) });
  const constraints = rows.map(([coefficients, sense, rhs]) => ({ coefficients, sense, rhs }));
  return { goal, numerator: affine(numerator), denominator: affine(denominator), constraints, variables };
}

const dot = (a, b) => a.reduce((sum, value, j) => sum + value * b[j], 0);

/** With weight 0 the constants drop out, so x is a direction. */
export const valueOf = ({ coefficients, constant }, x, weight = 1) => dot(coefficients, x) + weight * constant;

/** The constraints and bounds that x breaks by more than a billionth of their terms. */
export function breaches({ constraints, variables = [] }, x, weight = 1) {
  const broken = [];
  constraints.forEach(({ coefficients, sense, rhs }, i) => {
    const over = dot(coefficients, x) - weight * rhs;
    const slack = 1e-9 * dot(coefficients.map(Math.abs), x.map(Math.abs));
    if ((sense !== ">=" && over > slack) || (sense !== "<=" && over < -slack)) broken.push(`constraint ${i}`);
  });
  x.forEach((value, j) => {
    const { lower = 0, upper = null } = variables[j] ?? {};
    if ((lower !== null && value < weight * lower) || (upper !== null && value > weight * upper)) broken.push(`x${j}`);
  });
  return broken;
}

/** A source of whole numbers from `low` to `high`, the same for the same seed. */
function dice(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return (low, high) => {
    state = (Math.imul(state, 1103515245) + 12345) | 0;
    return low + ((state >>> 12) % (high - low + 1));
  };
}

const SENSES = ["<=", "<=", ">=", "="];
const BOUNDS = [
  {},
  {},
  {},
  { upper: 4 },
  { lower: 1, upper: 3 },
  { lower: 2, upper: 2 },
  { lower: -2 },
  { lower: null },
];

/**
 * A degenerate problem: many rows pass through one feasible point, and some are sums of others.
 * One entry in `sparsity` is not zero. The denominator is positive unless the problem is `wild`, when any status can come.
 */
export function generate(seed, { rows: m, columns: n, sparsity, wild = false }) {
  const roll = dice(seed);
  const list = (length, entry) => Array.from({ length }, (_, j) => entry(j));
  const variables = list(n, () => BOUNDS[roll(0, BOUNDS.length - 1)]);
  const point = variables.map(({ lower = 0, upper = Infinity }) =>
    Math.min(upper, Math.max(lower ?? 0, roll(0, 1) * roll(0, 4))),
  );
  const rows = [];
  for (let i = 0; i < m; i++) {
    const [a, b] = [rows[roll(0, 8 * m)], rows[0]];
    const row = list(n, (j) => (a ? a[0][j] + 2 * b[0][j] : roll(1, sparsity) === 1 ? roll(-4, 5) : 0));
    const sense = SENSES[roll(0, 3)];
    const slack = roll(0, 1) * roll(wild ? -2 : 0, 6);
    rows.push([row, sense, dot(row, point) + { "<=": slack, ">=": -slack, "=": 0 }[sense]]);
  }
  const mayBeNegative = ({ lower = 0 }) => lower === null || lower < 0;
  const denominator = [...variables.map((bounds) => (mayBeNegative(bounds) ? 0 : roll(0, 5))), roll(wild ? 0 : 1, 2)];
  const twist = wild ? roll(0, 4) : 0;
  if (twist === 3) denominator[0] = -1;
  const signed = denominator.map((value) => (twist === 4 ? 0 - value : value));
  const numerator = list(n + 1, () => roll(0, 1) * roll(-4, 6) + 0);
  return problem(roll(0, 1) ? "max" : "min", numerator, signed, rows, variables);
}

export const smallProblems = fc
  .record({ seed: fc.nat(), rows: fc.integer({ min: 0, max: 5 }), columns: fc.integer({ min: 1, max: 5 }) })
  .map(({ seed, ...size }) => generate(seed, { ...size, sparsity: 2, wild: true }));

/** The same problem in other units, up to 10^±power apart. Its ratio is `factor` times the original's. */
export function rescale(original, seed, power) {
  const roll = dice(seed);
  const unit = () => 10 ** roll(-power, power);
  const units = original.numerator.coefficients.map(unit);
  const scaled = (coefficients, by) => coefficients.map((value, j) => value * by * units[j]);
  const form = ({ coefficients, constant }, by) => [...scaled(coefficients, by), constant * by];
  const [top, bottom] = [unit(), unit()];
  const rows = original.constraints.map(({ coefficients, sense, rhs }) => {
    const by = unit();
    return [scaled(coefficients, by), sense, rhs * by];
  });
  const variables = original.variables.map(({ lower, upper }, j) => ({
    lower: lower && lower / units[j],
    upper: upper && upper / units[j],
  }));
  const { goal, numerator, denominator } = original;
  return {
    problem: problem(goal, form(numerator, top), form(denominator, bottom), rows, variables),
    factor: top / bottom,
  };
}

/** The same problem with its rows and columns in another order. */
export function reorder(original, seed) {
  const roll = dice(seed);
  const shuffled = (items) =>
    items
      .map((item) => [roll(0, 1e5), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  const order = shuffled([...original.variables.keys()]);
  const pick = (values) => order.map((j) => values[j]);
  const moved = (part) => ({ ...part, coefficients: pick(part.coefficients) });
  return {
    goal: original.goal,
    numerator: moved(original.numerator),
    denominator: moved(original.denominator),
    constraints: shuffled(original.constraints).map(moved),
    variables: pick(original.variables),
  };
}
