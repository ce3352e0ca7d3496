import { InputError } from "../../fault";
import { GOALS, RELATIONS, type ConstraintText, type Description } from "./description";

/** Reads the hidden names in which Excel's Solver keeps a sheet's model. We never write them. */
export function readSolverNames(names: ReadonlyMap<string, string>, sheet: string): Description {
  const text = (name: string) => names.get(`solver_${name}`)?.trim() ?? "";
  const number = (name: string, usual = NaN) => (text(name) ? Number(text(name).replaceAll('"', "")) : usual);
  const damaged = (what: string): never => {
    throw new InputError(`The Solver model on ${sheet} has ${what} that we do not know. Set it again in Solver.`);
  };
  const constraint = (k: number): ConstraintText => ({
    left: text(`lhs${k}`),
    relation: RELATIONS[number(`rel${k}`) - 1] ?? damaged(`a relation, in constraint ${k},`),
    right: number(`rel${k}`) <= 3 ? text(`rhs${k}`) : "",
  });

  // Solver leaves deleted constraints behind, past its count.
  const count = number("num", 0);
  if (!Number.isInteger(count) || count < 0 || count > names.size) damaged("a number of constraints");
  return {
    objective: text("opt"),
    goal: GOALS[number("typ", 1) - 1] ?? damaged("a goal"),
    target: text("val") || "0",
    changing: text("adj"),
    constraints: Array.from({ length: count }, (_, k) => constraint(k + 1)),
    nonNegative: number("neg", 1) === 1,
    relaxed: number("rlx", 2) === 1,
  };
}
