const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "../..");
/** Everything that is built for the preview and the tests. LFP_BUILD moves it, so that two builds can run at once. */
const BUILD = path.resolve(ROOT, process.env.LFP_BUILD ?? "build");

const univerVersion = createHash("sha256")
  .update(fs.readFileSync(path.join(ROOT, "node_modules/@univerjs/preset-sheets-core/package.json")))
  .update(fs.readFileSync(path.join(ROOT, "preview/univer-bundle.js")))
  .digest("hex");

/** What the preview serves. Univer's bundle is named after its sources, so every build can share it. */
const PREVIEW_FOLDERS = {
  site: path.join(BUILD, "site"),
  preview: path.join(BUILD, "preview"),
  univer: path.join(ROOT, "node_modules/.cache", `univer-${univerVersion.slice(0, 8)}`),
};

/** The address that the previewed site is built for. Its path is kept, so that no link can assume the site's root. */
const PREVIEW_SITE = new URL("https://addins.example/tools/lfp-solver/");

module.exports = { BUILD, PREVIEW_FOLDERS, PREVIEW_SITE, ROOT };
