import { expose } from "comlink";
import { setHighsAddress } from "../fractional/integer/load-highs";
import { ParcelPort } from "./parcel-port";
import { Service } from "./service";
import type { Notice } from "./thread";

// Sent whole and at once, since HiGHS would never let the rest of a plan follow its first parcels.
const notify = (notice: Notice) => postMessage(notice);

setHighsAddress(new URL("highs/runtime", import.meta.url).href);
expose(new Service((progress) => notify({ progress })), new ParcelPort(self));

// A worker that the browser ends raises no event, but it does let go of its locks. Some frames are denied locks.
const lifeline = `lfp-worker-${Math.random()}`;
navigator.locks?.request(lifeline, () => new Promise(() => notify({ lifeline }))).catch(() => undefined);
