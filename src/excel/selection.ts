import { address, type Area } from "../sheet/area";
import { InputError } from "../sheet/fault";
import { EXTENT, areaOf, rangeOf, run } from "./run";

/** The selected areas, of which there is at least one. Whole rows and columns come at their full size. */
export function selectedAreas(): Promise<Area[]> {
  return run(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    const ranges = context.workbook.getSelectedRanges().untrack().areas.load(EXTENT);
    await context.sync();
    return ranges.items.map((range) => areaOf(sheet.name, range));
  });
}

/** Shows an area's sheet and selects the area. */
export function select(area: Area): Promise<void> {
  return run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(area.sheet).load("visibility");
    await context.sync();
    if (sheet.visibility !== "Visible") {
      throw new InputError(`${address(area)} is on a hidden sheet. Right-click a sheet's tab and choose Unhide.`);
    }
    sheet.activate();
    rangeOf(context, area).select();
  });
}
