// Copies of a problem with something changed, to be solved again.
import { solveExactly } from "../../support/exact-solver";

const columnsOf = (problem) => (problem.numerator ?? problem.ratios[0].numerator).coefficients;

export function valueOf({ coefficients, constant = 0 }, x) {
  const { indices, values } = Array.isArray(coefficients)
    ? { indices: [...coefficients.keys()], values: coefficients }
    : coefficients;
  return values.reduce((sum, value, k) => sum + value * x[indices[k]], constant);
}

export const ratioAt = (problem, x) => valueOf(problem.numerator, x) / valueOf(problem.denominator, x);

export function withLimit(problem, i, rhs) {
  return { ...problem, constraints: problem.constraints.with(i, { ...problem.constraints[i], rhs }) };
}

export function withBound(problem, j, side, value) {
  const variables = problem.variables ?? columnsOf(problem).map(() => ({}));
  return { ...problem, variables: variables.with(j, { ...variables[j], [side]: value }) };
}

export function withCoefficient(problem, total, j, value) {
  return { ...problem, [total]: { ...problem[total], coefficients: problem[total].coefficients.with(j, value) } };
}

export function withRepair(problem, repair) {
  const apply = (changed, { constraint, variable, side, to }) =>
    side ? withBound(changed, variable, side, to) : withLimit(changed, constraint, to);
  return repair.reduce(apply, problem);
}

/** Optimises one linear form over the problem's plans. */
export function linear(problem, goal, numerator, extra = []) {
  const denominator = { coefficients: columnsOf(problem).map(() => 0), constant: 1 };
  return {
    goal,
    numerator,
    denominator,
    constraints: [...problem.constraints, ...extra],
    variables: problem.variables,
  };
}

export const extremeOf = (problem, goal, form, extra = []) => solveExactly(linear(problem, goal, form, extra));

/** Only these constraints and bounds, with nothing to optimise. */
export function only(problem, { constraints, bounds }) {
  const variables = columnsOf(problem).map((_, j) => ({
    lower: null,
    upper: null,
    integer: problem.variables?.[j].integer,
  }));
  for (const { variable, side } of bounds) variables[variable][side] = problem.variables?.[variable][side] ?? 0;
  const kept = { ...problem, constraints: constraints.map((i) => problem.constraints[i]), variables };
  return linear(kept, "max", { coefficients: columnsOf(problem).map(() => 0) });
}

/** The conflict without each of its members in turn. */
export function eachLessOne({ constraints, bounds }) {
  return [
    ...constraints.map((_, k) => ({ constraints: constraints.toSpliced(k, 1), bounds })),
    ...bounds.map((_, k) => ({ constraints, bounds: bounds.toSpliced(k, 1) })),
  ];
}
