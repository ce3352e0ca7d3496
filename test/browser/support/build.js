// Jest runs this once, and only if a browser test is to run. LFP_PREBUILT=1 keeps the last build.
const { execFileSync } = require("node:child_process");

module.exports = () => {
  if (process.env.LFP_PREBUILT) return;
  // In a process of its own, since jest would pass every file that webpack loads through its transformer.
  const script = `require(${JSON.stringify(require.resolve("../../../scripts/bundle/preview"))}).buildPreview()`;
  execFileSync(process.execPath, ["--eval", script], { stdio: "inherit" });
};
