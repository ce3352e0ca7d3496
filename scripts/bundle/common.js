const path = require("node:path");
const webpack = require("webpack");
const { BUILD, ROOT } = require("./folders");

/** What the webpack configurations share. Types are left to `npm run typecheck`. */
function common(name, mode, configFile, rules = []) {
  return {
    name,
    mode,
    context: ROOT,
    devtool: false,
    performance: false,
    cache: {
      type: "filesystem",
      cacheDirectory: path.join(BUILD, "cache"),
      buildDependencies: { config: [configFile] },
    },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        { test: /\.tsx?$/, exclude: /node_modules/, loader: "ts-loader", options: { transpileOnly: true } },
        { test: /\.css$/, use: ["style-loader", "css-loader"] },
        ...rules,
      ],
    },
  };
}

/** Runs webpack once, and rejects with its errors. */
function compile(config) {
  return new Promise((resolve, reject) =>
    webpack(config, (error, stats) => {
      if (error || stats.hasErrors()) reject(error ?? new Error(stats.toString("errors-only")));
      else resolve();
    }),
  );
}

module.exports = { common, compile };
