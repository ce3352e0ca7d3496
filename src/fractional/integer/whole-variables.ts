import type { Problem } from "../problem";

/** 1 for each variable that must be a whole number, and 0 for the others. */
export function wholeFlags({ variables = [] }: Pick<Problem, "variables">): Uint8Array {
  return Uint8Array.from(variables, ({ integer }) => (integer ? 1 : 0));
}

export function hasWholeVariables({ variables = [] }: Pick<Problem, "variables">): boolean {
  return variables.some(({ integer }) => integer);
}
