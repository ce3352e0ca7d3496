// Set LFP_NETLIB to a gzipped file of cases, one { id, problem, expected } a line, to run these.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { solve } from "../../../src/fractional/solve";
import { eachLessOne, linear, only, withRepair } from "./changes";

const MOST_ROWS = 500;
const path = process.env.LFP_NETLIB;

function infeasibleCases() {
  const lines = gunzipSync(readFileSync(path)).toString().trim().split("\n");
  const cases = lines.filter((line) => line.includes('"infeasible"')).map((line) => JSON.parse(line));
  return cases.filter(
    ({ problem, expected }) => expected.status === "infeasible" && problem.constraints.length < MOST_ROWS,
  );
}

if (path) {
  test.each(infeasibleCases())("$id has an irreducible conflict, and a repair", async ({ problem }) => {
    const { conflict, repair, caveats } = await solve(problem, { explain: true });
    expect(caveats).toEqual([]);
    expect((await solve(only(problem, conflict))).status).toBe("infeasible");
    for (const rest of eachLessOne(conflict)) expect((await solve(only(problem, rest))).status).toBe("optimal");
    const nothing = { coefficients: problem.numerator.coefficients.map(() => 0) };
    expect((await solve(linear(withRepair(problem, repair), "max", nothing))).status).toBe("optimal");
  });
} else {
  test.skip("the infeasible Netlib cases, which need LFP_NETLIB", () => undefined);
}
