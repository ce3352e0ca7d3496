const fs = require("node:fs");
const path = require("node:path");
const { Compilation, sources } = require("webpack");
const { ROOT } = require("./folders");

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

function afterAssets(name, change) {
  const stage = Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
  return (compiler) =>
    compiler.hooks.thisCompilation.tap(name, (compilation) =>
      compilation.hooks.processAssets.tap({ name, stage }, () => change(compilation)),
    );
}

/** Without this flag, which the generator never writes, Excel does not call a function whose range holds an error. */
function acceptErrorCells(file) {
  return afterAssets("acceptErrorCells", (compilation) => {
    const generated = compilation.getAsset(file);
    if (!generated) return;
    const metadata = { allowErrorForDataTypeAny: true, ...JSON.parse(generated.source.source()) };
    compilation.updateAsset(file, new sources.RawSource(JSON.stringify(metadata, null, 2)));
  });
}

/** Writes our licence, and that of every package with code in the output. */
function licenceNotices(file) {
  return afterAssets("licenceNotices", (compilation) => {
    const folders = [...compilation.chunks]
      .flatMap((chunk) => compilation.chunkGraph.getChunkModules(chunk))
      .flatMap((module) => module.modules ?? [module])
      .flatMap(({ resource }) => PACKAGE_FOLDER.exec(resource ?? "")?.[0] ?? []);
    const notices = [ROOT, ...new Set(folders.sort())].map(notice);
    compilation.emitAsset(file, new sources.RawSource(notices.join(`\n\n${"-".repeat(79)}\n\n`)));
  });
}

function notice(folder) {
  const read = (file) => fs.readFileSync(path.join(folder, file), "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json"));
  const texts = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|notice)(\.|-|$)/i.test(file));
  return [`${name} ${version} (${license})`, ...texts.map(read)].join("\n\n");
}

module.exports = { acceptErrorCells, licenceNotices };
