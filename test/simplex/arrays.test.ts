import fc from "fast-check";
import { floats, ints } from "../../src/simplex/arrays";

test("arrays start as zeros and never overlap, across slabs and sizes", () => {
  const requests = fc.array(fc.tuple(fc.boolean(), fc.nat(2500)), { maxLength: 60, size: "max" });
  const property = fc.property(requests, (wanted) => {
    const arrays = wanted.map(([whole, length], k) => {
      const array = (whole ? ints : floats)(length);
      expect([array.length, array.every((value) => value === 0)]).toEqual([length, true]);
      return array.fill(k + 1);
    });
    expect(arrays.every((array, k) => array.every((value) => value === k + 1))).toBe(true);
  });
  fc.assert(property, { numRuns: 20 });
});
