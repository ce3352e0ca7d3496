import type { Ending } from "../endings";
import { failure } from "../proof";

/** The end when a step that must have an optimum has none: it was stopped, or the arithmetic is at fault. */
export function lostWay(step?: { readonly status: string; readonly reason?: string }): Ending {
  if (step?.status === "stopped") return { status: "stopped" };
  return failure(step?.reason ?? "the best ratio that was found could not be proved best");
}
