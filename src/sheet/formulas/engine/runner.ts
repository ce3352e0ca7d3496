import { cellCount, intersection, type Area } from "../../area";
import type { Definition, Given, Shape } from "../functions/define";
import { areaKey } from "./blocks";
import { Matrix, broadcast, isSingle } from "./matrix";
import type { Scope } from "./scope";
import {
  BAD_NUMBER,
  BAD_VALUE,
  NOT_CONSTANT,
  Reference,
  Refusal,
  attempt,
  isFailure,
  untested,
  type Scalar,
  type Value,
} from "./value";

/** Evaluates one argument, keeping ranges whole if `arrays` is set. An empty argument is undefined. */
export type Argument = ((arrays: boolean) => Value) | undefined;

interface Caller {
  readonly scope: Scope;
  readonly arrays: boolean;
}

// A call that reads more cells than this is worth remembering, in case it was filled down a column.
const WORTH_REMEMBERING = 32;

/** Applies any function or operator: evaluates each argument as its parameter asks, and maps over arrays. */
export function run(name: string, definition: Definition, args: readonly Argument[], caller: Caller): Value {
  if (!definition.accepts(args.length))
    return giveUp(new Refusal(`gives ${name} arguments that we cannot follow`), args, caller.scope);
  const { scope } = caller;
  const result = attempt(() => {
    const shapes = args.map((_, k) => definition.shapeOf(k));
    const given = args.map((arg, k) => arg && prepare(arg, shapes[k], caller));
    if (given.some((value, k) => shapes[k] === "scalar" && value instanceof Matrix)) {
      return applyToEach(name, definition, given, shapes, caller);
    }
    const question = questionOf(name, given);
    const answer = () => applyOnce(name, definition, given, scope);
    return question ? scope.remember(question, answer) : answer();
  });
  if (definition.hidesReferences && isFailure(result)) scope.doubt();
  if (!(result instanceof Refusal)) return result;
  return giveUp(
    result,
    args.filter((_, k) => definition.shapeOf(k) !== "scalar"),
    scope,
  );
}

/**
 * A refusal in a formula that uses only constants does no harm, since the cell's saved value is used. To be sure that
 * this is such a formula, all that the refused call might have read is read.
 */
export function giveUp(refusal: Refusal, args: readonly Argument[], scope: Scope): Refusal {
  let first = refusal;
  for (const arg of args) {
    const value = scope.seemsConstant ? arg?.(true) : undefined;
    if (value instanceof Reference) scope.inspect(value);
    if (value instanceof Refusal && value.cell && !first.cell) first = untested(value);
  }
  return first;
}

function prepare(arg: NonNullable<Argument>, shape: Shape, caller: Caller): Given {
  if (shape === "lazy") return () => arg(false);
  const value = arg(shape === "array");
  return shape === "scalar" ? dereference(value, caller) : value;
}

/** The value or values that stand where a single value is expected. */
export function dereference(value: Value, { scope, arrays }: Caller): Scalar | Matrix {
  if (value instanceof Matrix) return isSingle(value) ? value.at(0, 0) : value;
  if (!(value instanceof Reference)) return value;
  if (value.areas.length > 1) return BAD_VALUE;
  if (arrays && !isSingle(value.areas[0])) return scope.matrix(value);
  const cell = inLineWith(scope.home, value.areas[0]);
  return cell ? scope.cell(cell.sheet, cell.row, cell.column) : BAD_VALUE;
}

/** Excel's implicit intersection: the cell of `area` in the formula's own row or column. */
export function inLineWith(home: Area, area: Area): Area | null {
  if (isSingle(area)) return area;
  const [row, column] = [area.rows > 1 ? home.row : area.row, area.columns > 1 ? home.column : area.column];
  return intersection(area, { sheet: area.sheet, row, column, rows: 1, columns: 1 });
}

function applyOnce(name: string, definition: Definition, given: readonly Given[], scope: Scope): Value {
  const result = attempt(() => definition.apply(given, scope));
  if (typeof result === "number") return Number.isFinite(result) ? result : BAD_NUMBER;
  return result === NOT_CONSTANT ? new Refusal(`uses ${name} on a value that depends on the changing cells`) : result;
}

/** Calls the function once for each position of the arrays that stand where it expects single values. */
function applyToEach(name: string, definition: Definition, given: Given[], shapes: Shape[], caller: Caller): Matrix {
  const { scope } = caller;
  const spread = given.map((value, k) => {
    if (typeof value === "function") return scope.matrix(value());
    return shapes[k] === "scalar" && value instanceof Matrix ? value : undefined;
  });
  const { size, stored } = broadcast(spread.filter((matrix) => matrix !== undefined));
  const element = (i: number, j: number): Scalar => {
    const picked = given.map((value, k) => (spread[k] ? spread[k].stretched(i, j) : value));
    const result = applyOnce(name, definition, picked, scope);
    if (!definition.hidesReferences)
      return result instanceof Reference || result instanceof Matrix ? scope.matrix(result).at(0, 0) : result;
    if (result instanceof Reference) scope.inspect(result);
    else scope.doubt();
    return new Refusal(`uses ${name} to make a list of ranges, which we cannot follow`);
  };
  const results = new Matrix(size, element, stored);
  const refused = results.cells.some((result) => result instanceof Refusal);
  for (const value of refused ? given : []) if (value instanceof Reference && scope.seemsConstant) scope.inspect(value);
  return results;
}

/** A key for a call on large ranges and constants, whose answer is the same in every cell. */
function questionOf(name: string, given: readonly Given[]): string | undefined {
  const large = (value: Given) => value instanceof Reference && cellCount(value.areas[0]) > WORTH_REMEMBERING;
  const plain = (value: Given) => value instanceof Reference || value === null || !/object|function/.test(typeof value);
  if (!given.some(large) || !given.every(plain)) return undefined;
  const parts = given.map((value) =>
    value instanceof Reference ? value.areas.map(areaKey) : (value ?? { empty: value === undefined }),
  );
  return name + JSON.stringify(parts);
}
