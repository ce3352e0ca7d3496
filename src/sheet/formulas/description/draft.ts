import { InputError } from "../../fault";
import type { Outline } from "../../workbook";
import { compares, type Description } from "./description";
import { toStored, toTyped, type Expected } from "./typed-text";

/** A box of the editor. Constraints count from 0. */
export type Box = "objective" | "target" | "changing" | `left${number}` | `right${number}`;

export const EMPTY_DRAFT: Description = {
  objective: "",
  goal: "max",
  target: "0",
  changing: "",
  constraints: [],
  nonNegative: true,
  relaxed: false,
};

/** A draft is a description whose texts are as the user types them. */
export function toDraft(description: Description, sheet: string, outline: Outline): Description {
  return withTexts(description, (text) => toTyped(text, sheet, outline));
}

/** The description to store, which is sound only if no box has a fault. */
export function fromDraft(draft: Description, sheet: string, outline: Outline) {
  const faults = new Map<Box, string>();
  const description = withTexts(draft, (text, box, expected) => {
    try {
      return toStored(text, expected, sheet, outline);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.set(box, error.message);
      return text;
    }
  });
  return { description, faults };
}

/** Changes each text that is in use. */
function withTexts(given: Description, change: (text: string, box: Box, expected: Expected) => string): Description {
  return {
    ...given,
    objective: change(given.objective, "objective", "cell"),
    target: given.goal === "value" ? change(given.target, "target", "value") : given.target,
    changing: change(given.changing, "changing", "cells"),
    constraints: given.constraints.map(({ left, relation, right }, k) => ({
      left: change(left, `left${k}`, "cells"),
      relation,
      right: compares(relation) ? change(right, `right${k}`, "value") : "",
    })),
  };
}
