import fc from "fast-check";
import { bands, batches, halves } from "../../src/excel/blocks";
import { inputBlocks } from "../../src/excel/cell-input";
import { cellCount, within } from "../../src/sheet/area";

const at = (rows, columns) => ({ sheet: "Model", row: 2, column: 1, rows, columns });
const cellsOf = ({ row, column, rows, columns }) =>
  Array.from({ length: rows * columns }, (_, k) => [row + Math.floor(k / columns), column + (k % columns)]);
const anyArea = fc.tuple(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 20 })).map(([r, c]) => at(r, c));

test("bands cover an area once and in order, within the size unless a single row is larger", () => {
  fc.assert(
    fc.property(anyArea, fc.integer({ min: 1, max: 100 }), (area, size) => {
      const parts = bands(area, size);
      expect(parts.flatMap(cellsOf)).toEqual(cellsOf(area));
      expect(parts.filter((part) => cellCount(part) > size && part.rows > 1)).toEqual([]);
    }),
  );
});

test("halves are two parts that cover an area", () => {
  fc.assert(
    fc.property(anyArea, (area) => {
      fc.pre(cellCount(area) > 1);
      expect(halves(area).filter((half) => cellCount(half) > 0)).toHaveLength(2);
      expect(halves(area).flatMap(cellsOf)).toEqual(cellsOf(area));
    }),
  );
});

test("batches fill up in order, and an item over the limit goes alone", () => {
  expect(batches([2, 3, 1, 9, 5, 1], (n) => n, 5)).toEqual([[2, 3], [1], [9], [5], [1]]);
  expect(batches([], (n) => n, 5)).toEqual([]);
});

describe("cells as Excel takes them", () => {
  const inputs = (...cells) => inputBlocks(at(1, cells.length), [cells])[0].inputs[0];

  test("only text that Excel would change gets an apostrophe", () => {
    expect(inputs("Wood", "<=", "=A1", "-", "1/2", "true", "#N/A", "'tis")).toEqual([
      "Wood",
      "<=",
      "'=A1",
      "'-",
      "'1/2",
      "'true",
      "'#N/A",
      "''tis",
    ]);
  });

  test("nothing becomes null, which would leave an old value in place", () => {
    expect(inputs(null, NaN, -Infinity, { error: "#N/A" }, false)).toEqual(["", "#NUM!", "#NUM!", "#N/A", false]);
  });

  test("the cells under a spill are emptied", () => {
    const spill = { formula: "A1:B1", fills: within(at(1, 3), 0, 0, 1, 2) };
    expect(inputs(spill, 7, 8)).toEqual(["=A1:B1", "", 8]);
  });

  test("a block's size counts bytes, not characters", () => {
    const blocks = inputBlocks(at(1, 40), [Array(40).fill("円".repeat(30_000))]);
    expect(blocks.flatMap(({ area }) => cellsOf(area))).toEqual(cellsOf(at(1, 40)));
    for (const block of blocks) expect(Buffer.byteLength(JSON.stringify(block.inputs))).toBeLessThan(1e6);
  });

  test("a grid of the wrong size is refused", () => {
    expect(() => inputBlocks(at(2, 2), [[1, 2], [3]])).toThrow("2 rows and 2 columns");
  });
});
