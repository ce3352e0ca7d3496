import { localAddress, type Area } from "../sheet/area";
import { FIRST_ROW, WHOLE, type Draft } from "./draft";
import type { Template } from "./template";

const SCORE_FORMAT = "0.0%";

const INPUTS = ["Staff", "Floor area"];
const OUTPUTS = ["Accounts", "Loans"];
const UNITS = [
  { name: "High Street", inputs: [18, 420], outputs: [5400, 610] },
  { name: "Riverside", inputs: [9, 210], outputs: [3100, 240] },
  { name: "Old Town", inputs: [12, 380], outputs: [2900, 330] },
  { name: "University", inputs: [7, 120], outputs: [2600, 110] },
  { name: "Retail Park", inputs: [14, 260], outputs: [3300, 560] },
  { name: "North Gate", inputs: [11, 300], outputs: [2500, 250] },
  { name: "Docklands", inputs: [16, 340], outputs: [3900, 470] },
  { name: "Westfield", inputs: [8, 240], outputs: [2100, 260] },
  { name: "Station Road", inputs: [13, 230], outputs: [3600, 300] },
  { name: "Lakeside", inputs: [6, 190], outputs: [1300, 140] },
];

export const BRANCHES: Template = {
  id: "branches",
  title: "Branch efficiency",
  description: "Score each branch against the best of the others, and see what it should aim for.",
  sheet: "Branches",
  draw(draft) {
    draft.introduce(
      "Branch efficiency: who does the most with the least",
      "Example with invented figures: ten bank branches use staff and floor area to look after accounts and make loans.",
      [
        "Type your own figures in the yellow cells. To add a branch, insert a row in the middle of the table.",
        "Click Solve in the LFP Solver pane. Scores appear in the green cells; peers and targets on the results sheet.",
      ],
    );
    draft.widths(24, INPUTS.length + OUTPUTS.length + 1, 14);
    draft.choice(FIRST_ROW, "Returns to scale", "LFP_Returns", "constant", ["constant", "variable"]);
    draft.choice(FIRST_ROW + 1, "Orientation", "LFP_Orientation", "input", ["input", "output"]);
    draft.output(FIRST_ROW + 2, "Status", "LFP_Status", "status");
    drawSummary(draft, drawUnits(draft, FIRST_ROW + 4));
  },
};

/** Returns the cells that take the scores. */
function drawUnits(draft: Draft, top: number): Area {
  const row = top + 1;
  const names = UNITS.map((unit) => unit.name);
  const inputs = UNITS.map((unit) => unit.inputs);
  const outputs = UNITS.map((unit) => unit.outputs);
  draft.headings(top, "Branch", [...INPUTS, ...OUTPUTS, "Score"]);
  draft.name("LFP_UnitNames", draft.down(row, 0, names, "label"));
  draft.name("LFP_Inputs", draft.block(row, 1, inputs, "input", WHOLE));
  draft.name("LFP_Outputs", draft.block(row, 1 + INPUTS.length, outputs, "input", WHOLE));
  const scores = draft.area(row, 1 + INPUTS.length + OUTPUTS.length, UNITS.length);
  return draft.name("LFP_Solution", draft.style(scores, "output", SCORE_FORMAT));
}

function drawSummary(draft: Draft, scores: Area): void {
  const range = localAddress(scores);
  const onceScored = (formula: string) => ({ formula: `IF(COUNT(${range})=0,"",${formula})` });
  draft.down(FIRST_ROW, 3, ["Efficient", "Average score", "Lowest score"], "label");
  draft.cell(FIRST_ROW, 4, onceScored(`COUNTIF(${range},1)`), "total", WHOLE);
  draft.down(FIRST_ROW + 1, 4, [onceScored(`AVERAGE(${range})`), onceScored(`MIN(${range})`)], "total", SCORE_FORMAT);
}
