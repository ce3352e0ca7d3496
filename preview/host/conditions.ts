import type { Outline } from "../../src/sheet/workbook";

export const NEWEST_API = "1.20";

export const THEMES = {
  light: { bodyBackgroundColor: "#FFFFFF", bodyForegroundColor: "#242424", isDarkTheme: false },
  dark: { bodyBackgroundColor: "#262626", bodyForegroundColor: "#F0F0F0", isDarkTheme: true },
  "high-contrast": { bodyBackgroundColor: "#000000", bodyForegroundColor: "#FFFFFF", isDarkTheme: true },
};

/** Which Excel the host plays, and what goes wrong in it. */
export interface Conditions {
  /** The newest ExcelApi set that is supported. */
  api: string;
  theme: keyof typeof THEMES;
  culture: NonNullable<Outline["culture"]>;
  /** The grid always calculates. When this is set, reads after a write are refused until the add-in calculates. */
  manualCalculation: boolean;
  /** Plays a user who is typing in a cell. Really typing in the grid has the same effect. */
  editingCell: boolean;
  /** Refuses every write in an undo group, as Excel does where a call cannot be undone. */
  undoGroupsFail: boolean;
  /** Off, as when another add-in has set `runtime.enableEvents` to false. */
  raisesEvents: boolean;
  /** After `after` more writes of cells have been made, the next `times` fail. */
  writeFailure: { after: number; times: number } | null;
}

export function usualConditions(api = NEWEST_API): Conditions {
  return {
    api,
    theme: "light",
    culture: { decimal: ".", thousands: "," },
    manualCalculation: false,
    editingCell: false,
    undoGroupsFail: false,
    raisesEvents: true,
    writeFailure: null,
  };
}

/** Versions are not decimals: 1.20 comes after 1.9. */
export function isSetSupported({ api }: Conditions, name: string, version: string | number = "1.1"): boolean {
  const sets: Record<string, string | undefined> = {
    excelapi: api,
    sharedruntime: "1.1",
    customfunctionsruntime: "1.3",
    delayforcelledit: "1.1",
  };
  const newest = sets[name.toLowerCase()];
  return newest !== undefined && String(version).localeCompare(newest, "en", { numeric: true }) <= 0;
}
