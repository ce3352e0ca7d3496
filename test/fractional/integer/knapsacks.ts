import { problem } from "../problems";

const list = (length, entry) => Array.from({ length }, (_, k) => entry(k));
const scatter = (k, range) => 1 + Math.floor(range * ((Math.sin(k + 1) * 1e4) % 1) ** 2);
const rows = list(20, (i) => [list(200, (j) => scatter(200 * i + j, 1000)), "<=", 20_000]);
const profit = list(200, (j) => rows.reduce((sum, [row]) => sum + row[j], scatter(-j, 900)));

/** Twenty knapsacks over 200 items: quick to find a plan for, and slow to prove. */
export const hard = problem(
  "max",
  [...profit, 0],
  [...list(200, (j) => scatter(j + 0.5, 20)), 20_000],
  rows,
  list(200, () => ({ integer: true, upper: 1 })),
);
