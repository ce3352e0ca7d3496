import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { checkUnpackedSize } from "../files/file-faults";
import { InputError } from "../sheet/fault";

const IN_USE = "permission is denied. If it is open in Excel, close it";
const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: IN_USE,
  EBUSY: IN_USE,
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

/** In lower case, without its dot. */
export function extensionOf(file: string): string {
  return path.extname(file).slice(1).toLowerCase();
}

export function readFile(file: string): Uint8Array {
  return attempt(`${file} cannot be read`, () => {
    checkUnpackedSize(fs.statSync(file).size);
    return fs.readFileSync(file);
  });
}

/** Also through a link, or under another spelling. */
export function sameFile(a: string, b: string): boolean {
  return fs.existsSync(a) && fs.existsSync(b) && fs.realpathSync.native(a) === fs.realpathSync.native(b);
}

/** Finds out before a long solve what would otherwise be found out after it. */
export function checkWritable(file: string): void {
  attempt(`${file} cannot be written`, () => {
    fs.accessSync(path.dirname(file), fs.constants.W_OK);
    if (fs.existsSync(file)) fs.closeSync(fs.openSync(file, "r+"));
  });
}

/** Writes beside the file and then renames, so that a failure leaves the old file whole. */
export function writeFile(file: string, content: Uint8Array | string): void {
  attempt(`${file} cannot be written`, () => {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    const target = old ? fs.realpathSync(file) : file;
    const temporary = path.join(path.dirname(target), `.lfp-${randomUUID()}.tmp`);
    try {
      fs.writeFileSync(temporary, content, { flag: "wx", flush: true, mode: old?.mode });
      if (old) fs.chmodSync(temporary, old.mode);
      fs.renameSync(temporary, target);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
  });
}

function attempt<T>(failure: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (typeof error !== "object" || error === null || !("code" in error)) throw error;
    throw new InputError(`${failure}: ${REASONS[String(error.code)] ?? `the system reports ${String(error.code)}`}.`);
  }
}
