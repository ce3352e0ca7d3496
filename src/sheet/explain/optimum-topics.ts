import { CAVEATS } from "../../fractional/explain/caveats";
import type { Extreme, Range, Sensitivity, Totals, TradeOff } from "../../fractional/explain/explanation";
import { isLinear } from "../describe";
import { indicesWhere } from "../numbers";
import { figure } from "../wording";
import { objectiveName, type Optimum } from "./subject";
import { chooseRows, type Topic, type TopicRow, type TopicTable } from "./topic";

const NO_LIMIT = "no limit";

function rangeCells(range: Range | undefined): (string | number)[] {
  return range ? range.map((end) => end ?? NO_LIMIT) : ["", ""];
}

function ratioCell({ numerator, denominator }: Totals): string | number {
  return denominator === 0 ? "none" : numerator / denominator;
}

export function constraintsTopic(subject: Optimum, { constraints }: Sensitivity): Topic {
  const { model, labels, problem } = subject;
  const { indices, note } = chooseRows(constraints.length, (i) => constraints[i].binding, "those that bind");
  const kinked = constraints.some((row) => row.shadowPriceBelow !== undefined);
  const ranged = constraints.some((row) => row.range);
  const rows = indices.map((i) => {
    const { used, slack, binding, shadowPrice, shadowPriceBelow = shadowPrice, range } = constraints[i];
    const { rhs } = problem.constraints[i];
    const cells = [labels.constraints[i], used, rhs, slack, binding ? "yes" : "no", shadowPrice];
    if (kinked) cells.push(shadowPriceBelow);
    if (ranged) cells.push(...rangeCells(range));
    return { cells, area: model.constraintCells(i) };
  });
  const header = ["Constraint", "Used", "Limit", "Slack", "Binds", "Shadow price"];
  if (kinked) header.push("Price below limit");
  if (ranged) header.push("Lowest limit", "Highest limit");
  const lines = [
    `The shadow price is the change in ${objectiveName(subject)} for each unit added to a limit.`,
    ranged && "From the lowest limit to the highest, the same constraints bind.",
    kinked && "Taking a unit off some limits has a different price from adding one, so both are given.",
  ];
  return {
    id: "constraints",
    title: "What each limit is worth",
    statements: [{ text: lines.filter(Boolean).join(" ") }],
    table: { header, rows, groups: [header.indexOf("Lowest limit")] },
    note,
    replaces: "constraints",
  };
}

export function variablesTopic(subject: Optimum, { variables }: Sensitivity): Topic {
  const { model, labels, problem, result } = subject;
  const { indices, note } = chooseRows(variables.length, (j) => result.x[j] !== 0, "those in the plan");
  const linear = isLinear(subject.model);
  const rows = indices.map((j) => {
    const { reducedCost, numeratorRange, denominatorRange } = variables[j];
    const cells = [labels.variables[j], result.x[j], reducedCost];
    if (!("ratios" in problem)) {
      cells.push(problem.numerator.coefficients[j], ...rangeCells(numeratorRange));
      if (!linear) cells.push(problem.denominator.coefficients[j], ...rangeCells(denominatorRange));
    }
    return { cells, area: model.variableCells(j) };
  });
  const totals = "ratios" in problem ? [] : [labels.numerator, ...(linear ? [] : [labels.denominator])];
  const ranges = totals.flatMap((name) => [`${name} per unit`, `Lowest ${name}`, `Highest ${name}`]);
  const text =
    `The reduced cost is the change in ${objectiveName(subject)} for each unit added to a variable.` +
    (totals.length > 0
      ? " This plan stays best while any one figure per unit stays between its lowest and highest."
      : "");
  return {
    id: "variables",
    title: totals.length > 0 ? "How far each figure can move" : "What each variable is worth",
    statements: [{ text }],
    table: { header: ["Variable", "Value", "Reduced cost", ...ranges], rows, groups: [3, 6] },
    note,
  };
}

export function plansTopic({ model, labels, result }: Optimum, extremes: readonly Extreme[]): Topic {
  const plans = [result, ...extremes.map(({ plan }) => plan)];
  const row = (
    name: string,
    cell: (plan: NonNullable<Extreme["plan"]>) => string | number,
    endless?: Extreme["of"],
  ) => [name, ...plans.map((plan, k) => (plan ? cell(plan) : extremes[k - 1].of === endless ? NO_LIMIT : ""))];
  const used = indicesWhere(result.x.length, (j) => plans.some((plan) => plan && plan.x[j] !== 0));
  const { indices, note } = chooseRows(used.length);
  const rows: TopicRow[] = [
    { cells: row("Ratio", ratioCell) },
    { cells: row(labels.numerator, (plan) => plan.numerator, "numerator") },
    { cells: row(labels.denominator, (plan) => plan.denominator, "denominator") },
    ...indices
      .map((k) => used[k])
      .map((j) => ({ cells: row(labels.variables[j], (plan) => plan.x[j]), area: model.variableCells(j) })),
  ];
  const titles = extremes.map(({ of, aim }) => `${aim === "largest" ? "Largest" : "Smallest"} ${labels[of]}`);
  const unused = used.length < result.x.length ? "Variables that are zero in all these plans are left out." : undefined;
  return {
    id: "plans",
    title: "What the best ratio gives up",
    statements: [],
    table: { header: ["Plan", "Best ratio", ...titles], rows },
    note: note ?? unused,
  };
}

/** The corners to draw. A curve with no end gets one more point, some way along its last line. */
export function curvePoints({ corners, finalSlope }: TradeOff, best: Totals): Totals[] {
  if (finalSlope === undefined) return corners;
  const last = corners[corners.length - 1];
  const denominator = 1.5 * (Math.abs(last.denominator) > Math.abs(best.denominator) ? last : best).denominator;
  return [...corners, { denominator, numerator: last.numerator + finalSlope * (denominator - last.denominator) }];
}

/** Undefined where the denominator is the same in every plan, since there is then nothing to trade. */
export function tradeOffTopic(
  { labels, result }: Optimum,
  tradeOff: TradeOff,
): (Topic & { table: TopicTable }) | undefined {
  const { numerator: top, denominator: bottom } = labels;
  const points = curvePoints(tradeOff, result);
  if (points.length < 2) return undefined;
  const row = (name: string, point: Totals) => ({
    cells: [name, point.denominator, point.numerator, ratioCell(point)],
  });
  const rows = [
    ...points.map((point, k) => row(k < tradeOff.corners.length ? `Corner ${k + 1}` : "And onwards", point)),
    row("Origin", { numerator: 0, denominator: 0 }),
    row("Best ratio", result),
  ];
  const [first, last] = [points[0], points[points.length - 1]].map((point) => figure(point.denominator));

  const end = tradeOff.finalSlope === undefined ? ` to ${last}.` : " without limit.";
  const text =
    `The curve is the best ${top} at each level of ${bottom}. ${bottom} runs from ${first}${end} ` +
    `The line from zero touches it at the best ratio, where ${bottom} is ${figure(result.denominator)} ` +
    `and ${top} is ${figure(result.numerator)}.`;
  const series = [
    { name: `Best ${top}`, x: 1, y: 2, rows: [0, points.length] as const },
    { name: "Best ratio", x: 1, y: 2, rows: [points.length, 2] as const },
  ];
  const title = `${top} against ${bottom}`;
  return {
    id: "trade-off",
    title,
    statements: [{ text }],
    table: { header: ["Point", bottom, top, "Ratio"], rows },
    note: result.caveats?.find((caveat) => caveat === CAVEATS.curveCapped),
    chart: { title, xTitle: bottom, yTitle: top, series },
  };
}
