import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import tseslint from "typescript-eslint";

// A folder of src/ imports only from the rows above its own. See docs/architecture.md.
const LAYERS = [
  ["simplex"],
  ["fractional"],
  ["sheet"],
  ["templates"],
  ["excel", "files", "threads", "worker"],
  ["taskpane", "functions", "cli"],
];
const USES_NODE = ["files", "threads", "cli"];
const USES_BROWSER = ["excel", "worker", "taskpane", "functions"];

function layerRules(folder, row) {
  const forbidden = LAYERS.slice(row)
    .flat()
    .filter((other) => other !== folder);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join("|")})(/|$)`,
      message: "A folder imports only from the layers above its own.",
    },
    {
      regex: "^(\\.\\./)+(preview|bench|test)/",
      message: "Nothing under src/ knows about the preview, benchmarks or tests.",
    },
    ...(USES_NODE.includes(folder) ? [] : [{ group: ["node:*"], message: "This folder also runs in a browser." }]),
  ];
  const hidden = [
    ...(USES_BROWSER.includes(folder) ? [] : ["Excel", "Office", "OfficeExtension", "window", "document"]),
    ...(USES_NODE.includes(folder) ? [] : ["process", "Buffer"]),
  ];
  return {
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-globals": ["error", ...hidden] },
  };
}

export default tseslint.config(
  { ignores: ["dist/", "build/", "site/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["src/**/*.{ts,tsx}", "preview/**/*.{ts,tsx}", "bench/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  { files: ["src/taskpane/**"], ...reactHooks.configs.flat.recommended },
  {
    files: ["src/{excel,taskpane,functions}/**"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"])),
  },
  LAYERS.flatMap((folders, row) => folders.map((folder) => layerRules(folder, row))),
);
