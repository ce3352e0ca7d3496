import { within } from "../sheet/area";
import type { Chart } from "../sheet/workbook";
import { rangeOf } from "./run";

const MAX_SERIES_NAME = 255;

export function addChart(context: Excel.RequestContext, { title, xTitle, yTitle, series, area }: Chart): void {
  // Excel guesses the series from the source. One column of numbers makes exactly one.
  const seed = rangeOf(context, within(series[0].y, 0, 0, series[0].y.rows, 1));
  const chart = context.workbook.worksheets.getItem(area.sheet).charts.add("XYScatterLines", seed, "Columns");
  series.forEach(({ name: fullName, x, y }, k) => {
    const name = fullName.slice(0, MAX_SERIES_NAME);
    const line = k === 0 ? chart.series.getItemAt(0) : chart.series.add(name);
    line.name = name;
    line.setValues(rangeOf(context, y));
    line.setXAxisValues(rangeOf(context, x));
  });
  chart.title.text = title;
  chart.axes.categoryAxis.title.text = xTitle;
  chart.axes.valueAxis.title.text = yTitle;
  chart.legend.position = "Bottom";
  chart.legend.visible = series.length > 1;
  const corner = within(area, area.rows - 1, area.columns - 1);
  chart.setPosition(rangeOf(context, within(area, 0, 0)), rangeOf(context, corner));
}
