import type { Problem } from "../problem";

/** 1 for each variable that must be a whole number, and 0 for the others. */
export function wholeFlags({ variables = [] }: Pick<Problem, "variables">): Uint8Array {
  const flags = new Uint8Array(variables.length);
  for (let j = 0; j < flags.length; j++) if (variables[j].integer) flags[j] = 1;
  return flags;
}

export function hasWholeVariables({ variables = [] }: Pick<Problem, "variables">): boolean {
  return variables.some(({ integer }) => integer);
}
