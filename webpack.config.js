const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const MetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { IgnorePlugin } = require("webpack");
const { common } = require("./scripts/bundle/common");
const { acceptErrorCells, licenceNotices } = require("./scripts/bundle/plugins");

const HIGHS = /node_modules[\\/]highs[\\/]/;
const RULES = [
  { test: /\.mjs$/, include: HIGHS, loader: require.resolve("./scripts/bundle/own-address-loader") },
  {
    test: /\.tsx$|@fluentui[\\/].*\.js$/,
    enforce: "post",
    loader: require.resolve("./scripts/bundle/icon-loader"),
  },
];

/** The add-in's own files. They refer to each other by relative address, so they work from any folder of any site. */
module.exports = (_env, { mode = "production" } = {}) => ({
  ...common("add-in", mode, __filename, RULES),
  // Source maps by `eval` would break the content security policy.
  devtool: mode === "development" && "cheap-module-source-map",
  // The manifest names taskpane.js. The other scripts change their names with their contents, to get past caches.
  // The shared runtime has one page, which both shows the pane and registers the cell functions.
  entry: { taskpane: ["./src/functions/functions.ts", "./src/taskpane/index.tsx"] },
  output: {
    path: path.join(__dirname, "site"),
    chunkFilename: "[name].[contenthash:8].js",
    assetModuleFilename: "[name].[contenthash:8][ext]",
  },
  // Webpack's own minifier breaks React: the pane stays blank, with no error.
  optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.terserMinify, extractComments: false })] },
  plugins: [
    // HiGHS imports Node's modules only when it runs in Node.
    new IgnorePlugin({ resourceRegExp: /^node:/, contextRegExp: HIGHS }),
    new HtmlPlugin({ template: "src/taskpane/taskpane.html", filename: "taskpane.html", hash: true }),
    new MetadataPlugin({ input: path.join(__dirname, "src/functions/functions.ts"), output: "functions.json" }),
    new CopyPlugin({ patterns: ["assets/*.png"] }),
    acceptErrorCells("functions.json"),
    licenceNotices("licences.txt"),
  ],
});
