// Arrays of zeros. A solve needs some 150 of them, and giving each its own buffer costs a small model more than its
// pivots do. So short arrays are cut from a shared slab. No part of a slab is handed out twice, and it is freed with
// its last array.

const SLAB_BYTES = 1 << 16;
const MOST_SHARED_BYTES = SLAB_BYTES / 8;

let slab = new ArrayBuffer(SLAB_BYTES);
let used = 0;

/** Returns the offset of so many bytes in `slab`, which may be a new one by then. */
function reserve(bytes: number): number {
  const aligned = (bytes + 7) & ~7;
  if (used + aligned > SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  used += aligned;
  return used - aligned;
}

export function floats(length: number): Float64Array {
  if (8 * length > MOST_SHARED_BYTES) return new Float64Array(length);
  const offset = reserve(8 * length);
  return new Float64Array(slab, offset, length);
}

export function ints(length: number): Int32Array {
  if (4 * length > MOST_SHARED_BYTES) return new Int32Array(length);
  const offset = reserve(4 * length);
  return new Int32Array(slab, offset, length);
}
