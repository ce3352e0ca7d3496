import {
  createDarkTheme,
  createHighContrastTheme,
  createLightTheme,
  type BrandVariants,
  type Theme,
} from "@fluentui/react-components";
import type { OfficeTheme } from "../excel/theme";

/** Shades around Excel's green, which is at 80. */
const GREEN: BrandVariants = {
  10: "#03160b",
  20: "#052912",
  30: "#063418",
  40: "#094624",
  50: "#0a5325",
  60: "#0c5f32",
  70: "#0f703b",
  80: "#107c41",
  90: "#218d51",
  100: "#37a660",
  110: "#55b17e",
  120: "#60bd82",
  130: "#86d0a3",
  140: "#a0d8b9",
  150: "#caead8",
  160: "#e9f6ee",
};

export const THEMES: Record<OfficeTheme, Theme> = {
  light: createLightTheme(GREEN),
  dark: createDarkTheme(GREEN),
  "high-contrast": createHighContrastTheme(),
};
