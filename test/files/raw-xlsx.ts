// Workbooks written out as XML, the way other programs save them, so that the reader is not tested on its own output.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { openXlsx } from "../../src/files/xlsx-workbook";
import { parseArea } from "../../src/sheet/reference";

export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export function links(targets) {
  const items = targets.map(
    ([kind, path], k) => `<Relationship Id="rId${k + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${items.join("")}</Relationships>`;
}

/** `sheets` holds what is inside each <worksheet>, and `linked` holds parts that the workbook links to, by kind. */
export function rawParts(sheets, { head = "", tail = "", linked = {}, parts = {} } = {}) {
  const names = Object.keys(sheets);
  const tabs = names.map((name, k) => `<sheet name="${name}" sheetId="${k + 1}" r:id="rId${k + 1}"/>`).join("");
  const targets = [
    ...names.map((_, k) => ["worksheet", `worksheets/sheet${k + 1}.xml`]),
    ...Object.keys(linked).map((kind) => [kind, `${kind}.xml`]),
  ];
  const texts = [
    ...names.map((name) => `<worksheet xmlns="${MAIN}" xmlns:r="${RELATIONS}">${sheets[name]}</worksheet>`),
    ...Object.values(linked),
  ];
  const type = (kind, path) =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`;
  return {
    "[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${type("sheet.main", "workbook.xml")}${targets.map(([kind, path]) => type(kind, path)).join("")}</Types>`,
    "_rels/.rels": links([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">${head}<sheets>${tabs}</sheets>${tail}</workbook>`,
    "xl/_rels/workbook.xml.rels": links(targets),
    ...Object.fromEntries(targets.map(([, path], k) => [`xl/${path}`, texts[k]])),
    ...parts,
  };
}

export function zipped(parts, level = 6) {
  const entries = Object.entries(parts).map(([name, part]) => [name, typeof part === "string" ? strToU8(part) : part]);
  return zipSync(Object.fromEntries(entries), { level });
}

export function partsOf(bytes) {
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, part]) => [name, strFromU8(part)]));
}

export const rows = (...cells) =>
  `<sheetData>${cells.map((row, i) => `<row r="${i + 1}">${row}</row>`).join("")}</sheetData>`;

export const openRaw = (sheets, options) => openXlsx(zipped(rawParts(sheets, options)));

export const at = (text) => parseArea(text, "Model");

export const valuesAt = async (book, text) => (await book.values([at(text)]))[0];

export const formulasAt = async (book, text) =>
  (await book.formulas([at(text)]))[0].map((row) => row.map((cell) => cell?.formula ?? null));

/** A table over A1:C3 of the first sheet. */
export const TABLE = {
  "xl/worksheets/_rels/sheet1.xml.rels": links([["table", "../tables/table1.xml"]]),
  "xl/tables/table1.xml": `<table xmlns="${MAIN}" id="1" name="Table1" displayName="Plan" ref="A1:C3"><tableColumns count="3"><tableColumn id="1" name="Units"/><tableColumn id="2" name="Unit_x000a_price"/><tableColumn id="3" name="Total"/></tableColumns></table>`,
};
