import type { Area } from "../../area";
import { toAmount, toConstant, toLogical, toNumber, toText } from "../engine/coerce";
import { Matrix } from "../engine/matrix";
import type { Scope } from "../engine/scope";
import { BAD_VALUE, Reference, fail, isFailure, type Scalar, type Value } from "../engine/value";

/**
 * How the runner evaluates an argument.
 * - scalar: to one value. Given an array, the function is called for each of its elements.
 * - range: to a reference or an array, as it comes.
 * - array: likewise, with array arithmetic inside it even in an ordinary formula.
 * - lazy: only if the function asks.
 */
export type Shape = "scalar" | "range" | "array" | "lazy";

/** An argument as evaluated. An empty one, as in IF(a,,b), is undefined. */
export type Given = Value | (() => Value) | undefined;

interface Parameter<T> {
  /** One shape, or for a parameter that repeats, the shapes that take turns. */
  readonly shapes: readonly Shape[];
  readonly optional?: boolean;
  readonly repeats?: boolean;
  take(given: readonly Given[], at: number, scope: Scope): T;
}

export interface Definition {
  /** It may point at cells that none of its arguments do. */
  readonly hidesReferences?: boolean;
  accepts(count: number): boolean;
  shapeOf(position: number): Shape;
  apply(given: readonly Given[], scope: Scope): Value;
}

export type Definitions = Readonly<Record<string, Definition>>;

/** Declares a function by its parameters. `body` gets each argument converted, and then the scope. */
export function define<A extends unknown[]>(
  parameters: { readonly [K in keyof A]: Parameter<A[K]> },
  body: NoInfer<(...args: [...A, Scope]) => Value>,
): Definition {
  const list: readonly Parameter<unknown>[] = parameters;
  const last = list.length - 1;
  const least = list.filter(({ optional }) => !optional).length;
  return {
    accepts: (count) =>
      count >= least && (list[last]?.repeats ? (count - last) % list[last].shapes.length === 0 : count <= list.length),
    shapeOf(position) {
      const { shapes } = list[Math.min(position, last)] ?? range;
      return shapes[Math.max(0, position - last) % shapes.length];
    },
    apply: (given, scope) => body(...(list.map((parameter, k) => parameter.take(given, k, scope)) as A), scope),
  };
}

const valueOf = (given: Given): Value => (typeof given === "function" ? given() : (given ?? null));

function single<T>(convert: (value: Scalar) => T): Parameter<T> {
  return {
    shapes: ["scalar"],
    take(given, at) {
      const value = valueOf(given[at]);
      return convert(value instanceof Matrix || value instanceof Reference ? BAD_VALUE : value);
    },
  };
}

function whole<T>(shape: Shape, convert: (value: Value, scope: Scope) => T): Parameter<T> {
  return { shapes: [shape], take: (given, at, scope) => convert(valueOf(given[at]), scope) };
}

const sound = (value: Value) => (isFailure(value) ? fail(value) : value);

/** Any one value, errors included. */
export const scalar = single((value) => value);
/** A number that may depend on the changing cells. The five below may not. */
export const amount = single(toAmount);
export const constant = single(toConstant);
export const number = single(toNumber);
export const integer = single((value) => Math.trunc(toNumber(value)));
export const text = single(toText);
export const logical = single(toLogical);

/** Cells, an array or one value, still unread. */
export const range = whole("range", (value) => value);
/** The same, where an error in its place is the function's result. */
export const table = whole("array", sound);
export const matrix = whole("array", (value, scope) => scope.matrix(sound(value)));
export const area = whole("range", (value): Area => {
  const reference = sound(value);
  return reference instanceof Reference && reference.areas.length === 1 ? reference.areas[0] : fail(BAD_VALUE);
});

export const lazy: Parameter<() => Value> = {
  shapes: ["lazy"],
  take: (given, at) => () => (given[at] === undefined ? 0 : valueOf(given[at])),
};

/** May be left out. If its comma is there and nothing follows, it is a blank. */
export function optional<T, F>(parameter: Parameter<T>, fallback: F): Parameter<T | F> {
  const take: Parameter<T | F>["take"] = (given, at, scope) =>
    at < given.length ? parameter.take(given, at, scope) : fallback;
  return { ...parameter, optional: true, take };
}

/** May be left out or left empty. */
export function skippable<T, F>(parameter: Parameter<T>, fallback: F): Parameter<T | F> {
  const take: Parameter<T | F>["take"] = (given, at, scope) =>
    given[at] === undefined ? fallback : parameter.take(given, at, scope);
  return { ...parameter, optional: true, take };
}

/** One or more, to the end of the list. */
export function many<T>(parameter: Parameter<T>): Parameter<T[]> {
  const width = parameter.shapes.length;
  const take: Parameter<T[]>["take"] = (given, at, scope) =>
    Array.from({ length: (given.length - at) / width }, (_, k) => parameter.take(given, at + k * width, scope));
  return { shapes: parameter.shapes, repeats: true, take };
}

export function pairs<A, B>(first: Parameter<A>, second: Parameter<B>): Parameter<[A, B][]> {
  return many<[A, B]>({
    shapes: [...first.shapes, ...second.shapes],
    take: (given, at, scope) => [first.take(given, at, scope), second.take(given, at + 1, scope)],
  });
}
