import { runTask } from "../../src/fractional/run-task";
import { answerSections } from "../../src/sheet/write/report";
import { figuresOf, objectiveText } from "../../src/taskpane/wording";
import { read, workshop } from "../sheet/formulas/sheets";
import { near } from "../support/near";

async function summaryOf(model) {
  const answer = await runTask(model.task);
  const reported = answerSections(model, answer)[0].table.rows.slice(0, -1);
  return { objective: objectiveText(model), figures: figuresOf(model, answer), reported };
}

test("a ratio is shown with its two totals, even if the bottom one is labelled 1", async () => {
  const model = await read(workshop());
  const labels = { ...model.labels, numerator: "Profit", denominator: "1" };
  const figures = [
    ["Ratio", near(2)],
    ["Profit", near(30)],
    ["1", near(15)],
  ];
  expect(await summaryOf({ ...model, labels })).toEqual({ objective: "Profit ÷ 1", figures, reported: figures });
});

test("a linear objective is shown as one total", async () => {
  const model = await read(workshop({}, { objective: "G2" }));
  const figures = [[model.labels.numerator, near(31)]];
  expect(await summaryOf(model)).toEqual({ objective: model.labels.numerator, figures, reported: figures });
});
