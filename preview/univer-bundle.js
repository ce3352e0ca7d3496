// Univer is large and never changes, so it is bundled once, apart from the rest of the preview.
import "@univerjs/preset-sheets-core/lib/index.css";
import * as core from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import * as presets from "@univerjs/presets";

window.univerModules = {
  "@univerjs/presets": presets,
  "@univerjs/preset-sheets-core": core,
  "@univerjs/preset-sheets-core/locales/en-US": english,
};
