import type { Constraint, Problem } from "../src/fractional/problem";

/** Whole numbers from `low` to `high`, the same on every run. */
export function seededIntegers(seed: number): (low: number, high: number) => number {
  let state = seed;
  return (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + Math.floor((state / 2 ** 32) * (high - low + 1));
  };
}

function list<T>(length: number, item: (k: number) => T): T[] {
  return Array.from({ length }, (_, k) => item(k));
}

function profitPerCost(profit: number[], cost: number[], constraints: Constraint[]): Problem {
  return {
    goal: "max",
    numerator: { coefficients: profit },
    denominator: { coefficients: cost, constant: 500 },
    constraints,
  };
}

/** Sources that together hold about a fifth more than the destinations need. */
export function transportModel(sources: number, destinations: number): Problem {
  const draw = seededIntegers(sources * destinations);
  const demand = list(destinations, () => draw(10, 100));
  const share = (1.2 * demand.reduce((sum, need) => sum + need)) / sources;
  const total = (indices: number[]) => ({ indices, values: indices.map(() => 1) });
  const from = (i: number) => total(list(destinations, (j) => i * destinations + j));
  const to = (j: number) => total(list(sources, (i) => i * destinations + j));
  const perRoute = () => list(sources * destinations, () => draw(1, 100));
  return profitPerCost(perRoute(), perRoute(), [
    ...list<Constraint>(sources, (i) => ({
      coefficients: from(i),
      sense: "<=",
      rhs: Math.ceil((share * draw(85, 115)) / 100),
    })),
    ...list<Constraint>(destinations, (j) => ({ coefficients: to(j), sense: ">=", rhs: demand[j] })),
  ]);
}

/** Rows of `perRow` positive entries with limits set around a known plan. Every third row is a minimum. */
export function mixModel(rows: number, columns: number, perRow = columns): Problem {
  const draw = seededIntegers(rows + columns);
  const plan = list(columns, () => draw(0, 20));
  const constraints = list<Constraint>(rows, (i) => {
    const dense = perRow === columns;
    const indices = dense ? list(columns, (j) => j) : [...new Set(list(perRow, () => draw(0, columns - 1)))];
    const values = indices.map(() => draw(1, 50));
    const used = indices.reduce((sum, j, k) => sum + values[k] * plan[j], 0);
    const coefficients = dense ? values : { indices, values };
    return i % 3 === 0
      ? { coefficients, sense: ">=", rhs: Math.floor(0.85 * used) }
      : { coefficients, sense: "<=", rhs: Math.ceil(1.15 * used) };
  });
  const perColumn = () => list(columns, () => draw(1, 100));
  return { ...profitPerCost(perColumn(), perColumn(), constraints), variables: list(columns, () => ({ upper: 60 })) };
}

/** What to make and to store of each product in each period, to meet demand within each period's hours. */
export function planningModel(products: number, periods: number): Problem {
  const draw = seededIntegers(products * periods);
  const made = (product: number, period: number) => 2 * (product * periods + period);
  const balances = list<Constraint>(products * periods, (k) => ({
    coefficients:
      k % periods === 0
        ? { indices: [2 * k, 2 * k + 1], values: [1, -1] }
        : { indices: [2 * k - 1, 2 * k, 2 * k + 1], values: [1, 1, -1] },
    sense: "=",
    rhs: draw(10, 50),
  }));
  const hours = list<Constraint>(periods, (period) => {
    const values = list(products, () => draw(1, 5));
    const needed = values.reduce((sum, each, product) => sum + each * balances[product * periods + period].rhs, 0);
    const indices = list(products, (product) => made(product, period));
    return { coefficients: { indices, values }, sense: "<=", rhs: Math.ceil(1.2 * needed) };
  });
  const columns = 2 * products * periods;
  const profit = list(columns, (j) => (j % 2 ? 0 : draw(1, 100)));
  const cost = list(columns, (j) => draw(1, j % 2 ? 10 : 100));
  return profitPerCost(profit, cost, [...balances, ...hours]);
}
