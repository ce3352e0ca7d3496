import { generateRandomId } from "@univerjs/presets";
import type { Area } from "../../src/sheet/area";
import type { Sheet, SheetChart } from "../grid/sheet";
import type { Host } from "./host";
import { Unmodelled, flag, found, invalid, oneOf, text, whole, type HostObject } from "./host-object";
import { areaOf } from "./range";

export function charts(host: Host, sheet: Sheet): HostObject {
  const all = () => sheet.extras.charts;
  return {
    type: "ChartCollection",
    to: {
      Add: (type, source, seriesBy) => {
        oneOf(type, ["XYScatterLines"]);
        oneOf(seriesBy, ["Columns"]);
        const y = areaOf(source);
        if (y.columns > 1) throw new Unmodelled("how Excel makes series from several columns");
        host.allowChange(sheet);
        const added = { id: generateRandomId(), title: "", xTitle: "", yTitle: "", series: [{ name: "Series1", y }] };
        sheet.setExtras({ charts: [...all(), added] });
        return chart(host, sheet, added);
      },
      GetItem: (id) => chart(host, sheet, found(all().find((candidate) => candidate.id === id))),
      GetItemAt: (index) => chart(host, sheet, all()[whole(index, 0, all().length - 1)]),
    },
    call: { GetCount: () => all().length },
  };
}

function chart(host: Host, sheet: Sheet, data: SheetChart): HostObject {
  const title = (key: "title" | "xTitle" | "yTitle"): HostObject => ({
    type: "ChartTitle",
    set: { Text: (value) => (data[key] = text(value)) },
  });
  const axis = (key: "xTitle" | "yTitle") => () => ({ type: "ChartAxis", to: { Title: () => title(key) } });
  return {
    type: "Chart",
    id: data.id,
    to: {
      Title: () => title("title"),
      Axes: () => ({ type: "ChartAxes", to: { CategoryAxis: axis("xTitle"), ValueAxis: axis("yTitle") } }),
      Legend: () => ({ type: "ChartLegend", set: { Visible: flag, Position: (value) => oneOf(value, ["Bottom"]) } }),
      Series: () => ({
        type: "ChartSeriesCollection",
        to: {
          GetItemAt: (index) => series(data.series[whole(index, 0, data.series.length - 1)]),
          Add: (name) => series(data.series[data.series.push({ name: seriesName(name) }) - 1]),
        },
      }),
    },
    call: {
      SetPosition: (start, end) => {
        const [first, last] = [areaOf(start), areaOf(end)];
        data.area = { ...first, rows: last.row - first.row + 1, columns: last.column - first.column + 1 };
      },
      Delete: () => {
        host.allowChange(sheet);
        sheet.setExtras({ charts: sheet.extras.charts.filter((other) => other !== data) });
      },
    },
  };
}

function series(data: SheetChart["series"][number]): HostObject {
  return {
    type: "ChartSeries",
    set: { Name: (value) => (data.name = seriesName(value)) },
    call: {
      SetValues: (range) => void (data.y = vector(range)),
      SetXAxisValues: (range) => void (data.x = vector(range)),
    },
  };
}

function seriesName(value: unknown): string {
  if (text(value).length > 255) throw invalid("A series' name has at most 255 characters.");
  return text(value);
}

function vector(range: unknown): Area {
  const area = areaOf(range);
  if (area.rows > 1 && area.columns > 1) throw invalid("A series takes a single row or column.");
  return area;
}
