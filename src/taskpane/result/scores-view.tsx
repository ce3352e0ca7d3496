import { useMemo, useState } from "react";
import type { EfficiencyResult } from "../../fractional/result";
import type { SheetModel } from "../../sheet/model";
import { figure, listed } from "../../sheet/wording";
import { Choice } from "../components/choice";
import { useLayout } from "../components/layout";
import { useSelect } from "../components/selection";
import { TableView } from "../components/table-view";
import { TitledTable } from "../components/titled-table";

const MOST_UNITS = 1000;

/** Every unit's score, weakest first, and the peers and targets of the one that is chosen. */
export function ScoresView({ model, answer: { scores, units } }: { model: SheetModel; answer: EfficiencyResult }) {
  const layout = useLayout();
  const onSelect = useSelect();
  const order = useMemo(() => [...scores.keys()].sort((a, b) => scores[a] - scores[b]).slice(0, MOST_UNITS), [scores]);
  const [place, setPlace] = useState(0);
  const { task, labels } = model;
  if (task.kind !== "efficiency" || !labels.efficiency || order.length === 0) return null;

  const names = labels.efficiency.units;
  const rows = order.map((k) => ({
    cells: [names[k], `${figure(100 * scores[k], 4)}%`],
    area: model.variableCells(k),
  }));
  const note =
    scores.length > MOST_UNITS
      ? `Only the weakest ${figure(MOST_UNITS)} units are listed here. See the report for more.`
      : undefined;
  const unit = order[place];
  const { peers, targets } = units[unit];
  const others = peers
    .filter((peer) => peer.unit !== unit)
    .map((peer) => `${names[peer.unit]} (× ${figure(peer.weight, 3)})`);
  const measures = (["inputs", "outputs"] as const).flatMap((side) =>
    targets[side].map((target, k) => ({
      cells: [labels.efficiency?.[side][k] ?? "", task.units[side][unit][k], target],
    })),
  );
  return (
    <>
      <TitledTable title="Scores, weakest first" table={{ header: ["Unit", "Score"], rows }} note={note} />
      <div className={layout.stack}>
        <h3 className={layout.heading}>Peers and targets</h3>
        <Choice
          label="Unit"
          value={`${place}`}
          options={Object.fromEntries(order.map((k, at) => [at, names[k]]))}
          onChange={(at) => setPlace(Number(at))}
        />
        <p className={layout.text}>
          {others.length > 0
            ? `${names[unit]} is measured against ${listed(others)}.`
            : `No mix of the others does better than ${names[unit]}.`}
        </p>
        <TableView
          title="Targets"
          table={{ header: ["Measure", "Now", "Target"], rows: measures }}
          onSelect={onSelect}
        />
      </div>
    </>
  );
}
