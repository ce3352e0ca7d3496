import { TWO_PLACES, WHOLE } from "./draft";
import { drawPlanTable } from "./plan-table";
import type { Template } from "./template";

export const PRODUCTION: Template = {
  id: "production",
  title: "Production planning",
  description: "Meet firm orders and fill spare capacity for the most profit per cost.",
  sheet: "Production",
  draw: (draft) =>
    drawPlanTable(draft, {
      heading: "Production planning: the most profit per cost",
      story:
        "Example with invented figures: a cycle factory plans a month, with firm orders to meet and overheads to pay.",
      howTo: [
        "Type your own figures in the yellow cells. Overheads go under Fixed: they add to cost and come off profit.",
        "Click Solve in the LFP Solver pane. The best plan appears in the green cells.",
      ],
      subject: "Models",
      plan: "Cycles to build",
      variables: ["City", "Touring", "Cargo", "Folding", "Child"],
      best: "Best profit per cost",
      ratios: [
        {
          label: "Profit per cost",
          numerator: { label: "Profit", rates: [110, 210, 380, 170, 20], fixed: -30_000 },
          denominator: { label: "Cost", rates: [240, 420, 900, 310, 130], fixed: 30_000 },
        },
      ],
      lower: { label: "Firm orders", values: [120, 40, 20, 30, 80] },
      upper: { label: "Most that can be sold", values: [400, 180, 90, 150, 300] },
      limits: [
        { label: "Welding hours", rates: [1.5, 2, 5, 3, 1], sense: "<=", limit: 1395 },
        { label: "Assembly hours", rates: [2, 3, 6, 4, 1], sense: "<=", limit: 1900 },
        { label: "Paint shop hours", rates: [0.5, 1, 1.5, 0.5, 0.5], sense: "<=", limit: 600 },
      ],
      formats: { plan: WHOLE, rates: TWO_PLACES, totals: WHOLE },
    }),
};
