import { cellAt, cellCount, intersection, type Area } from "../../area";
import type { Definition, Given, Shape } from "../builtins/define";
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
  const { scope } = caller;
  if (!definition.accepts(args.length)) {
    if (definition.hidesReferences) scope.doubt();
    return decline(`gives ${name} arguments that we cannot follow`, args, scope);
  }
  let chosen = false;
  const shapes = args.map((_, k) => definition.shapeOf(k));
  const given = args.map((arg, k): Given => {
    if (!arg || shapes[k] !== "lazy") return arg && prepare(arg, shapes[k], caller);
    return () => {
      chosen = true;
      return arg(false);
    };
  });
  const result = attempt(() => {
    if (given.some((value, k) => shapes[k] === "scalar" && value instanceof Matrix)) {
      return applyToEach(name, definition, given, shapes, caller);
    }
    const question = questionOf(name, given);
    const answer = () => applyOnce(name, definition, given, scope);
    return question ? scope.remember(question, answer) : answer();
  });
  if (definition.hidesReferences && isFailure(result)) scope.doubt();
  if (result instanceof Refusal && !chosen) inspect(given, scope);
  return result;
}

/** The refusal of a call that we cannot make, or that of an earlier cell among its arguments. */
export function decline(reason: string, args: readonly Argument[], scope: Scope): Refusal {
  const given = args.map((arg) => arg?.(true));
  inspect(given, scope);
  const earlier = given.find((value) => value instanceof Refusal && value.cell);
  return earlier instanceof Refusal ? untested(earlier) : new Refusal(reason);
}

/**
 * A refusal in a formula that uses only constants does no harm, since the cell's saved value is used. To be sure that
 * this is such a formula, all that the refused call might have read is read.
 */
function inspect(given: readonly Given[], scope: Scope): void {
  for (const argument of given) {
    if (!scope.seemsConstant) return;
    const value = typeof argument === "function" ? argument() : argument;
    if (value instanceof Reference) scope.inspect(value);
  }
}

function prepare(arg: NonNullable<Argument>, shape: Shape, caller: Caller): Value {
  const value = arg(shape === "array");
  return shape === "scalar" ? attempt(() => dereference(value, caller)) : value;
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
  return intersection(area, cellAt(area.sheet, row, column));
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
    const plain = !(result instanceof Reference || result instanceof Matrix);
    if (!definition.hidesReferences) return plain ? result : scope.matrix(result).at(0, 0);
    if (result instanceof Reference) scope.inspect(result);
    else scope.doubt();
    return new Refusal(`uses ${name} to make a list of ranges, which we cannot follow`);
  };
  const results = new Matrix(size, element, stored);
  const unread = given.filter((_, k) => !spread[k]);
  if (results.cells.some((result) => result instanceof Refusal)) inspect(unread, scope);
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
