// The zip container. fflate's own reader neither verifies checksums nor hands over an entry still packed.
import { strFromU8, strToU8 } from "fflate";
import { InputError } from "../../sheet/fault";
import { checkUnpackedSize, damaged } from "../file-faults";
import { DEFLATED, STORED, type ZipEntry } from "./entry";

const LOCAL = { signature: 0x04034b50, bytes: 30 };
const CENTRAL = { signature: 0x02014b50, bytes: 46 };
const END = { signature: 0x06054b50, bytes: 22 };
const ZIP64_LOCATOR = { signature: 0x07064b50, bytes: 20 };
const ZIP64_FIELD = 1;
/** Stands for a number that is given in the entry's zip64 field instead. */
const IN_ZIP64 = 0xffffffff;
const ENCRYPTED_FLAG = 0x1;
const UTF8_FLAG = 0x800;
const VERSION = 20;

/** Lists a zip's entries, and checks their total size, without unpacking any. */
export function readZip(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const entries: ZipEntry[] = [];
  try {
    const { count, start } = findDirectory(view);
    for (let at = start; entries.length < count; at = nextRecord(view, at)) entries.push(readEntry(bytes, view, at));
  } catch (error) {
    throw error instanceof RangeError ? damaged("its list of parts is broken") : error;
  }
  checkUnpackedSize(entries.reduce((total, entry) => total + entry.size, 0));
  return entries;
}

const u16 = (view: DataView, at: number) => view.getUint16(at, true);
const u32 = (view: DataView, at: number) => view.getUint32(at, true);
const u64 = (view: DataView, at: number) => Number(view.getBigUint64(at, true));

function findDirectory(view: DataView): { count: number; start: number } {
  let end = view.byteLength - END.bytes;
  while (end >= 0 && u32(view, end) !== END.signature) end--;
  if (end < 0) throw damaged("its end is missing");
  const locator = end - ZIP64_LOCATOR.bytes;
  if (locator < 0 || u32(view, locator) !== ZIP64_LOCATOR.signature) {
    return { count: u16(view, end + 10), start: u32(view, end + 16) };
  }
  const record = u64(view, locator + 8);
  return { count: u64(view, record + 32), start: u64(view, record + 48) };
}

function nextRecord(view: DataView, at: number): number {
  return at + CENTRAL.bytes + u16(view, at + 28) + u16(view, at + 30) + u16(view, at + 32);
}

function readEntry(bytes: Uint8Array, view: DataView, at: number): ZipEntry {
  if (u32(view, at) !== CENTRAL.signature) throw damaged("its list of parts is broken");
  if (u16(view, at + 8) & ENCRYPTED_FLAG)
    throw new InputError("The file is encrypted. Save a copy without a password.");
  const nameEnd = at + CENTRAL.bytes + u16(view, at + 28);
  const name = strFromU8(bytes.subarray(at + CENTRAL.bytes, nameEnd));
  const method = u16(view, at + 10);
  const [size, packedSize, local] = widen(view, nameEnd, [u32(view, at + 24), u32(view, at + 20), u32(view, at + 42)]);
  if (u32(view, local) !== LOCAL.signature || (method !== STORED && method !== DEFLATED)) {
    throw damaged(`${name} cannot be unpacked`);
  }
  const start = local + LOCAL.bytes + u16(view, local + 26) + u16(view, local + 28);
  const packed = bytes.subarray(start, start + packedSize);
  return { name, method, stamp: u32(view, at + 12), checksum: u32(view, at + 16), size, packed };
}

/** Some programs use zip64 for every file, however small. */
function widen(view: DataView, extras: number, numbers: number[]): number[] {
  if (!numbers.includes(IN_ZIP64)) return numbers;
  let at = extras;
  while (u16(view, at) !== ZIP64_FIELD) at += 4 + u16(view, at + 2);
  let taken = 0;
  return numbers.map((number) => (number === IN_ZIP64 ? u64(view, at + 4 + 8 * taken++) : number));
}

export function writeZip(entries: readonly ZipEntry[]): Uint8Array {
  const body: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const entry of entries) {
    const name = strToU8(entry.name);
    const description = describe(entry, name);
    body.push(long(LOCAL.signature), description, name, entry.packed);
    directory.push(long(CENTRAL.signature), short(VERSION), description, new Uint8Array(10), long(offset), name);
    offset += LOCAL.bytes + name.length + entry.packed.length;
  }
  const listing = join(directory);
  const count = short(entries.length);
  return join([
    ...body,
    listing,
    long(END.signature),
    long(0),
    count,
    count,
    long(listing.length),
    long(offset),
    short(0),
  ]);
}

/** The fields that an entry's two headers share. */
function describe({ name: text, method, stamp, checksum, size, packed }: ZipEntry, name: Uint8Array): Uint8Array {
  const flags = name.length === text.length ? 0 : UTF8_FLAG;
  const sizes = [long(packed.length), long(size), short(name.length), short(0)];
  return join([short(VERSION), short(flags), short(method), long(stamp), long(checksum), ...sizes]);
}

const short = (value: number) => Uint8Array.of(value, value >>> 8);
const long = (value: number) => Uint8Array.of(value, value >>> 8, value >>> 16, value >>> 24);

function join(pieces: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(pieces.reduce((total, piece) => total + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}
