import { intersection } from "../area";
import { upTo } from "../numbers";
import type { Block } from "./block";
import { labelsAbove } from "./labels";
import { NOTES } from "./messages";
import type { Reading } from "./reading";
import { roughValue, showsValue } from "./rough";
import { asRow } from "./vectors";
import { kindOf } from "./words";

const TOTAL_LABEL = /^(grand )?(total|sum)s?( (supply|demand|capacity|available|needed|required))?:?$/i;

/** The supplies, the demands and the tables, without any totals that were caught at their ends. */
export function withoutTotals(reading: Reading, supplies: Block, demands: Block, tables: readonly Block[]) {
  const views = tables.flatMap((table) => [table, table.turn()]);
  const supply = withoutSum(reading, supplies, demands, views);
  const demand = withoutSum(reading, demands, supplies, views);
  if (supply === supplies && demand === demands) return { supply, demand, tables };
  const trim = (view: Block) =>
    isLabelledTotal(reading, view, view.filledColumns - 1) ? view.part(0, 0, view.rows, view.filledColumns - 1) : view;
  return { supply, demand, tables: tables.map((table) => trim(trim(table).turn()).turn()) };
}

/** An amount can equal the sum of the others by chance, so a total must also be labelled, or lie in the corner. */
function withoutSum(reading: Reading, amounts: Block, others: Block, views: readonly Block[]): Block {
  const [row, across] = [asRow(amounts), asRow(others)];
  const last = (row?.filledColumns ?? 0) - 1;
  if (!row || !across || last < 1 || kindOf(row.at(0, last)) !== "number") return amounts;
  const addsUp = (line: Block, count: number) => {
    const total = upTo(count).reduce((sum, j) => sum + roughValue(line.at(0, j)), 0);
    return showsValue(row.at(0, last), total);
  };
  const isAt = (j: number) => {
    const [mine, theirs] = [row.cell(0, last), across.cell(0, j)];
    return row.turned !== across.turned && mine && theirs && intersection(mine, theirs);
  };
  const isLabelled = [row, ...views].some((view) => {
    const lead = view === row ? 0 : row.leadOver(view);
    return lead !== undefined && isLabelledTotal(reading, view, last - lead);
  });
  // The corner may hold the total of either line.
  const corner = [across.filledColumns - 1, across.filledColumns].find(isAt);
  const isTotal = corner === undefined ? isLabelled && addsUp(row, last) : addsUp(row, last) || addsUp(across, corner);
  if (!isTotal) return amounts;
  reading.note(NOTES.totals(row.where(0, last)));
  const kept = row.part(0, 0, 1, last);
  return kept.turned ? kept.turn() : kept;
}

function isLabelledTotal(reading: Reading, view: Block, j: number): boolean {
  return j > 0 && TOTAL_LABEL.test(labelsAbove(reading, view, [j])[0] ?? "");
}
