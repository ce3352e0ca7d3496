const fs = require("node:fs");
const path = require("node:path");
const addIn = require("../../webpack.config");
const { common, compile } = require("./common");
const { BUILD, ROOT } = require("./folders");
const { manifestFor } = require("./manifest");

/** Builds the static folder to publish at `address`: the add-in, its manifest, the templates and the help page. */
async function buildSite(address, folder) {
  const manifest = manifestFor(address);
  const config = addIn();
  await compile({ ...config, output: { ...config.output, path: folder, clean: true } });
  fs.writeFileSync(path.join(folder, "manifest.xml"), manifest);
  for (const [name, content] of await helpFiles()) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
}

/** The templates and the help page, by file name. They come from TypeScript, which Node cannot load as it is. */
async function helpFiles() {
  await compile({
    ...common("help", "none", __filename),
    target: "node",
    entry: "./scripts/bundle/help.ts",
    output: { path: BUILD, filename: "help.cjs", library: { type: "commonjs2" }, asyncChunks: false },
  });
  const page = fs.readFileSync(path.join(ROOT, "assets/help.html"), "utf8");
  return require(path.join(BUILD, "help.cjs")).helpFiles(page);
}

module.exports = { buildSite, helpFiles };
