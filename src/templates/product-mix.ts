import { TWO_PLACES } from "./draft";
import { drawPlanTable } from "./plan-table";
import type { Template } from "./template";

export const PRODUCT_MIX: Template = {
  id: "product-mix",
  title: "Product mix",
  description: "Choose how much of each product to make from limited resources.",
  sheet: "Product mix",
  draw: (draft) =>
    drawPlanTable(draft, {
      heading: "Product mix: the most profit per cost",
      story: "Example: a workshop makes three products. Figures: F. Hanum, Pemrograman Fraksional Linear.",
      howTo: [
        "Type your own figures in the yellow cells: what one batch of each product earns, costs and uses.",
        "Click Solve in the LFP Solver pane. The best mix appears in the green cells.",
      ],
      subject: "Products",
      plan: "Batches to make",
      variables: ["Chairs", "Tables", "Shelves"],
      best: "Best profit per cost",
      ratios: [
        {
          label: "Profit per cost",
          numerator: { label: "Profit", rates: [8, 9, 4], fixed: 4 },
          denominator: { label: "Cost", rates: [2, 3, 2], fixed: 7 },
        },
      ],
      limits: [
        { label: "Wood", rates: [1, 1, 2], sense: "<=", limit: 3 },
        { label: "Labour", rates: [2, 1, 4], sense: "<=", limit: 4 },
        { label: "Paint", rates: [5, 3, 1], sense: "<=", limit: 15 },
      ],
      showsLog: true,
      formats: { plan: TWO_PLACES, rates: TWO_PLACES, totals: TWO_PLACES },
    }),
};
