import { setTimeout as sleep } from "node:timers/promises";
import { TIMEOUT_MS } from "./session";

/** Expects a value that comes a moment after its cause, where there is nothing in the page to wait for. */
export async function eventually(read: () => Promise<unknown>, expected: unknown): Promise<void> {
  const deadline = Date.now() + TIMEOUT_MS;
  let value = await read();
  while (value !== expected && Date.now() < deadline) value = await sleep(20).then(read);
  expect(value).toBe(expected);
}
