import { within, type Area } from "../sheet/area";
import { InputError } from "../sheet/fault";
import { drawGoalAndResult, FIRST_ROW, liveRatio, RATIO_FORMAT, rowOf, sum, total, WHOLE, type Draft } from "./draft";
import type { Template, TransportSize } from "./template";

// At this size both ways, the model has the most variables that a sheet may hold.
export const MAX_TRANSPORT_SIDE = 1000;

interface Network {
  readonly story: string;
  readonly sources: string[];
  readonly destinations: string[];
  readonly profit: number[][];
  readonly cost: number[][];
  readonly supply: number[];
  readonly demand: number[];
}

const POWER_GRID: Network = {
  story:
    "Example: three substations supply four cities, in million kWh. Data: E. Bajalinov (2003), by way of F. Hanum.",
  sources: numbered("Substation", 3),
  destinations: numbered("City", 4),
  profit: [
    [5, 4, 4, 3],
    [6, 2, 3, 4],
    [10, 5, 6, 2],
  ],
  cost: [
    [8, 6, 10, 9],
    [9, 12, 13, 7],
    [14, 9, 16, 5],
  ],
  supply: [35, 50, 40],
  demand: [45, 20, 30, 30],
};

const USUAL_SIZE = { sources: POWER_GRID.sources.length, destinations: POWER_GRID.destinations.length };

export const TRANSPORT: Template = {
  id: "transport",
  title: "Transport",
  description: "Ship from sources to destinations for the most profit per cost.",
  sheet: "Transport",
  size: USUAL_SIZE,
  draw(draft, size = USUAL_SIZE) {
    const usual = size.sources === USUAL_SIZE.sources && size.destinations === USUAL_SIZE.destinations;
    drawNetwork(draft, usual ? POWER_GRID : inventNetwork(size));
  },
};

function numbered(word: string, count: number): string[] {
  return Array.from({ length: count }, (_, k) => `${word} ${k + 1}`);
}

/** Figures to type over. Supply covers demand, so the sheet can be solved as it comes. */
function inventNetwork(size: TransportSize): Network {
  for (const [word, count] of Object.entries(size)) {
    if (!Number.isInteger(count) || count < 1 || count > MAX_TRANSPORT_SIDE) {
      throw new InputError(`The number of ${word} must be a whole number from 1 to ${MAX_TRANSPORT_SIDE}.`);
    }
  }
  const sources = numbered("Source", size.sources);
  const destinations = numbered("Destination", size.destinations);
  const table = (least: number, spread: number) =>
    sources.map((_, i) => destinations.map((_, j) => least + ((((i + 3) * (j + 7) * 7919 + i * i) % 1009) % spread)));
  const demand = destinations.map((_, j) => 20 + 5 * ((3 * j) % 7));
  const share = Math.ceil(demand.reduce((a, b) => a + b) / size.sources);
  return {
    story: "Example with invented figures: sources supply destinations, and each route has a profit and a cost.",
    sources,
    destinations,
    profit: table(2, 9),
    cost: table(5, 13),
    supply: sources.map((_, i) => share + 5 * (i % 3)),
    demand,
  };
}

function drawNetwork(draft: Draft, network: Network): void {
  const { sources, destinations } = network;
  draft.introduce("Transport: the most profit per cost", network.story, [
    "Type your own figures in the yellow cells. An x in place of a cost closes that route.",
    "Click Solve in the LFP Solver pane. The best shipping plan appears in the green cells.",
  ]);
  draft.widths(24, Math.max(destinations.length + 1, 5), 14);

  const profitRow = drawGoalAndResult(draft, "Best profit per cost");
  const costRow = profitRow + sources.length + 2;
  drawLabels(draft, profitRow, "Profit per unit", sources, destinations);
  const profit = draft.name("LFP_Numerator", draft.block(profitRow + 1, 1, network.profit, "input"));

  drawLabels(draft, costRow, "Cost per unit", [...sources, "Demand"], [...destinations, "Supply"]);
  const cost = draft.name("LFP_Denominator", draft.block(costRow + 1, 1, network.cost, "input"));
  draft.name("LFP_Supply", draft.down(cost.row, cost.columns + 1, network.supply, "input", WHOLE));
  draft.name("LFP_Demand", draft.across(cost.row + cost.rows, 1, network.demand, "input", WHOLE));

  drawTotals(draft, profit, cost, drawPlan(draft, cost.row + cost.rows + 2, network));
}

function drawLabels(draft: Draft, row: number, title: string, rows: string[], columns: string[]): void {
  draft.headings(row, title, columns);
  draft.down(row + 1, 0, rows, "label");
}

function drawPlan(draft: Draft, row: number, { sources, destinations }: Network): Area {
  drawLabels(draft, row, "Shipping plan", [...sources, "Received"], [...destinations, "Sent"]);
  const plan = draft.style(draft.area(row + 1, 1, sources.length, destinations.length), "output");
  const sent = sources.map((_, i) => sum(rowOf(plan, i)));
  const received = destinations.map((_, j) => sum(within(plan, 0, j, plan.rows, 1)));
  draft.down(plan.row, plan.columns + 1, sent, "total");
  draft.across(plan.row + plan.rows, 1, received, "total");
  return draft.name("LFP_Solution", plan);
}

/** Beside the result, where they are in view however large the tables are. */
function drawTotals(draft: Draft, profit: Area, cost: Area, plan: Area): void {
  const row = FIRST_ROW;
  draft.down(row, 3, ["Total profit", "Total cost", "Profit per cost"], "label");
  const top = draft.cell(row, 4, total(profit, plan), "total", WHOLE);
  const bottom = draft.cell(row + 1, 4, total(cost, plan), "total", WHOLE);
  draft.cell(row + 2, 4, liveRatio(top, bottom, plan), "total", RATIO_FORMAT);
}
