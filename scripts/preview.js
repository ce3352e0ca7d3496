// Builds the preview and serves it on loopback. PORT chooses the port; otherwise it is 3000, or any that is free.
const { servePreview } = require("../preview/server");
const { PREVIEW_FOLDERS, PREVIEW_SITE } = require("./bundle/folders");
const { buildPreview } = require("./bundle/preview");
const { run } = require("./run");

const USUAL_PORT = 3000;

function serve(port) {
  return servePreview({ folders: PREVIEW_FOLDERS, sitePath: PREVIEW_SITE.pathname, port, localLoader: true });
}

run(async () => {
  console.log("Building the add-in and its preview. The first time takes a minute or so…");
  await buildPreview();
  const { origin } = process.env.PORT
    ? await serve(Number(process.env.PORT))
    : await serve(USUAL_PORT).catch(() => serve(0));
  console.log(`The preview is at ${origin}/ (Ctrl+C stops it)`);
});
