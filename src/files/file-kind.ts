import { InputError } from "../sheet/fault";

const ZIP = [0x50, 0x4b];
/** The container of Excel 97-2003, which later versions still wrap around an encrypted workbook. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
/** The container's directory entries have this size, and each starts with its name in UTF-16. */
const ENTRY_BYTES = 128;
const ENCRYPTED_ENTRY = [..."EncryptedPackage"].flatMap((letter) => [letter.charCodeAt(0), 0]);

function holdsAt(bytes: Uint8Array, at: number, wanted: readonly number[]): boolean {
  return wanted.every((byte, k) => bytes[at + k] === byte);
}

export function isZip(bytes: Uint8Array): boolean {
  return holdsAt(bytes, 0, ZIP) && bytes[2] < 8;
}

/** Says what an encrypted or old workbook is, whatever the file is called. */
export function refuseCompoundFile(bytes: Uint8Array): void {
  if (!holdsAt(bytes, 0, COMPOUND_FILE)) return;
  for (let at = 0; at < bytes.length; at += ENTRY_BYTES) {
    if (holdsAt(bytes, at, ENCRYPTED_ENTRY)) {
      throw new InputError("The workbook is encrypted. Open it in Excel and save a copy without a password.");
    }
  }
  throw new InputError("The workbook is in the old .xls format. Open it in Excel and save it as .xlsx.");
}
