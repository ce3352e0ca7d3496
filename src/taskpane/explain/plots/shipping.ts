import * as Plot from "@observablehq/plot";
import { ACCENT, CHARACTER, compact, draw, shorten } from "./frame";

interface Route {
  source: number;
  destination: number;
  quantity: number;
}

interface Data {
  sources: readonly string[];
  destinations: readonly string[];
  /** The largest first. */
  routes: readonly Route[];
}

const TALLEST = 420;
const ROW = 28;
const LINE = 13;
const LONGEST_LABEL = 14;
// More cells than this are too small to outline.
const MOST_CELLS = 900;

export function drawShipping({ sources, destinations, routes }: Data, width: number): Element {
  const room = (names: readonly string[]) =>
    8 + CHARACTER * Math.min(LONGEST_LABEL, Math.max(...names.map((name) => name.length)));
  const marginLeft = room(sources);
  const column = (width - marginLeft) / destinations.length;
  const row = Math.min(ROW, TALLEST / sources.length);
  const upright = column < room(destinations) - 8;
  const marginTop = upright ? room(destinations) : 20;

  const text = ({ quantity }: Route) => compact(quantity, 3);
  const numbered = row >= LINE && routes.every((route) => CHARACTER * text(route).length + 2 <= column);
  // Numbers need a paler shade behind them, to keep their contrast.
  const [palest, deepest] = numbered ? [0.1, 0.45] : [0.35, 1];
  const at = { x: "destination", y: "source" };
  const grid =
    sources.length * destinations.length <= MOST_CELLS
      ? sources.flatMap((_, source) => destinations.map((__, destination) => ({ source, destination })))
      : [];
  return draw({
    width,
    height: marginTop + row * sources.length + 1,
    marginLeft,
    marginTop,
    marginRight: 1,
    marginBottom: 1,
    x: { ...bandAxis(destinations, column), axis: "top", tickRotate: upright ? -90 : 0 },
    y: bandAxis(sources, row),
    opacity: { domain: [0, routes[0].quantity], range: [palest, deepest] },
    marks: [
      Plot.frame({ strokeOpacity: 0.4 }),
      Plot.cell(grid, { ...at, stroke: "currentColor", strokeOpacity: 0.08 }),
      // A route stays visible even where its column is under a pixel wide.
      Plot.cell(routes, { ...at, fill: ACCENT, fillOpacity: "quantity", inset: column < 3 ? -0.75 : 0 }),
      Plot.text(numbered ? routes : [], { ...at, text, fontWeight: 600 }),
    ],
  });
}

/** Names as many bands as there is room for. */
function bandAxis(names: readonly string[], band: number): Plot.ScaleOptions {
  const domain = names.map((_, k) => k);
  const ticks = domain.filter((k) => k % Math.ceil(LINE / band) === 0);
  const tickFormat = (k: number) => shorten(names[k], LONGEST_LABEL);
  return {
    type: "band",
    domain,
    ticks,
    tickFormat,
    tickSize: 0,
    tickPadding: 5,
    padding: 0,
    round: false,
    label: null,
  };
}
