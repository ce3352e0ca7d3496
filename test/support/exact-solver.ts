// An oracle for small problems that shares no code with the solver: a dense simplex on exact fractions.
import type { Problem } from "../../src/fractional/problem";

type Fraction = readonly [top: bigint, bottom: bigint];
/** coefficients·x ≤ limit. */
type Row = { coefficients: Fraction[]; limit: Fraction };

const ZERO: Fraction = [0n, 1n];
const ONE: Fraction = [1n, 1n];

function fraction(top: bigint, bottom: bigint): Fraction {
  let [a, b] = [top < 0n ? -top : top, bottom < 0n ? -bottom : bottom];
  while (b !== 0n) [a, b] = [b, a % b];
  const divisor = bottom < 0n ? -a : a;
  return [top / divisor, bottom / divisor];
}

/** The decimal that the number prints as, so that 0.1 is one tenth. */
function exact(value: number): Fraction {
  const [digits, exponent] = value.toExponential().split("e");
  const power = Number(exponent) - (digits.split(".")[1]?.length ?? 0);
  const top = BigInt(digits.replace(".", ""));
  return power >= 0 ? [top * 10n ** BigInt(power), 1n] : fraction(top, 10n ** BigInt(-power));
}

const minus = ([a, b]: Fraction): Fraction => [-a, b];
const plus = ([a, b]: Fraction, [c, d]: Fraction) => fraction(a * d + c * b, b * d);
const times = ([a, b]: Fraction, [c, d]: Fraction) => fraction(a * c, b * d);
const over = ([a, b]: Fraction, [c, d]: Fraction) => fraction(a * d, b * c);
const sign = ([a]: Fraction) => Math.sign(Number(a));
const flip = ({ coefficients, limit }: Row): Row => ({ coefficients: coefficients.map(minus), limit: minus(limit) });

/** The maximum of cost·x over free x, by the criss-cross method, whose least-index rule cannot cycle. */
function maximise(cost: Fraction[], rows: Row[]): Fraction | "infeasible" | "unbounded" {
  const split = (values: Fraction[]) => [...values, ...values.map(minus)];
  // Each row gives a basic variable as its first entry plus the rest times the non-basic variables.
  const table = rows.map(({ coefficients, limit }) => [limit, ...split(coefficients).map(minus)]);
  const objective = [ZERO, ...split(cost)];
  const nonBasic = objective.map((_, j) => j);
  const basic = table.map((_, i) => objective.length + i);
  const least = (labels: number[], wanted: (k: number) => boolean) =>
    labels.reduce((best, label, k) => (wanted(k) && (best < 0 || label < labels[best]) ? k : best), -1);
  for (;;) {
    let r = least(basic, (i) => sign(table[i][0]) < 0);
    let c = least(nonBasic, (j) => j > 0 && sign(objective[j]) > 0);
    if (r < 0 && c < 0) return objective[0];
    if (c < 0 || (r >= 0 && basic[r] < nonBasic[c])) c = least(nonBasic, (j) => j > 0 && sign(table[r][j]) > 0);
    else r = least(basic, (i) => sign(table[i][c]) < 0);
    if (c < 0) return "infeasible";
    if (r < 0) return isEmpty(cost.length, rows) ? "infeasible" : "unbounded";
    const pivot = table[r][c];
    table[r] = table[r].map((entry, j) => over(j === c ? ONE : minus(entry), pivot));
    for (const row of [...table, objective]) {
      const factor = row[c];
      if (row === table[r] || sign(factor) === 0) continue;
      row.forEach((entry, j) => (row[j] = plus(j === c ? ZERO : entry, times(factor, table[r][j]))));
    }
    [basic[r], nonBasic[c]] = [nonBasic[c], basic[r]];
  }
}

function isEmpty(n: number, rows: Row[]): boolean {
  return maximise(new Array(n).fill(ZERO), rows) === "infeasible";
}

function regionOf({ numerator, constraints, variables }: Problem): Row[] {
  const columns = [...numerator.coefficients.keys()];
  const rows = constraints.flatMap(({ coefficients: given, sense, rhs }) => {
    const dense = Array.isArray(given) ? given : columns.map((j) => given.values[given.indices.indexOf(j)] ?? 0);
    const row = { coefficients: dense.map(exact), limit: exact(rhs) };
    return sense === "<=" ? [row] : sense === ">=" ? [flip(row)] : [row, flip(row)];
  });
  for (const j of columns) {
    const { lower = 0, upper = null } = variables?.[j] ?? {};
    const coefficients = columns.map((k) => (k === j ? ONE : ZERO));
    if (lower !== null) rows.push(flip({ coefficients, limit: exact(lower) }));
    if (upper !== null) rows.push({ coefficients, limit: exact(upper) });
  }
  return rows;
}

/** The true status, and the best value if there is one. */
export function solveExactly(problem: Problem): { status: string; value?: number } {
  const region = regionOf(problem);
  const n = problem.numerator.coefficients.length;
  if (isEmpty(n, region)) return { status: "infeasible" };
  const [p, d] = [problem.numerator, problem.denominator].map((f) => [f.constant ?? 0, ...f.coefficients].map(exact));
  const canBePositive = ([constant, ...coefficients]: Fraction[]) => {
    const most = maximise(coefficients, region);
    return typeof most === "string" || sign(plus(most, constant)) > 0;
  };
  const positive = canBePositive(d);
  if (positive === canBePositive(d.map(minus))) return { status: "bad-denominator" };

  const t0 = p.map((_, j) => (j === 0 ? ONE : ZERO));
  const scale = { coefficients: positive ? d : d.map(minus), limit: ONE };
  const cone = region.map(({ coefficients, limit }) => ({
    coefficients: [minus(limit), ...coefficients],
    limit: ZERO,
  }));
  const analogue = [...cone, scale, flip(scale), flip({ coefficients: t0, limit: ZERO })];
  const objective = positive === (problem.goal === "max") ? p : p.map(minus);
  const best = maximise(objective, analogue);
  if (typeof best === "string") return { status: "unbounded" };
  const largestT0 = maximise(t0, [...analogue, flip({ coefficients: objective, limit: best })]);
  return {
    status: typeof largestT0 === "string" || sign(largestT0) > 0 ? "optimal" : "unattained",
    value: ((problem.goal === "max" ? 1 : -1) * Number(best[0])) / Number(best[1]) + 0,
  };
}
