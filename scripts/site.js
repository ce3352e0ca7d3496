// Builds site/, the static folder to publish at an HTTPS address.
const path = require("node:path");
const { ROOT } = require("./bundle/folders");
const { siteAddress } = require("./bundle/manifest");
const { buildSite } = require("./bundle/site");
const { run } = require("./run");

run(async () => {
  const [given, ...others] = process.argv.slice(2);
  if (!given || others.length > 0) throw new Error("Give one address, as in: npm run site -- https://example.org/lfp/");
  const address = siteAddress(given);
  console.log("Building the add-in…");
  await buildSite(address, path.join(ROOT, "site"));
  console.log(`Publish the folder site/ at ${address}\nUsers then install ${address}manifest.xml`);
});
