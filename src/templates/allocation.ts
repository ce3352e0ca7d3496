import { ONE_PLACE, TWO_PLACES } from "./draft";
import { drawPlanTable } from "./plan-table";
import type { Template } from "./template";

export const ALLOCATION: Template = {
  id: "allocation",
  title: "Fair allocation",
  description: "Share out work so that the worst-off team does as well as it can.",
  sheet: "Allocation",
  draw: (draft) =>
    drawPlanTable(draft, {
      heading: "Fair allocation: the best pay per hour for the worst-off team",
      story: "Example with invented figures: three delivery teams share a week's town and rural freight, in tonnes.",
      howTo: [
        "Type your own figures in the yellow cells. Each team has a row of pay and a row of hours, which make its ratio.",
        "Click Solve in the LFP Solver pane. The fairest shares appear in the green cells.",
      ],
      subject: "Work",
      plan: "Tonnes to carry",
      variables: ["Red town", "Red rural", "Blue town", "Blue rural", "Gold town", "Gold rural"],
      best: "Lowest pay per hour",
      ratios: [
        {
          label: "Red pay per hour",
          numerator: { label: "Red pay", rates: [30, 70, 0, 0, 0, 0], fixed: 0 },
          denominator: { label: "Red hours", rates: [1, 3, 0, 0, 0, 0], fixed: 10 },
        },
        {
          label: "Blue pay per hour",
          numerator: { label: "Blue pay", rates: [0, 0, 30, 70, 0, 0], fixed: 0 },
          denominator: { label: "Blue hours", rates: [0, 0, 1.25, 2.5, 0, 0], fixed: 12 },
        },
        {
          label: "Gold pay per hour",
          numerator: { label: "Gold pay", rates: [0, 0, 0, 0, 30, 70], fixed: 0 },
          denominator: { label: "Gold hours", rates: [0, 0, 0, 0, 1.5, 2.25], fixed: 20 },
        },
      ],
      limits: [
        { label: "Town freight", rates: [1, 0, 1, 0, 1, 0], sense: "=", limit: 180 },
        { label: "Rural freight", rates: [0, 1, 0, 1, 0, 1], sense: "=", limit: 80 },
        { label: "Red driving hours", rates: [1, 3, 0, 0, 0, 0], sense: "<=", limit: 120 },
        { label: "Blue driving hours", rates: [0, 0, 1.25, 2.5, 0, 0], sense: "<=", limit: 160 },
        { label: "Gold driving hours", rates: [0, 0, 0, 0, 1.5, 2.25], sense: "<=", limit: 160 },
      ],
      formats: { plan: ONE_PLACE, rates: TWO_PLACES, totals: ONE_PLACE },
    }),
};
