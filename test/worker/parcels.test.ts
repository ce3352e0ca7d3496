import fc from "fast-check";
import { listOf } from "../../src/sheet/numbers";
import { ParcelPort } from "../../src/worker/parcel-port";
import { fitsOneParcel, parcelsOf, unpack } from "../../src/worker/parcels";

const LARGE = {
  goal: "max",
  edges: [-0, Infinity, NaN, null, undefined],
  rows: [{ values: [1] }, { values: listOf(120_000, (k) => k / 3) }, { values: [] }],
  variables: listOf(8000, (k) => ({ name: `x${k}`, upper: null })),
};

const rebuilt = (data: unknown) => [...parcelsOf(data)].reduce<unknown>(unpack, undefined);

test("large data is cut small, however its weight is spread, and put together as it was", () => {
  const parcels = [...parcelsOf(LARGE)];
  expect(parcels.length).toBeGreaterThan(5);
  expect(parcels.flatMap((parcel) => ("items" in parcel ? parcel.items : [parcel.value])).every(fitsOneParcel)).toBe(
    true,
  );
  expect(Math.max(...parcels.map((parcel) => ("items" in parcel ? parcel.items.length : 0)))).toBeLessThanOrEqual(
    50_000,
  );
  expect(rebuilt(LARGE)).toEqual(LARGE);
});

test("small data is one parcel", () => {
  fc.assert(fc.property(fc.jsonValue(), (value) => void expect([...parcelsOf(value)]).toEqual([{ path: [], value }])));
});

/** Two ends of a line that delivers at once, with what crossed it and what arrived. */
function line() {
  const far = new EventTarget();
  const crossed: unknown[] = [];
  const arrived: unknown[] = [];
  const postMessage = (data: unknown) => {
    crossed.push(data);
    far.dispatchEvent(new MessageEvent("message", { data }));
  };
  const worker = Object.assign(new EventTarget(), { postMessage, terminate: jest.fn() });
  const receiver = new ParcelPort(Object.assign(far, { postMessage: () => undefined }));
  receiver.addEventListener("message", (event) => arrived.push((event as MessageEvent).data));
  return { sender: new ParcelPort(worker), worker, crossed, arrived };
}

const turn = () => new Promise(setImmediate);

describe("a port", () => {
  // Each look at this clock finds the thread owed a turn.
  let now = 1e9;
  beforeEach(() => jest.spyOn(performance, "now").mockImplementation(() => (now += 1000)));
  afterEach(() => jest.restoreAllMocks());

  test("sends a small message at once, as it is", () => {
    const { sender, crossed, arrived } = line();
    sender.postMessage({ id: 1 });
    expect([crossed, arrived]).toEqual([[{ id: 1 }], [{ id: 1 }]]);
  });

  test("sends a large one in turns, ahead of later ones, and unharmed by a notice in between", async () => {
    const { sender, worker, crossed, arrived } = line();
    sender.postMessage(LARGE);
    sender.postMessage({ id: 2 });
    while (crossed.length < 3) await turn();
    worker.postMessage({ progress: 1 });
    while (arrived.length < 3) await turn();
    expect(arrived).toEqual([{ progress: 1 }, LARGE, { id: 2 }]);
  });

  test("stops sending when its worker is ended", async () => {
    const { sender, worker, crossed } = line();
    sender.postMessage(LARGE);
    sender.terminate();
    await turn();
    await turn();
    expect([crossed, worker.terminate.mock.calls]).toEqual([[], [[]]]);
  });

  test("reports a worker's failure, and a parcel that cannot be sent", async () => {
    const { sender, worker } = line();
    const heard = (type: string) => new Promise((resolve) => sender.addEventListener(type, resolve));
    const failures = Promise.all([heard("error"), heard("messageerror")]);
    worker.dispatchEvent(new Event("error"));
    worker.postMessage = () => {
      throw new Error("Out of memory");
    };
    sender.postMessage(LARGE);
    expect(await failures).toHaveLength(2);
  });
});
