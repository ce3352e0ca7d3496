import loadGlpk from "glpk.js/node";
import type { Contestant } from "./contestant";
import { analogueOf, claimFromAnalogue } from "./linear";

export async function glpkByCharnesCooper(): Promise<Contestant> {
  const glpk = await loadGlpk();
  const limits = (lb: number, ub: number) => {
    if (lb === ub) return { type: glpk.GLP_FX, lb, ub };
    if (lb > -Infinity) return { type: glpk.GLP_LO, lb, ub: 0 };
    return ub < Infinity ? { type: glpk.GLP_UP, lb: 0, ub } : { type: glpk.GLP_FR, lb: 0, ub: 0 };
  };
  return (problem) => {
    const analogue = analogueOf(problem);
    const names = analogue.cost.map((_, j) => `t${j}`);
    const { result } = glpk.solve(
      {
        name: "analogue",
        objective: {
          name: "L",
          direction: analogue.maximise ? glpk.GLP_MAX : glpk.GLP_MIN,
          vars: analogue.cost.map((coef, j) => ({ name: names[j], coef })),
        },
        subjectTo: analogue.rows.map((row, i) => ({
          name: `r${i}`,
          vars: row.indices.map((j, k) => ({ name: names[j], coef: row.values[k] })),
          bnds: limits(row.lower, row.upper),
        })),
        bounds: names.map((name, j) => ({ name, ...limits(analogue.lower[j], analogue.upper[j]) })),
      },
      { msglev: glpk.GLP_MSG_OFF, presol: true },
    );
    // With presolve on, an infeasible program ends as "undefined".
    if (result.status !== glpk.GLP_OPT)
      return { status: result.status === glpk.GLP_UNBND ? "unbounded" : "infeasible" };
    return claimFromAnalogue(
      analogue,
      names.map((name) => result.vars[name]),
    );
  };
}
