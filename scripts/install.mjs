// Installs the locked dependencies unless they are there already, so that one command is enough on a fresh clone.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";

const STAMP = "node_modules/.lfp-installed";
const wanted = createHash("sha256").update(fs.readFileSync("package-lock.json")).digest("hex");

if (!fs.existsSync(STAMP) || fs.readFileSync(STAMP, "utf8") !== wanted) {
  execSync("npm ci --ignore-scripts --include=dev --no-audit --no-fund", { stdio: "inherit" });
  fs.writeFileSync(STAMP, wanted);
}
