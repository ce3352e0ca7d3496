import { figure } from "../../../sheet/wording";

import * as Plot from "@observablehq/plot";

// Set by the picture's container, so that a drawing follows the theme without being drawn again.
export const ACCENT = "var(--plot-accent)";
export const PAPER = "var(--plot-paper)";

/** Keeps a label readable where it crosses a line. */
export const HALO = { fill: "currentColor", stroke: PAPER, strokeWidth: 3 };

/** The width of an average character, in pixels. */
export const CHARACTER = 6.2;

/** Keeps the end as well as the start, since that is where "Depot 11" and "Depot 12" differ. */
export function shorten(label: string, characters: number): string {
  return label.length > characters ? `${label.slice(0, characters - 4).trimEnd()}…${label.slice(-3)}` : label;
}

/** Such as "12k". */
export function compact(value: number, digits: number): string {
  return value.toLocaleString("en-GB", { notation: "compact", maximumSignificantDigits: digits });
}

/** An axis with few, short numbers. */
export function axis(label: string, domain: readonly [number, number]): Plot.ScaleOptions {
  const large = domain.some((end) => Math.abs(end) >= 1e4);
  const tickFormat = (value: number) => (large ? compact(value, 7) : figure(value, 7));
  return { label: shorten(label, 40), domain, ticks: 4, tickFormat, labelArrow: "none", grid: true };
}

/** From the least value to the greatest, with a share of that width to spare on each side but a side at zero. */
export function spanOf(values: readonly number[], spare: number): [number, number] {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const room = spare * (high - low || Math.abs(high) || 1);
  return [low === 0 && high > 0 ? 0 : low - room, high === 0 && low < 0 ? 0 : high + room];
}

export const MARGINS = { marginTop: 22, marginRight: 10, marginBottom: 34, marginLeft: 44 };

export function draw(options: Plot.PlotOptions): Element {
  const plot = Plot.plot({ ...MARGINS, ...options });
  // A content security policy refuses an inline style sheet, and the container has all the styles that are needed.
  plot.querySelector("style")?.remove();
  for (const inherited of ["font-family", "font-size"]) plot.removeAttribute(inherited);
  // The caption and the table speak for the drawing.
  plot.setAttribute("aria-hidden", "true");
  return plot;
}
