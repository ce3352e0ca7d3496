// A native XY chart: its own part, and the frame that pins it to a sheet's drawing.
import { escapeXML } from "@borgar/simple-xml";
import { address, type Area } from "../../sheet/area";
import type { CellValue, Chart } from "../../sheet/workbook";
import type { Package } from "./package";
import { parsePart } from "./xml";

// Told apart by people with any common colour blindness. A workbook need not have a theme to take colours from.
const SERIES_COLOURS = ["0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9"];
const GRID_COLOUR = "D9D9D9";
const [X_AXIS, Y_AXIS] = [1, 2];
const POINT = 12_700;

/** `read` gives the cells of an area, which the chart keeps a copy of for viewers that do not calculate. */
export function addChart(parts: Package, drawing: string, chart: Chart, read: (area: Area) => CellValue[]): void {
  const { id } = parts.add(drawing, "chart", "xl/charts/chart#.xml", chartPart(parts, chart, read));
  const root = parts.edit(drawing);
  const shapes = root.getElementsByTagName("cNvPr").map((shape) => Number(shape.getAttribute("id")));
  root.appendChild(parsePart(frame(parts, chart, id, Math.max(1, ...shapes) + 1), drawing));
}

function namespaces(parts: Package): string {
  const [c, a] = [parts.namespace("drawingml/chart"), parts.namespace("drawingml/main")];
  return `xmlns:c="${c}" xmlns:a="${a}" xmlns:r="${parts.namespace("officeDocument/relationships")}"`;
}

function compact(xml: string): string {
  return xml.replace(/>\n\s*</g, "><");
}

function frame(parts: Package, { area, title }: Chart, relation: string, shape: number): string {
  const corner = (row: number, column: number) =>
    `<xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff>`;
  return compact(`<xdr:twoCellAnchor xmlns:xdr="${parts.namespace("drawingml/spreadsheetDrawing")}" ${namespaces(parts)}>
    <xdr:from>${corner(area.row, area.column)}</xdr:from>
    <xdr:to>${corner(area.row + area.rows, area.column + area.columns)}</xdr:to>
    <xdr:graphicFrame macro="">
      <xdr:nvGraphicFramePr>
        <xdr:cNvPr id="${shape}" name="Chart ${shape}" descr="${escapeXML(title, true)}"/><xdr:cNvGraphicFramePr/>
      </xdr:nvGraphicFramePr>
      <xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>
      <a:graphic>
        <a:graphicData uri="${parts.namespace("drawingml/chart")}"><c:chart r:id="${relation}"/></a:graphicData>
      </a:graphic>
    </xdr:graphicFrame>
    <xdr:clientData/>
  </xdr:twoCellAnchor>`);
}

function chartPart(parts: Package, chart: Chart, read: (area: Area) => CellValue[]): string {
  const series = chart.series.map(({ name, x, y }, k) => {
    const colour = SERIES_COLOURS[k % SERIES_COLOURS.length];
    return `<c:ser>
      <c:idx val="${k}"/><c:order val="${k}"/>
      <c:tx><c:v>${escapeXML(name)}</c:v></c:tx>
      <c:spPr>${line(colour, 2)}</c:spPr>
      <c:marker><c:symbol val="circle"/><c:size val="6"/><c:spPr>${solid(colour)}${line(colour, 1)}</c:spPr></c:marker>
      <c:xVal>${numbers(x, read(x))}</c:xVal>
      <c:yVal>${numbers(y, read(y))}</c:yVal>
      <c:smooth val="0"/>
    </c:ser>`;
  });
  return compact(`<c:chartSpace ${namespaces(parts)}>
    <c:roundedCorners val="0"/>
    <c:chart>
      ${heading(chart.title, 12)}
      <c:autoTitleDeleted val="0"/>
      <c:plotArea>
        <c:scatterChart>
          <c:scatterStyle val="lineMarker"/><c:varyColors val="0"/>${series.join("")}
          <c:axId val="${X_AXIS}"/><c:axId val="${Y_AXIS}"/>
        </c:scatterChart>
        ${axis(X_AXIS, Y_AXIS, "b", chart.xTitle)}
        ${axis(Y_AXIS, X_AXIS, "l", chart.yTitle)}
      </c:plotArea>
      <c:legend><c:legendPos val="b"/><c:overlay val="0"/></c:legend>
      <c:plotVisOnly val="1"/>
    </c:chart>
    <c:spPr>${solid("FFFFFF")}${line(GRID_COLOUR, 0.75)}</c:spPr>
  </c:chartSpace>`);
}

function numbers(area: Area, cells: readonly CellValue[]): string {
  const points = cells.map((cell, k) => (typeof cell === "number" ? `<c:pt idx="${k}"><c:v>${cell}</c:v></c:pt>` : ""));
  return `<c:numRef>
    <c:f>${escapeXML(address(area, "$"))}</c:f>
    <c:numCache><c:formatCode>General</c:formatCode><c:ptCount val="${cells.length}"/>${points.join("")}</c:numCache>
  </c:numRef>`;
}

function axis(id: number, crosses: number, side: "b" | "l", title: string): string {
  return `<c:valAx>
    <c:axId val="${id}"/><c:scaling><c:orientation val="minMax"/></c:scaling>
    <c:delete val="0"/><c:axPos val="${side}"/>
    <c:majorGridlines><c:spPr>${line(GRID_COLOUR, 0.75)}</c:spPr></c:majorGridlines>
    ${heading(title, 10)}
    <c:numFmt formatCode="General" sourceLinked="0"/>
    <c:majorTickMark val="out"/><c:minorTickMark val="none"/><c:tickLblPos val="low"/>
    <c:crossAx val="${crosses}"/><c:crosses val="autoZero"/><c:crossBetween val="midCat"/>
  </c:valAx>`;
}

function heading(text: string, points: number): string {
  const run = `<a:r><a:rPr sz="${100 * points}" b="0"/><a:t>${escapeXML(text)}</a:t></a:r>`;
  return `<c:title><c:tx><c:rich><a:bodyPr/><a:p>${run}</a:p></c:rich></c:tx><c:overlay val="0"/></c:title>`;
}

function solid(colour: string): string {
  return `<a:solidFill><a:srgbClr val="${colour}"/></a:solidFill>`;
}

function line(colour: string, points: number): string {
  return `<a:ln w="${points * POINT}">${solid(colour)}</a:ln>`;
}
