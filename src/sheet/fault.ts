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

const NOT_LOADED = "Part of LFP Solver could not be loaded. Check your connection, and try again.";

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // The bundler's own message, for code that is loaded on demand, names a chunk and its address.
  return error.name === "ChunkLoadError" ? NOT_LOADED : error.message;
}

/** Whatever was thrown, as sentences to show. */
export function faultsOf(error: unknown): readonly Fault[] {
  return error instanceof InputError ? error.faults : [{ message: messageOf(error) }];
}
