import { cellCount, type Area } from "../sheet/area";
import type { Grid } from "../sheet/workbook";
import { bands, batches, halves } from "./blocks";
import { hasCode, rangeOf } from "./run";

// A number takes at most 25 bytes in a response, so this many stay under 5 MB. Long texts are met by halving.
export const CELLS_PER_READ = 180_000;
// Asking for a range costs as many bytes as this many cells.
const CELLS_PER_RANGE = 30;

/** A loaded part of one of the areas asked for. */
export interface Block {
  /** Which of the areas it belongs to. */
  readonly index: number;
  readonly area: Area;
  readonly range: Excel.Range;
}

type Part = Omit<Block, "range">;

/** Loads properties of many areas in as few syncs as the size of a response allows. */
export async function loadBlocks(
  context: Excel.RequestContext,
  areas: readonly Area[],
  properties: string,
  cells = CELLS_PER_READ,
): Promise<Block[]> {
  const parts = areas.flatMap((whole, index) => bands(whole, cells).map((area) => ({ index, area })));
  const loaded: Block[][] = [];
  for (const batch of batches(parts, ({ area }) => cellCount(area) + CELLS_PER_RANGE, cells)) {
    loaded.push(await loadBatch(context, batch, properties));
  }
  return loaded.flat();
}

async function loadBatch(context: Excel.RequestContext, parts: Part[], properties: string): Promise<Block[]> {
  const blocks = parts.map((part) => ({ ...part, range: rangeOf(context, part.area).load(properties) }));
  try {
    await context.sync();
    return blocks;
  } catch (error) {
    const indivisible = parts.length === 1 && cellCount(parts[0].area) === 1;
    if (indivisible || !hasCode(error, "ResponsePayloadSizeLimitExceeded")) throw error;
    const smaller = parts.length > 1 ? parts : halves(parts[0].area).map((area) => ({ ...parts[0], area }));
    const middle = Math.ceil(smaller.length / 2);
    const first = await loadBatch(context, smaller.slice(0, middle), properties);
    return first.concat(await loadBatch(context, smaller.slice(middle), properties));
  }
}

/** Puts the blocks' grids together again, as one grid for each area. */
export function assemble<T>(areas: readonly Area[], blocks: readonly Block[], gridOf: (block: Block) => Grid<T>) {
  const grids = areas.map((): Grid<T> => []);
  for (const block of blocks) {
    const grid = grids[block.index];
    const top = block.area.row - areas[block.index].row;
    gridOf(block).forEach((row, i) => (grid[top + i] = grid[top + i]?.concat(row) ?? row));
  }
  return grids;
}
