const fs = require("node:fs");
const { common, compile } = require("./common");
const { PREVIEW_FOLDERS, PREVIEW_SITE } = require("./folders");
const { buildSite } = require("./site");

/** Builds the production add-in, and the page that shows it beside a grid. */
async function buildPreview() {
  await buildSite(PREVIEW_SITE.href, PREVIEW_FOLDERS.site);
  await buildUniver();
  await compile({
    ...common("preview", "development", __filename),
    entry: { preview: "./preview/page/main.ts" },
    output: { path: PREVIEW_FOLDERS.preview, clean: true },
    externals: ({ request }, done) =>
      request.startsWith("@univerjs/") ? done(null, `var univerModules["${request}"]`) : done(),
  });
}

async function buildUniver() {
  const folder = PREVIEW_FOLDERS.univer;
  if (fs.existsSync(folder)) return;
  // The folder appears only when it is whole, so that an interrupted build is not taken for a finished one.
  const draft = `${folder}-${process.pid}`;
  await compile({
    ...common("univer", "none", __filename),
    cache: false,
    entry: { univer: "./preview/univer-bundle.js" },
    output: { path: draft },
    optimization: { nodeEnv: "production" },
  });
  if (fs.existsSync(folder)) fs.rmSync(draft, { recursive: true });
  else fs.renameSync(draft, folder);
}

module.exports = { buildPreview, buildUniver };
