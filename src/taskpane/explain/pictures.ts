import { type Region, regionOf } from "../../fractional/explain/region";
import { hasWholeVariables } from "../../fractional/integer/whole-variables";
import type { Answer } from "../../fractional/task";
import { isLinear } from "../../sheet/describe";
import { curvePoints, tradeOffTopic } from "../../sheet/explain/optimum-topics";
import { type Subject, subjectOf } from "../../sheet/explain/subject";
import { chooseRows, type TopicTable } from "../../sheet/explain/topic";
import { digitsBetween, someOf } from "../../sheet/explain/words";
import type { SheetModel } from "../../sheet/model";
import { indicesWhere } from "../../sheet/numbers";
import { figure, plural } from "../../sheet/wording";

export interface Picture {
  readonly id: "trade-off" | "region" | "steps" | "shipping";
  readonly title: string;
  /** The caption and the table say all that the drawing does. */
  readonly caption: string;
  readonly table: TopicTable;
  readonly note?: string;
  /** Whether it has a closer view. */
  readonly zooms?: boolean;
  /** Fetches the plotting library, which is large. */
  readonly load: () => Promise<(width: number, zoomed: boolean) => Element>;
}

/** The pictures that suit an answer. */
export function picturesOf(model: SheetModel, answer: Answer): Picture[] {
  const subject = subjectOf(model, answer);
  if (!subject) return [];
  return [tradeOffPicture, shippingPicture, regionPicture, stepsPicture].flatMap((picture) => picture(subject) ?? []);
}

function tradeOffPicture(subject: Subject): Picture | undefined {
  const { labels, result } = subject;
  if (result.status !== "optimal" || !result.tradeOff) return undefined;
  const topic = tradeOffTopic({ ...subject, result }, result.tradeOff);
  if (!topic) return undefined;
  const { title, statements, table, note } = topic;
  const curve = curvePoints(result.tradeOff, result);
  const { corners } = result.tradeOff;
  return {
    id: "trade-off",
    title,
    caption: statements[0].text,
    table,
    note,
    zooms: curve[0].denominator !== 0,
    load: async () => {
      const { drawTradeOff } = await import("./plots/trade-off");
      return (width, zoomed) => drawTradeOff({ curve, corners, best: result, labels }, width, zoomed);
    },
  };
}

function shippingPicture({ model, labels, result }: Subject): Picture | undefined {
  if (!labels.transport || result.status !== "optimal") return undefined;
  const { sources, destinations } = labels.transport;
  const routes = indicesWhere(result.x.length, (j) => result.x[j] > 0)
    .map((j) => ({
      j,
      quantity: result.x[j],
      source: Math.floor(j / destinations.length),
      destination: j % destinations.length,
    }))
    .sort((a, b) => b.quantity - a.quantity);
  if (routes.length === 0) return undefined;
  const { indices, note } = chooseRows(routes.length);
  const rows = indices
    .map((k) => routes[k])
    .map(({ j, source, destination, quantity }) => ({
      cells: [sources[source], destinations[destination], quantity],
      area: model.variableCells(j),
    }));
  const [{ source, destination, quantity }] = routes;
  return {
    id: "shipping",
    title: "Shipping table",
    caption:
      `The plan uses ${figure(routes.length)} of ${figure(result.x.length)} routes. A stronger shade carries more. ` +
      `The largest load is ${figure(quantity)}, from ${sources[source]} to ${destinations[destination]}.`,
    table: { header: ["From", "To", "Quantity"], rows },
    note,
    load: async () => {
      const { drawShipping } = await import("./plots/shipping");
      return (width) => drawShipping({ sources, destinations, routes }, width);
    },
  };
}

function regionPicture({ labels, problem, result }: Subject): Picture | undefined {
  const region = "ratios" in problem ? undefined : regionOf(problem, result);
  if (!region) return undefined;
  const reached = result.status === "optimal";
  const rows = region.corners.map(({ point, ratio }, k) => ({ cells: [`Corner ${k + 1}`, ...point, ratio ?? "none"] }));
  const whole = hasWholeVariables(problem) ? " Only its whole-number points count." : "";
  return {
    id: "region",
    title: "Every possible plan",
    caption: `The shaded area holds the plans that meet every limit.${whole} ${describeRegion(region, reached)}`,
    table: { header: ["Point", ...labels.variables, "Ratio"], rows },
    load: async () => {
      const { drawRegion } = await import("./plots/region");
      return (width) => drawRegion({ region, labels, reached }, width);
    },
  };
}

function describeRegion({ hub, levels, path }: Region, reached: boolean): string {
  const place = (point: readonly number[]) => `(${point.map((value) => figure(value, 4)).join(", ")})`;
  const lines =
    levels.length > 0
      ? `Each labelled line joins plans of equal ratio, and these lines ${hub ? `all meet at ${place(hub)}` : "are parallel"}. `
      : "";
  if (!reached) return `${lines}No plan lies on the boldest line, but plans come ever closer to its ratio.`;
  const [start, ...later] = path.map(place);
  const steps = later.length > 0 ? `The arrows show the steps from ${start} to ${someOf(later)}. ` : "";
  return `${lines}${steps}The best plan is ${later.at(-1) ?? start}.`;
}

function stepsPicture(subject: Subject): Picture | undefined {
  const { result } = subject;
  if (result.log.method !== "dinkelbach" || (result.status !== "optimal" && result.status !== "unattained"))
    return undefined;
  const { steps } = result.log;
  if (steps.length === 0 || isLinear(subject.model)) return undefined;
  const best = result.value;
  const [from, to] = [steps[0].lambda, best].map((ratio) => figure(ratio, digitsBetween(steps[0].lambda, best)));
  const { indices, note } = chooseRows(steps.length);
  const rows = indices.map((k) => ({ cells: [steps[k].k, steps[k].lambda, Math.abs(best - steps[k].lambda)] }));
  return {
    id: "steps",
    title: "How the ratio improved",
    caption:
      steps.length === 1 && from === to
        ? `The first ratio tried, ${to}, proved to be the best.`
        : `Each step looks for a plan that beats the ratio so far. It went from ${from} to ${to} in ${plural(steps.length, "step")}.`,
    table: { header: ["Step", "Ratio so far", "Short of best"], rows },
    note,
    load: async () => {
      const { drawSteps } = await import("./plots/steps");
      return (width) => drawSteps({ steps, best }, width);
    },
  };
}
