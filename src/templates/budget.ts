import { TWO_PLACES, WHOLE } from "./draft";
import { drawPlanTable } from "./plan-table";
import type { Template } from "./template";

export const BUDGET: Template = {
  id: "budget",
  title: "Budget",
  description: "Split a budget between channels for the best return on spend.",
  sheet: "Budget",
  draw: (draft) =>
    drawPlanTable(draft, {
      heading: "Budget: the best return on spend",
      story:
        "Example with invented figures: a garden centre splits its advertising budget, and pays an agency a fixed fee.",
      howTo: [
        "Type your own figures in the yellow cells: what 1 spent on each channel brings in, and what it costs with fees.",
        "Click Solve in the LFP Solver pane. The best split appears in the green cells.",
      ],
      subject: "Channels",
      plan: "Amount to book",
      variables: ["Search", "Social", "Email", "Radio", "Print"],
      best: "Best return on spend",
      ratios: [
        {
          label: "Return on spend",
          numerator: { label: "Return", rates: [4.2, 3.4, 6, 2.6, 1.9], fixed: 0 },
          denominator: { label: "Spend", rates: [1.1, 1.1, 1, 1.15, 1.05], fixed: 8000 },
        },
      ],
      lower: { label: "Already committed", values: [5000, 5000, 0, 0, 4000] },
      upper: { label: "Most that is useful", values: [35_000, 30_000, 8000, 25_000, 20_000] },
      limits: [
        { label: "Budget", rates: [1.1, 1.1, 1, 1.15, 1.05], sense: "<=", limit: 100_000 },
        { label: "Online bookings", rates: [1, 1, 1, 0, 0], sense: "<=", limit: 60_000 },
        { label: "New customers", rates: [0.02, 0.03, 0.005, 0.025, 0.01], sense: ">=", limit: 1540 },
      ],
      formats: { plan: WHOLE, rates: TWO_PLACES, totals: WHOLE },
    }),
};
