const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const MetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const { IgnorePlugin } = require("webpack");
const { common } = require("./scripts/bundle/common");
const { acceptErrorCells, licenceNotices } = require("./scripts/bundle/plugins");

/** The add-in's own files. They refer to each other by relative address, so they work from any folder of any site. */
module.exports = (_env, { mode = "production" } = {}) => ({
  ...common("add-in", mode, __filename),
  // Source maps by `eval` would break the content security policy.
  devtool: mode === "development" && "cheap-module-source-map",
  // The manifest names taskpane.js. The other scripts change their names with their contents, to get past caches.
  entry: { taskpane: "./src/taskpane/index.tsx" },
  output: {
    path: path.join(__dirname, "site"),
    chunkFilename: "[name].[contenthash:8].js",
    assetModuleFilename: "[name].[contenthash:8][ext]",
  },
  plugins: [
    // HiGHS imports Node's modules only when it runs in Node.
    new IgnorePlugin({ resourceRegExp: /^node:/, contextRegExp: /node_modules[\\/]highs/ }),
    new HtmlPlugin({ template: "src/taskpane/taskpane.html", filename: "taskpane.html", hash: true }),
    new MetadataPlugin({ input: path.join(__dirname, "src/functions/functions.ts"), output: "functions.json" }),
    new CopyPlugin({ patterns: ["assets/*.png"] }),
    acceptErrorCells("functions.json"),
    licenceNotices("licences.txt"),
  ],
});
