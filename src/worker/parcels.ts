import { costOf, isFields } from "../sheet/plain-data";

// Copying this much to or from a worker takes a few milliseconds.
const PARCEL_COST = 50_000;

type Path = readonly (string | number)[];

/** A piece of some plain data: the value at a place in it, or further items for the list that is there. */
export type Parcel = { readonly path: Path } & ({ readonly value: unknown } | { readonly items: readonly unknown[] });

export function fitsOneParcel(data: unknown): boolean {
  return costOf(data, PARCEL_COST) <= PARCEL_COST;
}

/** Cuts plain data into pieces that are quick to copy, as they are asked for. */
export function* parcelsOf(data: unknown, path: Path = []): Generator<Parcel> {
  if (fitsOneParcel(data)) yield { path, value: data };
  else if (Array.isArray(data)) yield* parcelsOfList(data, path);
  else if (isFields(data)) {
    yield { path, value: {} };
    for (const key in data) yield* parcelsOf(data[key], [...path, key]);
  }
}

function* parcelsOfList(list: readonly unknown[], path: Path): Generator<Parcel> {
  yield { path, value: [] };
  for (let k = 0; k < list.length;) {
    const items: unknown[] = [];
    for (let room = PARCEL_COST; k < list.length && (room -= costOf(list[k], room)) >= 0; k++) items.push(list[k]);
    if (items.length > 0) yield { path, items };
    else yield* parcelsOf(list[k], [...path, k++]);
  }
}

/** Adds a parcel to the data that those before it made, and returns that data. */
export function unpack(data: unknown, parcel: Parcel): unknown {
  const root = { data };
  const keys = ["data", ...parcel.path];
  const last = keys[keys.length - 1];
  type Holder = Record<string | number, unknown>;
  const holder = keys.slice(0, -1).reduce<Holder>((outer, key) => outer[key] as Holder, root);
  if ("value" in parcel) holder[last] = parcel.value;
  else for (const item of parcel.items) (holder[last] as unknown[]).push(item);
  return root.data;
}
