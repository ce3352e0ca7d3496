import { InputError } from "../sheet/fault";
import { checkUnpackedSize } from "./file-faults";

/**
 * In the order that settles a tie. They differ in letters and in signs such as € and ≤, and never in digits.
 * UTF-8 is here for a file that is spoilt by a stray byte.
 */
const CODE_PAGES = [
  "windows-1252",
  "utf-8",
  "windows-1250",
  "macintosh",
  "windows-1251",
  "shift_jis",
  "euc-kr",
  "gb18030",
];
const SAMPLE_BYTES = 65_536;

/** What a wrong code page makes of text. */
const ODDITIES = [
  // Neither a letter nor a sign that models use.
  /[^\p{ASCII}\p{L}\p{Sc}\p{Zs}≤≥≦≧＜＞＝−–—’“”«»°∞×、。（）：]|[¤¢\uff61-\uff9f]/gu,
  // Two alphabets in one word, a capital after a small letter, or a run of accents.
  /[a-zA-Z][^\p{sc=Latin}\P{L}]|[^\p{sc=Latin}\P{L}][a-zA-Z]/gu,
  /\p{Ll}[^\P{Lu}A-Z]/gu,
  /[^\P{sc=Latin}a-zA-Z]{3}/gu,
  // Chinese read as Korean.
  /\p{sc=Hangul}\P{L}*\p{sc=Han}|\p{sc=Han}\P{L}*\p{sc=Hangul}/gu,
  // A letter where a space belongs, between groups of digits.
  /\d[^\P{L}a-zA-Z]\d{3}/gu,
];

/** The text of a file, in whichever common encoding it was saved. */
export function decodeFile(bytes: Uint8Array): string {
  checkUnpackedSize(bytes.length);
  const text = wideText(bytes) ?? utf8Text(bytes) ?? decode(bytes, likeliestCodePage(bytes.subarray(0, SAMPLE_BYTES)));
  // MS-DOS ended a file with Ctrl+Z.
  const trimmed = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  if (trimmed.includes("\0")) throw new InputError("The file is not text. Save it as .csv or .xlsx.");
  return trimmed.replace(/^\ufeff+/, "");
}

function decode(bytes: Uint8Array, encoding: string): string {
  // Outside a stream, Node 20 and 22 read windows-1252 as Latin-1, which has no € and no dashes.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** UTF-16 or UTF-32. Without a byte-order mark they show in their zero bytes, as a model is mostly digits and commas. */
function wideText(bytes: Uint8Array): string | null {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0, 0, 0];
  sample.forEach((byte, k) => (zeros[k % 4] += Number(byte === 0)));
  const [a, b, c, d] = zeros.map((count) => count > sample.length / 8);
  if (b && c && a !== d) return utf32Text(bytes, d);
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (b && d && !a)) return decode(bytes, "utf-16le");
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (a && c && !b)) return decode(bytes, "utf-16be");
  return null;
}

function utf32Text(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const points = Array.from({ length: bytes.length >> 2 }, (_, k) => view.getUint32(4 * k, littleEndian));
  return points.map((point) => String.fromCodePoint(point <= 0x10ffff ? point : 0)).join("");
}

function utf8Text(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

function likeliestCodePage(sample: Uint8Array): string {
  const counts = CODE_PAGES.map((page) => {
    // The power in "m²" is not odd.
    const text = decode(sample, page).replace(/(?<=\p{L})[²³]/gu, "");
    return ODDITIES.reduce((count, oddity) => count + (text.match(oddity)?.length ?? 0), 0);
  });
  return CODE_PAGES[counts.indexOf(Math.min(...counts))];
}
