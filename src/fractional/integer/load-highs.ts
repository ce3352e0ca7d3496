import type { Highs } from "highs";

let wasmAddress: string | undefined;
let loading: Promise<Highs> | undefined;

/** Says where highs.wasm is served. In Node it is found beside the package. */
export function setHighsAddress(address: string): void {
  wasmAddress = address;
}

/** Fetches and compiles HiGHS on first use. After a failure, the next call tries again. */
export function loadHighs(): Promise<Highs> {
  const address = wasmAddress;
  loading ??= import("highs")
    .then(({ default: load }) => load(address === undefined ? {} : { locateFile: () => address }))
    .catch((cause: unknown) => {
      loading = undefined;
      throw new Error("The whole-number solver could not be loaded. Check your connection, and try again.", { cause });
    });
  return loading;
}

/** A WebAssembly instance that has trapped cannot be trusted again. */
export function discardHighs(): void {
  loading = undefined;
}
