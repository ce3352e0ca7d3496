import { deflateSync, Inflate } from "fflate";
import { damaged } from "../file-faults";

export const STORED = 0;
export const DEFLATED = 8;

/** One file of a zip, still packed, so that it can be copied to another zip untouched. */
export interface ZipEntry {
  readonly name: string;
  readonly method: number;
  /** The time and date, as zip files pack them. */
  readonly stamp: number;
  readonly checksum: number;
  /** Unpacked. */
  readonly size: number;
  readonly packed: Uint8Array;
}

// Deflate expands at most 1,032 times, so an entry that lies about its size is caught within 70 MB.
const CHUNK_BYTES = 65_536;
// 1 January 1980, as Excel writes it. The same workbook then always gives the same bytes.
const FIXED_STAMP = 0x0021_0000;

export function pack(name: string, bytes: Uint8Array): ZipEntry {
  const packed = deflateSync(bytes, { level: 4 });
  return { name, method: DEFLATED, stamp: FIXED_STAMP, checksum: crc32(bytes), size: bytes.length, packed };
}

/** Never holds more than the size that the entry declares. A changed byte could be a changed number, so it is refused. */
export function unpack(entry: ZipEntry): Uint8Array {
  const bytes = entry.method === STORED ? entry.packed : inflate(entry);
  if (bytes?.length !== entry.size || crc32(bytes) !== entry.checksum) throw damaged(`${entry.name} is corrupt`);
  return bytes;
}

function inflate({ packed, size }: ZipEntry): Uint8Array | null {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += CHUNK_BYTES) {
      stream.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
    }
  } catch {
    // Either the stream is broken, or `set` found no room for it.
    return null;
  }
  return bytes.subarray(0, filled);
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

function crc32(bytes: Uint8Array): number {
  let remainder = -1;
  for (let k = 0; k < bytes.length; k++) remainder = CRC_TABLE[(remainder ^ bytes[k]) & 0xff] ^ (remainder >>> 8);
  return ~remainder >>> 0;
}
