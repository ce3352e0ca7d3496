import type { Area } from "../../src/sheet/area";
import type { SheetChart } from "../grid/sheet";
import type { Spreadsheet } from "../grid/spreadsheet";

const [WIDTH, HEIGHT] = [440, 220];
const PLOT = { left: 64, right: WIDTH - 16, top: 28, bottom: HEIGHT - 52 };
const COLOURS = ["#156082", "#e97132", "#196b24", "#a02b93"];

/** Draws the active sheet's charts in a strip under the grid, since Univer's core has none of its own. */
export function drawCharts(strip: HTMLElement, book: Spreadsheet): void {
  strip.replaceChildren(...book.active.extras.charts.map((chart) => drawChart(chart, book)));
}

function drawChart({ title, xTitle, yTitle, series }: SheetChart, book: Spreadsheet): SVGElement {
  const cells = (area?: Area) => (area && book.find(area.sheet)?.values(area).flat()) ?? [];
  const lines = series.map(({ x, y }) => {
    const xs = cells(x);
    return cells(y).flatMap((up, k) => {
      const across = xs[k];
      return typeof across === "number" && typeof up === "number" ? [{ across, up }] : [];
    });
  });
  const x = scale(
    lines.flat().map(({ across }) => across),
    PLOT.left,
    PLOT.right,
  );
  const y = scale(
    lines.flat().map(({ up }) => up),
    PLOT.bottom,
    PLOT.top,
  );
  const label = (text: string, at: Record<string, string | number>) =>
    shape("text", { "text-anchor": "middle", ...at }, text);
  const middle = (PLOT.left + PLOT.right) / 2;
  return shape(
    "svg",
    { width: WIDTH, height: HEIGHT, role: "img", "aria-label": title, "font-size": 11 },
    label(title, { x: middle, y: 16, "font-weight": 600 }),
    label(xTitle, { x: middle, y: PLOT.bottom + 26 }),
    label(yTitle, { transform: `translate(14 ${(PLOT.top + PLOT.bottom) / 2}) rotate(-90)` }),
    shape("path", { d: `M${PLOT.left} ${PLOT.top}V${PLOT.bottom}H${PLOT.right}`, fill: "none", stroke: "#888" }),
    ...x.ends.map((end) => label(short(end), { x: x.at(end), y: PLOT.bottom + 13 })),
    ...y.ends.map((end) => label(short(end), { x: PLOT.left - 4, y: y.at(end) + 4, "text-anchor": "end" })),
    ...lines.flatMap((points, k) => {
      const colour = COLOURS[k % COLOURS.length];
      const path = points.map(({ across, up }) => `${x.at(across)},${y.at(up)}`).join(" ");
      return [
        shape("polyline", { points: path, fill: "none", stroke: colour, "stroke-width": 2 }),
        ...points.map(({ across, up }) => shape("circle", { cx: x.at(across), cy: y.at(up), r: 3, fill: colour })),
        label(series[k].name, { x: (WIDTH * (k + 0.5)) / series.length, y: HEIGHT - 8, fill: colour }),
      ];
    }),
  );
}

function scale(values: number[], from: number, to: number) {
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  return { ends: [least, most], at: (value: number) => from + ((value - least) / (most - least || 1)) * (to - from) };
}

function short(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 4 });
}

function shape(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}
