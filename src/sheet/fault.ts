import type { Area } from "./area";

/** One thing that is wrong: a sentence that says where, what and what to do, and the cells to select. */
export interface Fault {
  readonly message: string;
  readonly area?: Area;
}

/** Something that the user can put right. Its message is fit to show, with one fault a line. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly faults: readonly Fault[];

  constructor(faults: readonly Fault[] | string) {
    const list = typeof faults === "string" ? [{ message: faults }] : faults;
    super(list.map((fault) => fault.message).join("\n"));
    this.faults = list;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Whatever was thrown, as sentences to show. */
export function faultsOf(error: unknown): readonly Fault[] {
  return error instanceof InputError ? error.faults : [{ message: messageOf(error) }];
}
