// Fluent's index of icons is 19 MB of source, and parsing it would take much of the build. Each icon has a file too.
const fs = require("node:fs");
const path = require("node:path");

const PACKAGE = "@fluentui/react-icons";
const ICON_FILES = path.join(require("./folders").ROOT, "node_modules", PACKAGE, "lib/atoms/svg");
const HELPERS = {
  IconDirectionContextProvider: "providers",
  bundleIcon: "utils",
  iconFilledClassName: "utils",
  iconRegularClassName: "utils",
};

/** Where an export can be imported from. Whatever is not recognised stays with the index. */
function home(name) {
  if (Object.hasOwn(HELPERS, name)) return `${PACKAGE}/${HELPERS[name]}`;
  const family = name
    .replace(/(\d\d)?(Filled|Regular)$/, "")
    .replace(/\B(?=[A-Z])/g, "-")
    .toLowerCase();
  const file = path.join(ICON_FILES, `${family}.js`);
  return fs.existsSync(file) && fs.readFileSync(file, "utf8").includes(` ${name} `)
    ? `${PACKAGE}/svg/${family}`
    : PACKAGE;
}

module.exports = (source) =>
  source.replace(/import \{([^}]+)\} from ["']@fluentui\/react-icons["'];/g, (_, list) =>
    list
      .split(",")
      .map((specifier) => specifier.trim())
      .filter(Boolean)
      .map((specifier) => `import { ${specifier} } from "${home(specifier.split(" ")[0])}";`)
      .join(" "),
  );
