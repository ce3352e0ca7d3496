const path = require("node:path");
const webpack = require("webpack");
const DevServer = require("webpack-dev-server");
const addIn = require("../../webpack.config");
const { DEVELOPMENT } = require("./manifest");
const { helpFiles } = require("./site");

/** Serves a development build at manifest.xml's address, and builds it again whenever its sources change. */
async function serveAddIn(certificate) {
  const help = await helpFiles();
  const serveHelp = (request, response, next) => {
    const name = request.path.slice(1) || "index.html";
    if (help.has(name)) response.type(path.extname(name)).send(Buffer.from(help.get(name)));
    else next();
  };
  const options = {
    host: DEVELOPMENT.hostname,
    port: Number(DEVELOPMENT.port),
    server: { type: "https", options: certificate },
    // Excel on the web fetches functions.json from its own origin.
    headers: (request) => (request.path === "/functions.json" ? { "Access-Control-Allow-Origin": "*" } : {}),
    // Reloading by itself would restart the cell functions too, in the middle of a calculation.
    webSocketServer: false,
    hot: false,
    static: false,
    setupExitSignals: false,
    devMiddleware: { stats: "errors-warnings" },
    setupMiddlewares: (middlewares) => [...middlewares, serveHelp],
  };
  const server = new DevServer(options, webpack(addIn({}, { mode: "development" })));
  await server.start();
  await new Promise((resolve) => server.middleware.waitUntilValid(resolve));
  return server;
}

module.exports = { serveAddIn };
