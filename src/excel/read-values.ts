import type { Area } from "../sheet/area";
import type { CellValue, Grid } from "../sheet/workbook";
import { assemble, loadBlocks, type Block } from "./load-blocks";

type Raw = string | number | boolean;

export async function readValues(context: Excel.RequestContext, areas: readonly Area[]): Promise<Grid[]> {
  const blocks = await loadBlocks(context, areas, "values");
  const types = await loadTypes(context, blocks.filter(mayHoldErrors));
  return assemble(areas, blocks, (block) => {
    const blockTypes = types.get(block);
    return rawValues(block).map((row, i) => cellValues(row, blockTypes?.[i]));
  });
}

function rawValues({ range }: Block): Grid<Raw> {
  return range.values;
}

/** Types weigh more than most values, so they are fetched only where "#N/A" could be an error or a text. */
function mayHoldErrors(block: Block): boolean {
  return rawValues(block).some((row) => row.some(looksLikeError));
}

function looksLikeError(raw: Raw): raw is string {
  return typeof raw === "string" && raw.startsWith("#");
}

async function loadTypes(context: Excel.RequestContext, blocks: Block[]): Promise<Map<Block, Grid<string>>> {
  const areas = blocks.map(({ area }) => area);
  const grids = assemble(areas, await loadBlocks(context, areas, "valueTypes"), ({ range }) => range.valueTypes);
  return new Map(blocks.map((block, k) => [block, grids[k]]));
}

/** Most rows of a large model need no change, and are not copied. */
function cellValues(row: Raw[], types: string[] | undefined): CellValue[] {
  return types || row.includes("") ? row.map((raw, j) => cellValue(raw, types?.[j])) : row;
}

function cellValue(raw: Raw, type: string | undefined): CellValue {
  if (raw === "") return null;
  // A picture or a linked data type also reads as "#VALUE!", with the type "RichValue".
  return looksLikeError(raw) && type !== "String" ? { error: raw } : raw;
}
