import { address, cellCount, within, type Area } from "../area";
import { InputError } from "../fault";
import { MAX_INPUT_CELLS, MAX_VARIABLES } from "../limits";
import { OUTPUT_ROLES, type Layout, type Role } from "../names/roles";
import { usedPart } from "../outline";
import type { Grid, Outline, Workbook } from "../workbook";
import { Block } from "./block";
import { LABEL_REACH } from "./labels";
import { FAULTS } from "./messages";
import type { Blocks } from "./reading";

/** An input that lies in cells, or is a constant. */
export type Input = { readonly role: Role; readonly name: string } & (
  { readonly area: Area } | { readonly cells: Grid }
);

// Beside a longer range only the nearest line is fetched, so that the neighbours never outweigh the model.
const LONG_SIDE = 10_000;

/** Fetches every input with its neighbouring cells in one call, once the model is known to be within the limits. */
export async function fetchBlocks(
  book: Workbook,
  outline: Outline,
  inputs: readonly Input[],
  layout: Layout,
): Promise<Blocks> {
  checkLimits(outline, inputs, layout);
  // Nothing in the log's old contents matters to the reader.
  const wanted = inputs.map((input) =>
    "area" in input && input.role !== "log" ? withNeighbours(outline, input.area) : null,
  );
  const grids = await book.values(wanted.filter((area) => area !== null));
  const blocks: Blocks = {};
  let next = 0;
  inputs.forEach((input, k) => {
    const [{ role, name }, fetched] = [input, wanted[k]];
    if ("cells" in input) blocks[role] = Block.of({ name, grid: input.cells });
    else if (!fetched) blocks[role] = Block.of({ name, area: input.area, grid: [] });
    else {
      const offset = [fetched.row - input.area.row, fetched.column - input.area.column] as const;
      blocks[role] = Block.of({ name, area: input.area, grid: grids[next++], offset });
    }
  });
  return blocks;
}

function withNeighbours(outline: Outline, area: Area): Area | null {
  const { rows, columns } = usedPart(outline, area) ?? { rows: 0, columns: 0 };
  const [above, below] = columns > LONG_SIDE ? [1, 0] : [LABEL_REACH, 1];
  const [left, right] = rows > LONG_SIDE ? [1, 0] : [LABEL_REACH, 1];
  return usedPart(outline, within(area, -above, -left, area.rows + above + below, area.columns + left + right));
}

function checkLimits(outline: Outline, inputs: readonly Input[], layout: Layout): void {
  const sized = inputs.flatMap((input) => {
    const used = "area" in input && input.role !== "log" && usedPart(outline, input.area);
    return used ? [{ ...input, used, title: `${input.name} (${address(input.area)})` }] : [];
  });
  const numerator = sized.find(({ role }) => role === "numerator");
  if (numerator && leastVariables(numerator.used, layout) > MAX_VARIABLES) {
    throw new InputError([{ message: FAULTS.tooManyVariables(numerator.title), area: numerator.area }]);
  }
  for (const isOutput of [false, true]) {
    const group = sized.filter(({ role }) => OUTPUT_ROLES.includes(role) === isOutput);
    const total = group.reduce((sum, { used }) => sum + cellCount(used), 0);
    if (total <= MAX_INPUT_CELLS) continue;
    const largest = group.reduce((a, b) => (cellCount(b.used) > cellCount(a.used) ? b : a));
    throw new InputError([{ message: FAULTS.tooManyCells(largest.title, total), area: largest.area }]);
  }
}

/** The fewest variables that a numerator of this size has, allowing for a line of labels and for a constant. */
function leastVariables({ rows, columns }: Area, layout: Layout): number {
  return layout === "transport" ? (rows - 1) * (columns - 1) : Math.max(rows, columns) - 2;
}
