// Serves the preview and the built add-in, on loopback only.
const fs = require("node:fs/promises");
const http = require("node:http");
const path = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");

const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";
const LOADER = path.join(__dirname, "office.js");
const FIXED_FILES = {
  "/": path.join(__dirname, "index.html"),
  "/office/office.js": LOADER,
  "/office/excel.js": require.resolve("@microsoft/office-js/dist/excel-win32-16.01.js"),
};
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".xml": "application/xml",
};

/**
 * `folders` holds the built `site`, `preview` and `univer`; the site is served under `sitePath`.
 * With `localLoader`, the pane's one link to Microsoft's CDN is pointed here. Tests answer that request themselves.
 * `lag` gives the milliseconds to hold each file back.
 */
async function servePreview({ folders, sitePath, port = 0, localLoader = false, lag = () => 0 }) {
  const mounts = [
    [sitePath, folders.site],
    ["/univer/", folders.univer],
    ["/", folders.preview],
  ];
  const files = { ...FIXED_FILES, "/manifest.xml": path.join(folders.site, "manifest.xml") };
  const served = [];
  const server = http.createServer(async (request, response) => {
    try {
      // Parsing resolves every "..", so a path cannot leave its folder.
      const { pathname } = new URL(request.url, "http://127.0.0.1");
      served.push(pathname);
      const [prefix, folder] = mounts.find(([start]) => pathname.startsWith(start));
      const file = files[pathname] ?? path.join(folder, pathname.slice(prefix.length) || "index.html");
      const [body] = await Promise.all([fs.readFile(file), sleep(lag())]);
      const type = path.extname(file);
      response.writeHead(200, { "Content-Type": TYPES[type] ?? "application/octet-stream" });
      response.end(localLoader && type === ".html" ? String(body).replace(OFFICE_JS, "/office/office.js") : body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  await new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, served, close };
}

module.exports = { LOADER, OFFICE_JS, servePreview };
