import { useMemo } from "react";
import type { Result } from "../../fractional/result";
import type { SheetModel } from "../../sheet/model";
import { indicesWhere } from "../../sheet/numbers";
import { plural } from "../../sheet/wording";
import { TitledTable } from "../components/titled-table";

// A longer plan leaves out its zeros, and a very long one is read on the sheet.
const MOST_WITH_ZEROS = 10;
const MOST_ROWS = 500;

/** The plan, and each ratio if there are several. */
export function PlanView({ model, answer }: { model: SheetModel; answer: Result }) {
  const x = answer.status === "optimal" || answer.status === "stopped" ? answer.x : undefined;
  const plan = useMemo(() => x && planTable(model, x), [model, x]);
  const ratios = answer.status === "optimal" && answer.ratios;
  const rows = ratios && ratios.map((ratio, k) => ({ cells: [model.labels.ratios?.[k] ?? `Ratio ${k + 1}`, ratio] }));
  return (
    <>
      {rows && <TitledTable title="Each ratio" table={{ header: ["Name", "Ratio"], rows }} />}
      {plan && <TitledTable title={answer.status === "optimal" ? "Plan" : "Best plan so far"} {...plan} />}
    </>
  );
}

function planTable(model: SheetModel, x: readonly number[]) {
  const { variables, transport } = model.labels;
  const wanted = indicesWhere(x.length, (j) => x[j] !== 0 || x.length <= MOST_WITH_ZEROS);
  const rows = wanted.slice(0, MOST_ROWS).map((j) => ({ cells: [variables[j], x[j]], area: model.variableCells(j) }));
  const thing = transport ? "route" : "variable";
  const notes = [
    wanted.length < x.length && `${plural(x.length - wanted.length, `${thing} is`, `${thing}s are`)} at zero.`,
    wanted.length > MOST_ROWS &&
      `Only the first ${MOST_ROWS} of ${plural(wanted.length, thing)} are listed here. See the report for more.`,
  ];
  return {
    table: { header: [transport ? "Route" : "Variable", "Amount"], rows },
    note: notes.filter(Boolean).join(" "),
  };
}
