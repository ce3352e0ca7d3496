import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";

// One public Solver workbook alone keeps LibreOffice busy for most of a minute.
export const LIBRE_OFFICE_TIMEOUT_MS = 360_000;

export const hasLibreOffice = spawnSync("soffice", ["--version"]).status === 0;

/**
 * Opens each workbook in LibreOffice and saves it again, which calculates every formula that has no saved value.
 * Starting LibreOffice takes seconds, so hand over all the files at once.
 */
export function recalculate(files: readonly Uint8Array[]): Uint8Array[] {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lfp-office-"));
  try {
    const names = files.map((_, k) => `book-${k}.xlsx`);
    names.forEach((name, k) => fs.writeFileSync(path.join(folder, name), files[k]));
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
    const words = [profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", ...names];
    execFileSync("soffice", words, { cwd: folder, stdio: "ignore", timeout: LIBRE_OFFICE_TIMEOUT_MS });
    return names.map((name) => fs.readFileSync(path.join(folder, "saved", name)));
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
