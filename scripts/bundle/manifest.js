const fs = require("node:fs");
const path = require("node:path");

const MANIFEST = path.join(__dirname, "../../manifest.xml");
/** Where manifest.xml points: the server that `npm start` runs. */
const DEVELOPMENT = new URL("https://localhost:3000/");

/** The address of a folder on an HTTPS site, with its closing slash. */
function siteAddress(address) {
  const url = URL.canParse(address) ? new URL(address) : null;
  if (url?.protocol !== "https:")
    throw new Error(`Excel loads add-ins only over HTTPS, and "${address}" is not an https:// address.`);
  if (url.username || url.password || url.search || url.hash) {
    throw new Error("Give the address of a folder, with no user name, ? or # in it.");
  }
  return url.origin + url.pathname.replace(/\/?$/, "/");
}

/** manifest.xml for an add-in that is published at `address`. */
function manifestFor(address) {
  const escaped = siteAddress(address).replaceAll("&", "&amp;");
  return fs.readFileSync(MANIFEST, "utf8").replaceAll(DEVELOPMENT.href, () => escaped);
}

module.exports = { DEVELOPMENT, MANIFEST, manifestFor, siteAddress };
