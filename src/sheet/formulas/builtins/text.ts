import { toAmount, toText } from "../engine/coerce";
import { BAD_VALUE, fail } from "../engine/value";
import { define, integer, many, optional, range, scalar, text, type Definitions } from "./define";
import { forEachValue } from "./sums";
import { wildcards } from "./survey";

const atLeast = (least: number, count: number) => (count < least ? fail(BAD_VALUE) : count);

function finder(find: (sought: string, within: string) => number) {
  return define([text, text, optional(integer, 1)], (sought, within, start) => {
    const found = start > within.length + 1 ? -1 : find(sought, within.slice(atLeast(1, start) - 1));
    return found < 0 ? BAD_VALUE : start + found;
  });
}

function substitute(within: string, old: string, fresh: string, which: number | null): string {
  const pieces = old === "" ? [within] : within.split(old);
  if (which === null) return pieces.join(fresh);
  if (atLeast(1, which) >= pieces.length) return within;
  return pieces.slice(0, which).join(old) + fresh + pieces.slice(which).join(old);
}

/** Enough to build the keys of lookups and criteria. */
export const TEXT: Definitions = {
  CONCATENATE: define([many(text)], (pieces) => pieces.join("")),
  CONCAT: define([many(range)], (values, scope) => {
    let joined = "";
    for (const value of values) forEachValue(value, scope, (piece) => (joined += toText(piece)));
    return joined;
  }),
  LEFT: define([text, optional(integer, 1)], (whole, count) => whole.slice(0, atLeast(0, count))),
  RIGHT: define([text, optional(integer, 1)], (whole, count) =>
    whole.slice(Math.max(0, whole.length - atLeast(0, count))),
  ),
  MID: define([text, integer, integer], (whole, start, count) =>
    whole.slice(atLeast(1, start) - 1, start - 1 + atLeast(0, count)),
  ),
  LEN: define([text], (whole) => whole.length),
  UPPER: define([text], (whole) => whole.toUpperCase()),
  LOWER: define([text], (whole) => whole.toLowerCase()),
  TRIM: define([text], (whole) => whole.split(" ").filter(Boolean).join(" ")),
  EXACT: define([text, text], (a, b) => a === b),
  FIND: finder((sought, within) => within.indexOf(sought)),
  SEARCH: finder((sought, within) => within.search(new RegExp(wildcards(sought), "is"))),
  SUBSTITUTE: define([text, text, text, optional(integer, null)], substitute),
  VALUE: define([scalar], (value) => (typeof value === "boolean" ? BAD_VALUE : toAmount(value))),
};
