import { WHOLE } from "./draft";
import { drawPlanTable } from "./plan-table";
import type { Template } from "./template";

export const SITES: Template = {
  id: "sites",
  title: "Choosing sites",
  description: "Decide which sites to open, yes or no, for the most customers served per cost.",
  sheet: "Sites",
  draw: (draft) =>
    drawPlanTable(draft, {
      heading: "Choosing sites: the most customers served per cost",
      story: "Example with invented figures: a pharmacy chain picks new shops. Costs are in thousands a year.",
      howTo: [
        "Type your own figures in the yellow cells. Each site is opened in full or not at all.",
        "Click Solve in the LFP Solver pane. A 1 in the green cells means open that site.",
      ],
      subject: "Sites",
      plan: "Open (1 is yes)",
      variables: ["Harbour", "Station", "Market", "Campus", "Hillside", "Airport"],
      best: "Most customers per cost",
      ratios: [
        {
          label: "Customers per cost",
          numerator: { label: "Customers", rates: [5200, 9100, 8400, 4300, 3100, 6800], fixed: 0 },
          denominator: { label: "Cost", rates: [190, 310, 260, 130, 150, 380], fixed: 120 },
        },
      ],
      yesOrNo: true,
      limits: [
        { label: "Budget for shops", rates: [190, 310, 260, 130, 150, 380], sense: "<=", limit: 900 },
        { label: "Pharmacists", rates: [2, 4, 3, 2, 2, 4], sense: "<=", limit: 10 },
        { label: "Shops out of town", rates: [0, 0, 0, 0, 1, 1], sense: ">=", limit: 1 },
        { label: "Station or Market, not both", rates: [0, 1, 1, 0, 0, 0], sense: "<=", limit: 1 },
      ],
      formats: { plan: WHOLE, rates: WHOLE, totals: WHOLE },
    }),
};
