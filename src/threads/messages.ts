import type { Finished } from "../fractional/integer/highs-job";

/** What a thread is started with. It is sent one `Job` at a time. */
export interface Setup {
  /** Shared memory, since a busy thread reads no messages. Its one entry is 1 when the job is to stop. */
  readonly stop: Int32Array;
}

/** What a thread sends back. */
export type Report =
  | { readonly kind: "ready" }
  | { readonly kind: "plan"; readonly x: Float64Array }
  | { readonly kind: "bound"; readonly least: number; readonly pivots: number }
  | { readonly kind: "finished"; readonly finished: Finished };
