// functions.json is generated from the comments and types in this file. The generator accepts no aliases or unions,
// and Excel gives the arguments' addresses only to a function that returns a matrix.
import type { FunctionName } from "./evaluate";

/**
 * Finds the plan with the best ratio, and spills the status, the ratio and each variable.
 * @customfunction SOLVE
 * @param numerator The coefficients on top of the ratio, one for each variable. One more cell at the end is the constant. Give one row a ratio to make the worst of several as good as it can be.
 * @param denominator The coefficients under the ratio, laid out like the numerator.
 * @param constraints The constraints' coefficients: one row a constraint, one column a variable.
 * @param sense For each constraint: <=, >= or =.
 * @param rhs The limit of each constraint.
 * @param [goal] "max" (the default) or "min".
 * @param [method] "auto" (the default), "charnes-cooper" or "dinkelbach".
 * @param [lower] The least value of each variable; 0 by default. Type "none" for no bound.
 * @param [upper] The greatest value of each variable. Type "none" for no bound, since a blank cell can arrive as 0.
 * @param [integer] For each variable: "yes" for a whole number, "binary" for 0 or 1, otherwise "no".
 * @param invocation Given by Excel.
 * @cancelable
 * @requiresParameterAddresses
 */
export function solve(
  numerator: unknown[][],
  denominator: unknown[][],
  constraints: unknown[][],
  sense: unknown[][],
  rhs: unknown[][],
  goal: unknown[][],
  method: unknown[][],
  lower: unknown[][],
  upper: unknown[][],
  integer: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(
    "SOLVE",
    [numerator, denominator, constraints, sense, rhs, goal, method, lower, upper, integer],
    invocation,
  );
}

/**
 * Gives the best ratio.
 * @customfunction RATIO
 * @param numerator The coefficients on top of the ratio, one for each variable. One more cell at the end is the constant. Give one row a ratio to make the worst of several as good as it can be.
 * @param denominator The coefficients under the ratio, laid out like the numerator.
 * @param constraints The constraints' coefficients: one row a constraint, one column a variable.
 * @param sense For each constraint: <=, >= or =.
 * @param rhs The limit of each constraint.
 * @param [goal] "max" (the default) or "min".
 * @param [method] "auto" (the default), "charnes-cooper" or "dinkelbach".
 * @param [lower] The least value of each variable; 0 by default. Type "none" for no bound.
 * @param [upper] The greatest value of each variable. Type "none" for no bound, since a blank cell can arrive as 0.
 * @param [integer] For each variable: "yes" for a whole number, "binary" for 0 or 1, otherwise "no".
 * @param invocation Given by Excel.
 * @cancelable
 * @requiresParameterAddresses
 */
export function ratio(
  numerator: unknown[][],
  denominator: unknown[][],
  constraints: unknown[][],
  sense: unknown[][],
  rhs: unknown[][],
  goal: unknown[][],
  method: unknown[][],
  lower: unknown[][],
  upper: unknown[][],
  integer: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(
    "RATIO",
    [numerator, denominator, constraints, sense, rhs, goal, method, lower, upper, integer],
    invocation,
  );
}

/**
 * Spills the plan with the best ratio, shaped like the numerator.
 * @customfunction PLAN
 * @param numerator The coefficients on top of the ratio, one for each variable. One more cell at the end is the constant. Give one row a ratio to make the worst of several as good as it can be.
 * @param denominator The coefficients under the ratio, laid out like the numerator.
 * @param constraints The constraints' coefficients: one row a constraint, one column a variable.
 * @param sense For each constraint: <=, >= or =.
 * @param rhs The limit of each constraint.
 * @param [goal] "max" (the default) or "min".
 * @param [method] "auto" (the default), "charnes-cooper" or "dinkelbach".
 * @param [lower] The least value of each variable; 0 by default. Type "none" for no bound.
 * @param [upper] The greatest value of each variable. Type "none" for no bound, since a blank cell can arrive as 0.
 * @param [integer] For each variable: "yes" for a whole number, "binary" for 0 or 1, otherwise "no".
 * @param invocation Given by Excel.
 * @cancelable
 * @requiresParameterAddresses
 */
export function plan(
  numerator: unknown[][],
  denominator: unknown[][],
  constraints: unknown[][],
  sense: unknown[][],
  rhs: unknown[][],
  goal: unknown[][],
  method: unknown[][],
  lower: unknown[][],
  upper: unknown[][],
  integer: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(
    "PLAN",
    [numerator, denominator, constraints, sense, rhs, goal, method, lower, upper, integer],
    invocation,
  );
}

/**
 * Spills the steps that the solver took.
 * @customfunction LOG
 * @param numerator The coefficients on top of the ratio, one for each variable. One more cell at the end is the constant. Give one row a ratio to make the worst of several as good as it can be.
 * @param denominator The coefficients under the ratio, laid out like the numerator.
 * @param constraints The constraints' coefficients: one row a constraint, one column a variable.
 * @param sense For each constraint: <=, >= or =.
 * @param rhs The limit of each constraint.
 * @param [goal] "max" (the default) or "min".
 * @param [method] "auto" (the default), "charnes-cooper" or "dinkelbach".
 * @param [lower] The least value of each variable; 0 by default. Type "none" for no bound.
 * @param [upper] The greatest value of each variable. Type "none" for no bound, since a blank cell can arrive as 0.
 * @param [integer] For each variable: "yes" for a whole number, "binary" for 0 or 1, otherwise "no".
 * @param invocation Given by Excel.
 * @cancelable
 * @requiresParameterAddresses
 */
export function log(
  numerator: unknown[][],
  denominator: unknown[][],
  constraints: unknown[][],
  sense: unknown[][],
  rhs: unknown[][],
  goal: unknown[][],
  method: unknown[][],
  lower: unknown[][],
  upper: unknown[][],
  integer: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(
    "LOG",
    [numerator, denominator, constraints, sense, rhs, goal, method, lower, upper, integer],
    invocation,
  );
}

/**
 * Spills what each limit is worth to the best ratio, and how far each number can move before the plan changes.
 * @customfunction SENSITIVITY
 * @param numerator The coefficients on top of the ratio, one for each variable. One more cell at the end is the constant. Give one row a ratio to make the worst of several as good as it can be.
 * @param denominator The coefficients under the ratio, laid out like the numerator.
 * @param constraints The constraints' coefficients: one row a constraint, one column a variable.
 * @param sense For each constraint: <=, >= or =.
 * @param rhs The limit of each constraint.
 * @param [goal] "max" (the default) or "min".
 * @param [method] "auto" (the default), "charnes-cooper" or "dinkelbach".
 * @param [lower] The least value of each variable; 0 by default. Type "none" for no bound.
 * @param [upper] The greatest value of each variable. Type "none" for no bound, since a blank cell can arrive as 0.
 * @param [integer] For each variable: "yes" for a whole number, "binary" for 0 or 1, otherwise "no".
 * @param invocation Given by Excel.
 * @cancelable
 * @requiresParameterAddresses
 */
export function sensitivity(
  numerator: unknown[][],
  denominator: unknown[][],
  constraints: unknown[][],
  sense: unknown[][],
  rhs: unknown[][],
  goal: unknown[][],
  method: unknown[][],
  lower: unknown[][],
  upper: unknown[][],
  integer: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(
    "SENSITIVITY",
    [numerator, denominator, constraints, sense, rhs, goal, method, lower, upper, integer],
    invocation,
  );
}

/**
 * Spills the shipping table with the best profit per cost.
 * @customfunction TRANSPORT
 * @param profit The profit per unit shipped: one row a source, one column a destination.
 * @param cost The cost per unit shipped, laid out like the profit. Type "x" to close a route.
 * @param supply The most that each source can send.
 * @param demand The least that each destination needs.
 * @param [goal] "max" (the default) or "min".
 * @param invocation Given by Excel.
 * @cancelable
 * @requiresParameterAddresses
 */
export function transport(
  profit: unknown[][],
  cost: unknown[][],
  supply: unknown[][],
  demand: unknown[][],
  goal: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call("TRANSPORT", [profit, cost, supply, demand, goal], invocation);
}

/**
 * Spills each unit's efficiency score, from 0 to 1, with its peers and targets.
 * @customfunction EFFICIENCY
 * @param inputs What each unit uses: one row a unit, one column an input.
 * @param outputs What each unit produces: one row a unit, one column an output.
 * @param [returns] Returns to scale: "constant" (the default) or "variable".
 * @param [orientation] "input" (the default) asks each unit to use less, and "output" to produce more.
 * @param invocation Given by Excel.
 * @cancelable
 * @requiresParameterAddresses
 */
export function efficiency(
  inputs: unknown[][],
  outputs: unknown[][],
  returns: unknown[][],
  orientation: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call("EFFICIENCY", [inputs, outputs, returns, orientation], invocation);
}

/** The code behind the functions is loaded on first use, so that a workbook without them does not wait for it. */
async function call(
  name: FunctionName,
  args: unknown[],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const job = new AbortController();
  invocation.onCanceled = () => job.abort();
  const { evaluate } = await import("./evaluate").catch(() => {
    const message = "LFP Solver could not be loaded. Check your connection, and calculate again.";
    throw new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, message);
  });
  return evaluate(name, args, invocation.parameterAddresses, job.signal);
}
