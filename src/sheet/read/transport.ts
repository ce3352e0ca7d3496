import type { Constraint } from "../../fractional/problem";
import type { Area } from "../area";
import { MAX_VARIABLES } from "../limits";
import { EMPTY } from "../model";
import { listOf, upTo } from "../numbers";
import { eachInTurns, mapInTurns, OBJECT_COST } from "../turns";
import type { Block } from "./block";
import { placeConstraints, readConstraints } from "./constraints";
import { headingColumns, stopBefore, withoutHeadings } from "./headings";
import { labelsAbove, nameOfTotal, orStandIns, sameLabels, sharedLabels, titlesOf } from "./labels";
import { ADVICE, FAULTS, NOTES, WHAT } from "./messages";
import type { Arrangement, Parts } from "./parts";
import type { Reading } from "./reading";
import { constantCells, readChoice, readConstant } from "./scalars";
import { matchTable, positionsOf } from "./solution";
import { topicOf } from "./topics";
import { withoutTotals } from "./transport-totals";
import { boundCell, placeTraits, readVariables, type TraitCells } from "./variables";
import { asRow, lineUp } from "./vectors";
import { isClosed, parseGoal, parseNoBound } from "./words";

/** The two tables with one row a source, the supplies and demands as rows, and the places in use. */
interface Network {
  readonly numerator: Block;
  readonly denominator: Block;
  readonly supply: Block;
  readonly demand: Block;
  readonly sources: readonly number[];
  readonly destinations: readonly number[];
}

interface Names {
  readonly numerator: string;
  readonly denominator: string;
  readonly sources: readonly string[];
  readonly destinations: readonly string[];
}

const span = (places: readonly number[]) => (places.at(-1) ?? -1) + 1;

/** Reads source × destination tables with their supplies and demands. Null if the ranges do not fit together. */
export async function readTransport(reading: Reading): Promise<Parts | null> {
  const network = placeNetwork(reading);
  if (!network) return null;
  const { numerator, sources, destinations } = network;
  const names = nameNetwork(reading, network);
  const routes = await nameRoutes(names);
  const place = (k: number) =>
    [sources[Math.floor(k / destinations.length)], destinations[k % destinations.length]] as const;

  const { top, bottom, closed } = await readRoutes(reading, network, names);
  const [topConstant, bottomConstant] = (["numerator", "denominator"] as const).map((part) =>
    readConstant(reading, names[part], constantCells(reading, part)[0]),
  );
  const own = await readAmounts(reading, network, names);
  const extra = await readExtraConstraints(reading, routes);
  const constraints = [...own.constraints, ...extra.constraints];
  const areas = [...own.areas, ...extra.areas];
  const traits = placeTraits(reading, routes.length, (block) => placeByRoute(reading, block, network, place));
  const variables = await readVariables(reading, traits, routes);
  for (const k of closed) variables[k] = { ...variables[k], lower: Math.max(variables[k].lower ?? 0, 0), upper: 0 };

  const problem = {
    goal: readChoice(reading, reading.blocks.goal, "goal", parseGoal) ?? "max",
    numerator: { coefficients: top, constant: topConstant },
    denominator: { coefficients: bottom, constant: bottomConstant },
    constraints,
    variables,
  };
  return {
    task: { kind: "ratio", problem },
    labels: {
      numerator: names.numerator,
      denominator: names.denominator,
      variables: routes,
      constraints: constraints.map(({ name = "" }) => name),
      transport: { sources: names.sources, destinations: names.destinations },
    },
    arrangement: arrange(network),
    solution: placeSolution(reading, network),
    constraintCells: (i) => areas[i],
    variableCells: (k, side) => boundCell(traits, k, side) ?? numerator.cell(...place(k)),
  };
}

function placeNetwork(reading: Reading): Network | null {
  const { blocks } = reading;
  if (!blocks.numerator || !blocks.denominator || !blocks.supply || !blocks.demand) return null;
  const margins = [blocks.supply, blocks.demand];
  const bodies = [blocks.numerator, blocks.denominator].map((table) =>
    withoutHeadings(stopBefore(stopBefore(table, margins).turn(), margins).turn()),
  );
  const { tables, ...given } = withoutTotals(reading, blocks.supply, blocks.demand, bodies);
  const turned = isTurned(reading, tables, given.supply, given.demand);
  if (turned) reading.note(NOTES.turned(blocks.numerator.title, "source"));
  const [numerator, denominator] = tables.map((table) => (turned ? table.turn() : table));

  const rows = Math.max(numerator.filledRows, denominator.filledRows);
  const columns = Math.max(numerator.filledColumns, denominator.filledColumns);
  if (rows === 0) return reading.fault(FAULTS.noNumbers(denominator.title), denominator);
  if ([numerator, denominator].some((table) => table.rows < rows || table.columns < columns)) {
    const [top, bottom] = tables.map((table) => `${table.rows} × ${table.columns}`);
    return reading.fault(FAULTS.wrongShape(denominator.title, bottom, numerator.title, top), denominator);
  }
  // The amounts stand beside one of the two tables, and their place there shows which cell is whose.
  const beside = (amounts: Block, views: Block[], used: number, noun: string) => {
    const block = views.find((view) => asRow(amounts)?.leadOver(view) !== undefined) ?? views[0];
    return lineUp(reading, amounts, { block, used, noun }, parseNoBound);
  };
  const supply = beside(given.supply, [denominator.turn(), numerator.turn()], rows, "source");
  const demand = beside(given.demand, [denominator, numerator], columns, "destination");
  if (!supply || !demand) return null;

  const sources = placesInUse([numerator, denominator, supply.turn()]);
  const destinations = placesInUse([numerator.turn(), denominator.turn(), demand.turn()]);
  if (sources.length * destinations.length > MAX_VARIABLES) {
    return reading.fault(FAULTS.tooManyVariables(numerator.title), numerator);
  }
  return { numerator, denominator, supply, demand, sources, destinations };
}

/** Whether the sources run across the tables: the sizes, the labels or the place of the amounts must show it. */
function isTurned(reading: Reading, tables: readonly Block[], supplies: Block, demands: Block): boolean {
  const [supply, demand] = [supplies, demands].map((amounts) => {
    const row = asRow(amounts);
    return row?.part(0, parseNoBound(row.at(0, 0)) ? 0 : headingColumns(row));
  });
  if (!supply || !demand) return false;
  const { filledRows, filledColumns } = tables[1];
  if (supply.filledColumns !== filledColumns || demand.filledColumns !== filledRows) return false;
  if (filledRows !== filledColumns) return true;

  const places = upTo(filledRows);
  const [ofSupply, across, down] = [supply, tables[1], tables[1].turn()].map((view) =>
    labelsAbove(reading, view, places),
  );
  if (sameLabels(ofSupply, across) !== sameLabels(ofSupply, down)) return sameLabels(ofSupply, across);
  const isLevel = (amounts: Block, view: (table: Block) => Block) =>
    tables.some((table) => amounts.leadOver(view(table)) === 0);
  return isLevel(supply, (table) => table) && isLevel(demand, (table) => table.turn());
}

/** The rows that hold anything in any of these blocks. */
function placesInUse(blocks: readonly Block[]): number[] {
  const count = Math.max(...blocks.map((block) => block.filledRows));
  return upTo(count).filter((i) => blocks.some((block) => i < block.filledRows && block.row(i).filledColumns > 0));
}

function nameNetwork(
  reading: Reading,
  { numerator, denominator, supply, demand, sources, destinations }: Network,
): Names {
  const title = (table: Block) => {
    const titles = titlesOf(table, reading);
    return titles.find((text) => topicOf(text)) ?? titles[0];
  };
  const down = sharedLabels(reading, [numerator.turn(), denominator.turn(), supply], sources);
  const across = sharedLabels(reading, [numerator, denominator, demand], destinations);
  return {
    numerator: nameOfTotal(title(numerator), "numerator"),
    denominator: nameOfTotal(title(denominator), "denominator"),
    sources: orStandIns(down, sources.length, "Source "),
    destinations: orStandIns(across, destinations.length, "Destination "),
  };
}

async function nameRoutes({ sources, destinations }: Names): Promise<string[]> {
  const routes: string[] = [];
  await eachInTurns(sources, destinations.length * OBJECT_COST, (source) => {
    const from = `${source} → `;
    for (const destination of destinations) routes.push(from + destination);
  });
  return routes;
}

/** A blank or a dash among the costs could be a free route or no route, so it is refused. */
async function readRoutes(reading: Reading, network: Network, names: Names) {
  const routes = { top: [] as number[], bottom: [] as number[], closed: [] as number[] };
  const [sourceAt, destinationAt] = [positionsOf(network.sources), positionsOf(network.destinations)];
  const [ofTop, ofBottom] = [names.numerator, names.denominator].map((part) => ({
    what: (i: number, j: number) => WHAT.route(part, names.sources[sourceAt[i]], names.destinations[destinationAt[j]]),
    advice: ADVICE.route,
  }));
  const readTop = topicOf(names.numerator) === "cost" ? "number" : "coefficient";
  const closes = (table: Block, i: number, j: number) => typeof table.at(i, j) === "string" && isClosed(table.at(i, j));
  await eachInTurns(network.sources, 4 * network.destinations.length, (i) => {
    for (const j of network.destinations) {
      const closed = closes(network.numerator, i, j) || closes(network.denominator, i, j);
      if (closed) routes.closed.push(routes.top.length);
      routes.top.push(closed ? 0 : reading[readTop](network.numerator, i, j, ofTop));
      routes.bottom.push(closed ? 0 : reading.number(network.denominator, i, j, ofBottom));
    }
  });
  return routes;
}

/** Each source sends at most its supply, and each destination gets at least its demand. */
async function readAmounts(reading: Reading, { supply, demand, sources, destinations }: Network, names: Names) {
  const n = destinations.length;
  const sum = (count: number, index: (k: number) => number) => ({
    indices: listOf(count, index),
    values: listOf(count, () => 1),
  });
  const amount = (block: Block, j: number, side: string, place: string) =>
    reading.number(block, 0, j, { what: () => WHAT.amount(side, place), advice: ADVICE.number });

  const sent = await mapInTurns(names.sources, 2 * n, (source, s): Constraint => {
    const row = { name: `${source} supply`, coefficients: sum(n, (d) => s * n + d) };
    const open = parseNoBound(supply.at(0, sources[s]));
    // "None" beside a source could also mean that it has nothing. An unlimited source keeps a row that always holds.
    if (open && open !== "lower" && !/^\s*no(ne)?\s*$/i.test(String(supply.at(0, sources[s]))))
      return { ...row, sense: ">=", rhs: 0 };
    return { ...row, sense: "<=", rhs: amount(supply, sources[s], "supply", source) };
  });
  const received = await mapInTurns(names.destinations, 2 * sources.length, (destination, d): Constraint => ({
    name: `${destination} demand`,
    coefficients: sum(sources.length, (s) => s * n + d),
    sense: ">=",
    rhs: amount(demand, destinations[d], "demand", destination),
  }));
  const areas = [...sources.map((i) => supply.cell(0, i)), ...destinations.map((j) => demand.cell(0, j))];
  return { constraints: [...sent, ...received], areas };
}

/** A block is not needed, but may add constraints with one column a route. */
async function readExtraConstraints(
  reading: Reading,
  routes: readonly string[],
): Promise<{ constraints: Constraint[]; areas: (Area | undefined)[] }> {
  const { constraints: whole, sense, rhs } = reading.blocks;
  const none = { constraints: [], areas: [] };
  if (!whole) return none;
  if (!sense) return reading.fault(FAULTS.missing("sense")) ?? none;
  const wide = whole.part(0, headingColumns(whole));
  const n = routes.length;
  if (wide.columns !== n + (rhs ? 0 : 1)) {
    return reading.fault(FAULTS.wrongRoutes(whole.title, wide.columns, n), whole) ?? none;
  }
  const cells = placeConstraints(reading, wide.part(0, 0, wide.rows, n), sense, rhs ? undefined : wide.part(0, n));
  return cells ? readConstraints(reading, cells, upTo(n), routes) : none;
}

function isListOfRoutes(block: Block, { sources, destinations }: Network): boolean {
  return (block.rows === 1 || block.columns === 1) && sources.length > 1 && destinations.length > 1;
}

function placeByRoute(reading: Reading, block: Block, network: Network, place: TraitCells["place"]): TraitCells | null {
  const { numerator, sources, destinations } = network;
  if (isListOfRoutes(block, network) && block.rows * block.columns === sources.length * destinations.length) {
    return { block, place: (k) => (block.rows === 1 ? [0, k] : [k, 0]) };
  }
  const table = matchTable(reading, block, numerator, span(sources), span(destinations));
  return table && { block: table, place };
}

function arrange(
  { numerator, sources, destinations }: Network,
  down = span(sources),
  across = span(destinations),
): Arrangement {
  const [sourceAt, destinationAt] = [positionsOf(sources, down), positionsOf(destinations, across)];
  const route = (s: number, d: number) => (s === EMPTY || d === EMPTY ? EMPTY : s * destinations.length + d);
  const [outer, inner] = numerator.turned ? [destinationAt, sourceAt] : [sourceAt, destinationAt];
  const variables: number[] = [];
  for (const a of outer) for (const b of inner) variables.push(numerator.turned ? route(b, a) : route(a, b));
  return { rows: outer.length, columns: inner.length, variables };
}

function placeSolution(reading: Reading, network: Network): Parts["solution"] {
  const { solution } = reading.blocks;
  const { numerator, sources, destinations } = network;
  if (!solution) return undefined;
  const count = sources.length * destinations.length;
  if (isListOfRoutes(solution, network) && solution.rows * solution.columns === count) {
    return { block: solution, variables: upTo(count) };
  }
  const table = matchTable(reading, solution, numerator, span(sources), span(destinations));
  if (!table) return undefined;
  // The part in use takes in any old plan that reaches further, so that it is emptied.
  const [down, across] = [Math.max(span(sources), table.filledRows), Math.max(span(destinations), table.filledColumns)];
  return { block: table.part(0, 0, down, across), variables: arrange(network, down, across).variables };
}
