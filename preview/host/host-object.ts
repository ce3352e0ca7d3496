/** A failure that Excel would report, with one of its error codes. */
export class HostError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** The add-in has used something that the host does not model, so nothing is known about its effect. */
export class Unmodelled extends HostError {
  constructor(what: string) {
    super("NotImplemented", `The preview's host does not know ${what}.`);
  }
}

/** One object of Excel's object model. Members are named as in requests, in PascalCase. Null is a null object. */
export interface HostObject {
  readonly type: string;
  /** By this the client finds it in its collection again. */
  readonly id?: string;
  /** Values to load. */
  readonly get?: Readonly<Record<string, () => unknown>>;
  readonly set?: Readonly<Record<string, (value: unknown) => void>>;
  /** Properties and methods that lead to another object. */
  readonly to?: Readonly<Record<string, (...args: unknown[]) => HostObject | null>>;
  /** Methods that return a value or nothing. */
  readonly call?: Readonly<Record<string, (...args: unknown[]) => unknown>>;
  readonly items?: () => HostObject[];
}

export function invalid(why: string): HostError {
  return new HostError("InvalidArgument", `The argument is invalid or missing or has an incorrect format. ${why}`);
}

export function found<T>(item: T | null | undefined): T {
  if (item === null || item === undefined) throw new HostError("ItemNotFound", "The requested resource doesn't exist.");
  return item;
}

export function text(value: unknown): string {
  if (typeof value !== "string") throw invalid("Expected a string.");
  return value;
}

export function flag(value: unknown): boolean {
  if (typeof value !== "boolean") throw invalid("Expected a boolean.");
  return value;
}

export function between(value: unknown, least: number, most: number): number {
  if (typeof value !== "number" || value < least || value > most) throw invalid(`Expected ${least} to ${most}.`);
  return value;
}

export function whole(value: unknown, least: number, most: number): number {
  if (!Number.isInteger(value)) throw invalid("Expected a whole number.");
  return between(value, least, most);
}

export function colour(value: unknown): string {
  if (!/^#[0-9a-f]{6}$/i.test(text(value))) throw invalid("Expected a colour as #RRGGBB.");
  return text(value);
}

/** One of the values of an enumeration that the host models. */
export function oneOf<const T extends string>(value: unknown, known: readonly T[]): T {
  const match = known.find((candidate) => candidate === value);
  if (match === undefined) throw new Unmodelled(`the value ${JSON.stringify(value)}`);
  return match;
}

export function field(object: unknown, name: string): unknown {
  if (typeof object !== "object" || object === null) throw invalid("Expected an object.");
  return Reflect.get(object, name);
}
