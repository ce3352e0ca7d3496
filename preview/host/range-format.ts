import { BorderStyleTypes, HorizontalAlign, WrapStrategy, type IStyleData } from "@univerjs/presets";
import { within, type Area } from "../../src/sheet/area";
import type { Sheet } from "../grid/sheet";
import type { Host } from "./host";
import { Unmodelled, between, colour, field, flag, invalid, oneOf, text, type HostObject } from "./host-object";

const ALIGNMENTS = { Left: HorizontalAlign.LEFT, Center: HorizontalAlign.CENTER, Right: HorizontalAlign.RIGHT };
const LINES = ["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight", "InsideHorizontal", "InsideVertical"] as const;
const PIXELS_PER_POINT = 4 / 3;
// 255 characters.
const MAX_WIDTH_IN_POINTS = 1343;
const MAX_LIST_LENGTH = 255;

type Restyle = (style: IStyleData, part?: Area) => void;

export function rangeFormat(host: Host, sheet: Sheet, area: Area): HostObject {
  const restyle: Restyle = (style, part = area) => {
    host.allowChange(sheet);
    sheet.setStyle(sheet.shown(part), style);
  };
  return {
    type: "RangeFormat",
    set: {
      HorizontalAlignment: (value) => restyle({ ht: ALIGNMENTS[oneOf(value, ["Left", "Center", "Right"])] }),
      WrapText: (value) => restyle({ tb: flag(value) ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW }),
      ColumnWidth: (value) => {
        host.allowChange(sheet);
        sheet.setWidth(
          within(area, -area.row, 0, 1, area.columns),
          between(value, 0, MAX_WIDTH_IN_POINTS) * PIXELS_PER_POINT,
        );
      },
    },
    to: {
      Font: () => font(restyle),
      Fill: () => ({ type: "RangeFill", set: { Color: (value) => restyle({ bg: { rgb: colour(value) } }) } }),
      Borders: () => ({ type: "RangeBorderCollection", to: { GetItem: (line) => border(restyle, area, line) } }),
    },
  };
}

function font(restyle: Restyle): HostObject {
  return {
    type: "RangeFont",
    set: {
      Bold: (value) => restyle({ bl: Number(flag(value)) }),
      Italic: (value) => restyle({ it: Number(flag(value)) }),
      Size: (value) => restyle({ fs: between(value, 1, 409) }),
      Color: (value) => restyle({ cl: { rgb: colour(value) } }),
    },
  };
}

function border(restyle: Restyle, area: Area, line: unknown): HostObject {
  const { rows, columns } = area;
  const [side, part] = {
    EdgeTop: ["t", within(area, 0, 0, 1, columns)] as const,
    EdgeBottom: ["b", within(area, rows - 1, 0, 1, columns)] as const,
    EdgeLeft: ["l", within(area, 0, 0, rows, 1)] as const,
    EdgeRight: ["r", within(area, 0, columns - 1, rows, 1)] as const,
    InsideHorizontal: ["b", within(area, 0, 0, rows - 1, columns)] as const,
    InsideVertical: ["r", within(area, 0, 0, rows, columns - 1)] as const,
  }[oneOf(line, LINES)];
  return {
    type: "RangeBorder",
    set: {
      // The line is drawn once its colour is known.
      Style: (value) => void oneOf(value, ["Continuous"]),
      Color: (value) => restyle({ bd: { [side]: { s: BorderStyleTypes.THIN, cl: { rgb: colour(value) } } } }, part),
    },
  };
}

export function dataValidation(host: Host, sheet: Sheet, area: Area): HostObject {
  const offer = (choices: string[]) => {
    host.allowChange(sheet);
    sheet.setDropDown(area, choices);
  };
  return {
    type: "DataValidation",
    set: {
      Rule: (rule) => {
        const source = text(field(field(rule, "list"), "source"));
        if (source.startsWith("=")) throw new Unmodelled("a list that comes from a formula");
        if (source.length > MAX_LIST_LENGTH) throw invalid("The list is too long.");
        offer(source.split(","));
      },
      ErrorAlert: (alert) => {
        if (flag(field(alert, "showAlert"))) throw new Unmodelled("alerts about invalid entries");
      },
    },
    call: { Clear: () => offer([]) },
  };
}
