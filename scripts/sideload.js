// Serves the add-in at manifest.xml's address, opens it in Excel, and takes it out again at Ctrl+C.
const { AppType, startDebugging, stopDebugging } = require("office-addin-debugging");
const { getHttpsServerOptions } = require("office-addin-dev-certs");
const { serveAddIn } = require("./bundle/dev-server");
const { DEVELOPMENT, MANIFEST } = require("./bundle/manifest");
const { run } = require("./run");

run(async () => {
  console.log("Excel loads add-ins only over HTTPS, so you may be asked to trust a certificate for localhost.");
  await serveAddIn(await getHttpsServerOptions());
  process.once("SIGINT", () => run(() => stopDebugging(MANIFEST).then(() => process.exit())));
  try {
    await startDebugging(MANIFEST, { appType: AppType.Desktop, app: "excel", enableDebugging: false });
  } catch (error) {
    throw new Error(`${error.message}\nWithout Excel, use: npm run preview`, { cause: error });
  }
  console.log(`Click LFP Solver on Excel's Home tab. It is served from ${DEVELOPMENT} (Ctrl+C stops it)`);
});
