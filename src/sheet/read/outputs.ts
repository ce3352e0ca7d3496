import { address, intersection, type Area } from "../area";
import { isStatusText } from "../describe";
import { EMPTY, LEAVE, type Outputs } from "../model";
import { ALL_ROLES, OUTPUT_ROLES, type Role } from "../names/roles";
import type { Block } from "./block";
import { FAULTS } from "./messages";
import type { Parts } from "./parts";
import type { Reading } from "./reading";
import { kindOf } from "./words";

/** Where the answer goes. Outputs that lie on an input or on each other are faults. */
export function placeOutputs(reading: Reading, solution: Parts["solution"]): Outputs {
  const { objective, status, log } = reading.blocks;
  const areas = {
    solution: solution?.block.area ?? reading.blocks.solution?.area,
    objective: objective && valueCell(objective),
    status: status && valueCell(status),
    log: log?.area,
  };
  checkOverlaps(reading, areas);
  const area = solution?.block.area;
  return { ...areas, solution: area ? [{ area, variables: sparingText(solution) }] : [] };
}

/** The first cell of a range, or the second if the first holds its label. */
function valueCell(block: Block): Area | undefined {
  const first = block.at(0, 0);
  if (block.isSingle || kindOf(first) !== "label" || isStatusText(first)) return block.cell(0, 0);
  return block.columns > 1 ? block.cell(0, 1) : block.cell(1, 0);
}

/** A cell that has no variable loses an old number, but keeps any text. */
function sparingText({ block, variables }: NonNullable<Parts["solution"]>): readonly number[] {
  const upright = block.turned ? block.turn() : block;
  const holdsNumber = (k: number) =>
    typeof upright.at(Math.floor(k / upright.columns), k % upright.columns) === "number";
  return variables.map((variable, k) => (variable === EMPTY && !holdsNumber(k) ? LEAVE : variable));
}

function checkOverlaps(reading: Reading, written: Partial<Record<Role, Area>>): void {
  // The outputs come last among the roles, so each is compared with every input and with the outputs before it.
  for (const role of OUTPUT_ROLES) {
    const [output, area] = [reading.blocks[role], written[role]];
    if (!output || !area) continue;
    for (const earlier of ALL_ROLES.slice(0, ALL_ROLES.indexOf(role))) {
      const other = reading.blocks[earlier];
      const otherArea = written[earlier] ?? other?.area;
      const shared = otherArea && intersection(area, otherArea);
      if (other && shared) reading.fault(FAULTS.overlap(output.title, other.title, address(shared)), output);
    }
  }
}
