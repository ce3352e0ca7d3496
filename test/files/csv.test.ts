import { openCsv, storeNumbers, writeCsv } from "../../src/files/csv-workbook";
import { decodeFile } from "../../src/files/decode-text";

const open = (text) => openCsv(Buffer.from(text), "Model");

async function cellsOf(book) {
  const { used } = (await book.outline()).sheets[0];
  return (
    await book.values([{ ...used, row: 0, column: 0, rows: used.row + used.rows, columns: used.column + used.columns }])
  )[0];
}

describe("encodings", () => {
  const text = "Bois traité;1;≤;3 €\n";
  const utf16 = (content) => Buffer.from(content, "utf16le");
  const utf32 = (content) => Buffer.from(Uint32Array.from(content, (letter) => letter.codePointAt(0)).buffer);

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16 with a mark", utf16(`\ufeff${text}`)],
    ["UTF-16 without one", utf16(text)],
    ["big-endian UTF-16 with a mark", utf16(`\ufeff${text}`).swap16()],
    ["big-endian UTF-16 without one", utf16(text).swap16()],
    ["UTF-32", utf32(`\ufeff${text}`)],
    ["big-endian UTF-32", utf32(text).swap32()],
  ])("%s", (_, bytes) => expect(decodeFile(bytes)).toBe(text));

  test.each([
    ["Western", "Bois trait\xe9;\x80 1\xa0500;\x96;m\xb2", "Bois traité;€ 1\xa0500;–;m²"],
    ["Central European", "Krzes\xb3a;Sto\xb3y;Ilo\x9c\xe6;D\xb9b;5", "Krzesła;Stoły;Ilość;Dąb;5"],
    ["Mac", "Bois trait\x8e,1,\xb2,3\nPaint,5,\xb3,1", "Bois traité,1,≤,3\nPaint,5,≥,1"],
    ["Cyrillic", "\xcf\xf0\xe8\xe1\xfb\xeb\xfc;8", "Прибыль;8"],
    ["Chinese", "\xc0\xfb\xc8\xf3,8\n\xc4\xbe\xb2\xc4,1,\xa1\xdc,3", "利润,8\n木材,1,≤,3"],
    ["UTF-8, with a stray byte of another", "Bois trait\xc3\xa9,\xe2\x89\xa4,caf\xe9", "Bois traité,≤,caf\ufffd"],
    ["Korean", "\xc0\xcc\xc0\xcd,8\n\xb8\xf1\xc0\xe7,1,\xa1\xc2,3", "이익,8\n목재,1,≤,3"],
    ["Japanese", "\x97\x98\x89\x76,8\n\x96\xd8\x8d\xde,1,\x81\x85,3", "利益,8\n木材,1,≦,3"],
  ])("code page: %s", (_, bytes, decoded) => expect(decodeFile(Buffer.from(bytes, "latin1"))).toBe(decoded));
});

test.each([
  ["commas", "a,8.5,9\r\nb,2,3\r\n", "8.5"],
  ["semicolons beside decimal commas", "a;8,5;9\nb;2;3", "8,5"],
  ["semicolons beside thousands commas", "a;1,234,567,890,123;9\nb;2;3", "1,234,567,890,123"],
  ["tabs and old Mac line ends", "a\t8,5\t9\rb\t2\t3\r", "8,5"],
  ["bars", "a | 8,5 | 9\nb | 2 | 3", "8,5"],
  ["a sep= line, which takes no row", "sep=:\r\na:8:9\r\nb:2:3", "8"],
  ["quotes after a space", 'a, "8,5" , 9\nb, 2, 3', "8,5"],
  ["mixed line ends and Ctrl+Z", 'a,="8",9\r\r\nb,2,3\n\x1a', "8"],
])("%s", async (_, text, first) => {
  expect(await cellsOf(await open(text))).toEqual([
    ["a", first, "9"],
    ["b", "2", "3"],
  ]);
});

test("a title and blank lines keep their rows, and do not sway the separator", async () => {
  expect(await cellsOf(await open('Plan 2, draft 3, week 4\n\n;"x;\n1";y\nProfit;8;9\nCost;2;3'))).toEqual([
    ["Plan 2, draft 3, week 4", null, null],
    [null, null, null],
    [null, "x;\n1", "y"],
    ["Profit", "8", "9"],
    ["Cost", "2", "3"],
  ]);
});

test.each([
  ["", "empty"],
  ["Profit 8 9\nCost 2 3", "commas, semicolons or tabs"],
  ['a,1,2\n"b,3,4\nc,5,6', "Row 2 has a quotation mark"],
  ["\x89PNG\0\0\0\rIHDR,1,2,3,4,5,6,7,8,9", "not text"],
  ["1,".repeat(20_000), "more rows or columns"],
])("refusal %#", async (text, message) => {
  await expect(open(text)).rejects.toMatchObject({ name: "InputError", message: expect.stringContaining(message) });
});

test("too many cells are refused before they are parsed", async () => {
  await expect(open(`${"1,2\n".repeat(50_000)}"${",".repeat(5e6)}`)).rejects.toThrow("more than 5,000,000 cells");
});

test("numbers are stored as numbers only if none of them is ambiguous", async () => {
  const [clear, unclear] = [await open("a;0,5;12%"), await open("a;0,5;1.500")];
  await Promise.all([clear, unclear].map(storeNumbers));
  expect(await cellsOf(clear)).toEqual([["a", 0.5, 0.12]]);
  expect(await cellsOf(unclear)).toEqual([["a", "0,5", "1.500"]]);
});

test("a label is written so that no spreadsheet runs it", () => {
  const text = Buffer.from(writeCsv([["=cmd()", -2, null, "a,b"]], ",")).toString();
  expect(text).toBe(`\ufeff"'=cmd()",-2,,"a,b"\r\n`);
});
