import fc from "fast-check";
import { openCsv } from "../../src/files/csv-workbook";
import { openXlsx } from "../../src/files/xlsx-workbook";
import { InputError } from "../../src/sheet/fault";
import { chooseModel, readModel } from "../../src/sheet/sources";
import { set, workbookOf, WORKSHOP_CSV, workshopOn } from "../cli/lfp";
import { WORKSHOP_ROWS } from "../sheet/sheets";
import { partsOf, zipped } from "./raw-xlsx";

const workshop = () => workbookOf(...workshopOn("Model"), set("B10", { formula: "SUM(B8:D8)" }));

/** The file's model, or null if it is refused with a message. Anything else is thrown. */
async function taskOf(opening) {
  try {
    const book = await opening;
    return (await readModel(book, await chooseModel(book))).task;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/\w+ .*\.$/);
    return null;
  }
}

const splices = (pieces) =>
  fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom(...pieces)), { minLength: 1, maxLength: 3 });

function spliced(text, changes) {
  return changes.reduce((now, [place, cut, piece]) => {
    const at = place % now.length;
    return now.slice(0, at) + piece + now.slice(at + cut);
  }, text);
}

test("a workbook with damaged bytes gives the same model or a message", async () => {
  const whole = await workshop();
  const task = await taskOf(openXlsx(whole));
  expect(task).not.toBeNull();
  await fc.assert(
    fc.asyncProperty(fc.nat(whole.length - 1), fc.integer({ min: 1, max: 255 }), async (at, bits) => {
      const bytes = whole.map((byte, k) => (k === at ? byte ^ bits : byte));
      expect([task, null]).toContainEqual(await taskOf(openXlsx(bytes)));
    }),
    { numRuns: 200 },
  );
});

test("a workbook with damaged XML gives a model or a message", async () => {
  const parts = partsOf(await workshop());
  const pieces = [
    "",
    "<",
    ">",
    '"',
    "&#x110000;",
    "<!--",
    "-1",
    "99999999999",
    "</c>",
    "<c>",
    ' t="s"',
    "<f/>",
    "!",
    ":",
  ];
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(parts)), splices(pieces), async (name, changes) => {
      const task = await taskOf(openXlsx(zipped({ ...parts, [name]: spliced(parts[name], changes) }, 0)));
      expect(["ratio", "max-min", undefined]).toContain(task?.kind);
    }),
    { numRuns: 200 },
  );
});

test("damaged text, or any bytes at all, give a model or a message", async () => {
  const damaged = splices(["", '"', ",", ";", "\n", "\0", "sep=", "1e999", "é"]).map((changes) =>
    Buffer.from(spliced(WORKSHOP_CSV, changes), "latin1"),
  );
  await fc.assert(
    fc.asyncProperty(fc.oneof(damaged, fc.uint8Array()), async (bytes) => {
      expect(["ratio", "max-min", undefined]).toContain((await taskOf(openCsv(bytes, "Model")))?.kind);
    }),
    { numRuns: 200 },
  );
});

test("the same table gives the same model however it is saved", async () => {
  const task = await taskOf(openCsv(Buffer.from(WORKSHOP_CSV.replace("15", "15.25")), "Model"));
  expect(task.problem.constraints[2].rhs).toBe(15.25);
  const style = fc.record({
    separator: fc.constantFrom(",", ";", "\t", "|"),
    end: fc.constantFrom("\n", "\r\n", "\r"),
    mark: fc.constantFrom(".", ","),
    quote: fc.constantFrom("", '"'),
    title: fc.constantFrom("", "Week 1, café; draft 2"),
    encoding: fc.constantFrom("utf8", "utf16le", "latin1"),
  });
  await fc.assert(
    fc.asyncProperty(style, async ({ separator, end, mark, quote, title, encoding }) => {
      const wrap = mark === separator ? '"' : quote;
      const field = (cell) => wrap + (cell === 15 ? `15${mark}25` : (cell ?? "")) + wrap;
      const text = [title, "", ...WORKSHOP_ROWS.map((row) => row.map(field).join(separator))].join(end);
      expect(await taskOf(openCsv(Buffer.from(text, encoding), "Model"))).toEqual(task);
    }),
    { numRuns: 60 },
  );
});

test("a comma inside an unquoted number is not taken for the end of the number", async () => {
  const book = openCsv(Buffer.from(WORKSHOP_CSV.replace("15", "1,500")), "Model");
  await expect(book).rejects.toThrow("Model!F6:G6");
});
