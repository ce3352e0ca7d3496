import { InputError, type Fault } from "../sheet/fault";

/** Whatever was thrown, as sentences to show. */
export function faultsOf(error: unknown): readonly Fault[] {
  if (error instanceof InputError) return error.faults;
  return [{ message: error instanceof Error ? error.message : String(error) }];
}
