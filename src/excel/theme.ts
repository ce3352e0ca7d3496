export type OfficeTheme = "light" | "dark" | "high-contrast";

const FORCED_COLOURS = "(forced-colors: active)";
const PREFERS_DARK = "(prefers-color-scheme: dark)";

export function officeTheme(): OfficeTheme {
  // Older versions of Excel report no theme, or its colours alone.
  const theme: Partial<Office.OfficeTheme> = Office.context.officeTheme ?? {};
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(theme.bodyBackgroundColor ?? "")?.slice(1) ?? [];
  const brightness = channels.reduce((sum, hex) => sum + parseInt(hex, 16), 0) / (255 * channels.length);
  // Office's own Black theme is a dark grey. Pure black comes from the system's contrast setting.
  if (matchMedia(FORCED_COLOURS).matches || brightness === 0) return "high-contrast";
  return theme.isDarkTheme || brightness < 0.5 ? "dark" : "light";
}

/** Excel has no event for this, so the theme is read again when the system's changes or the pane gains the focus. */
export function onThemeChanged(listener: (theme: OfficeTheme) => void): () => void {
  let theme = officeTheme();
  const check = () => {
    if (theme !== officeTheme()) listener((theme = officeTheme()));
  };
  const sources: [EventTarget, string][] = [
    [matchMedia(FORCED_COLOURS), "change"],
    [matchMedia(PREFERS_DARK), "change"],
    [window, "focus"],
    [document, "visibilitychange"],
  ];
  for (const [source, event] of sources) source.addEventListener(event, check);
  return () => sources.forEach(([source, event]) => source.removeEventListener(event, check));
}
