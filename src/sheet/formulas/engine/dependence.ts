import type { AstExpression, CallExpression } from "@borgar/fx";
import { cellCount, intersection, type Area } from "../../area";
import { giveTurn, isTurnDue } from "../../turns";
import { UNSAVED } from "../../workbook";
import { areaKey, forEachCell, halves } from "./blocks";
import type { Cells, FormulaCell } from "./cells";
import type { ChangingCells } from "./changing-cells";
import { sameSize } from "./matrix";
import { hidesReferences, parseFormula } from "./parse";
import { Named, isRelative, type Targets } from "./targets";
import { Reference } from "./value";

/** A formula, a name, or a block of cells. */
interface Node {
  suspect: boolean;
  /** The nodes that use this one, kept only until it is a suspect. */
  users: Node[];
}

interface FormulaNode extends Node {
  readonly expression: AstExpression;
}

/**
 * Finds, from the text of formulas alone, the ones that cannot depend on the changing cells. All others are suspects,
 * to be evaluated: those that lead to a changing cell, to a reference that only evaluation reveals, or to no value.
 */
export class Dependence {
  private readonly formulas = new Map<FormulaCell, FormulaNode>();
  private readonly others = new Map<string, Node>();
  /** Work for now, and work for when more cells have been loaded. Lists, so that chains need no recursion. */
  private ready: (() => void)[] = [];
  private waiting: (() => void)[] = [];

  constructor(
    private readonly cells: Cells,
    private readonly changing: ChangingCells,
    private readonly targets: Targets,
  ) {}

  /** Undefined until `trace` has reached this formula. */
  known(formula: FormulaCell): Readonly<Pick<FormulaNode, "suspect" | "expression">> | undefined {
    return this.formulas.get(formula);
  }

  /** Follows a formula to everything that it uses, directly or not. */
  async trace(formula: FormulaCell): Promise<void> {
    this.formulaNode(formula);
    while (this.ready.length > 0) {
      for (let work = this.ready.pop(); work; work = this.ready.pop()) {
        if (isTurnDue()) await giveTurn();
        work();
      }
      await this.cells.load();
      [this.ready, this.waiting] = [this.waiting, []];
    }
  }

  private formulaNode(formula: FormulaCell): Node {
    const known = this.formulas.get(formula);
    if (known) return known;
    const node = { suspect: lacksValue(this.cells, formula), users: [], expression: parseFormula(formula) };
    this.formulas.set(formula, node);
    this.ready.push(() => this.follow(node, node.expression, formula.cell, false));
    return node;
  }

  private sharedNode(key: string, explore: (node: Node) => void): Node {
    const known = this.others.get(key);
    if (known) return known;
    const node = { suspect: false, users: [] };
    this.others.set(key, node);
    this.ready.push(() => explore(node));
    return node;
  }

  private follow(user: Node, expression: AstExpression, cell: Area, inName: boolean): void {
    const stack: (AstExpression | null)[] = [expression];
    while (stack.length > 0) {
      const part = stack.pop();
      if (!part) continue;
      if (this.hides(part, cell, inName)) this.accuse(user);
      if (part.type === "ReferenceIdentifier") this.use(user, this.targets.of(part.value, cell), cell);
      if (part.type === "CallExpression") this.use(user, this.targets.name(part.callee.name ?? "", cell.sheet), cell);
      stack.push(...partsOf(part));
    }
  }

  /** Whether this part of a formula may reach cells that it does not spell out. */
  private hides(part: AstExpression, cell: Area, inName: boolean): boolean {
    if (part.type === "ReferenceIdentifier") return inName && isRelative(part.value);
    if (part.type === "BinaryExpression") return part.operator === ":";
    return part.type === "CallExpression" && (hidesReferences(part.callee.name) || this.mayResize(part, cell));
  }

  /** SUMIF stretches the range that it adds up to the size of the range that it tests. */
  private mayResize({ callee, arguments: args }: CallExpression, cell: Area): boolean {
    if (!/^(SUMIF|AVERAGEIF)$/i.test(callee.name) || args.length < 3) return false;
    const targetOf = (arg: AstExpression | null) =>
      arg?.type === "ReferenceIdentifier" ? this.targets.of(arg.value, cell) : undefined;
    const [tested, added] = [args[0], args[2]].map(targetOf).map((found) => {
      const target = found instanceof Named ? targetOf(found.expression) : found;
      return target instanceof Reference ? target.areas[0] : undefined;
    });
    return !tested || !added || !sameSize(tested, added);
  }

  private use(user: Node, target: unknown, cell: Area): void {
    if (target instanceof Reference) for (const area of target.areas) this.useArea(user, area);
    if (!(target instanceof Named)) return;
    const { name, scope } = target.defined;
    const explore = (node: Node) => this.follow(node, target.expression, { ...cell, sheet: scope ?? cell.sheet }, true);
    this.link(user, this.sharedNode(`${cell.sheet}!${scope}!${name}`, explore));
  }

  private useArea(user: Node, whole: Area): void {
    const extent = this.changing.extent(whole.sheet, this.cells.used(whole.sheet));
    const area = extent && intersection(whole, extent);
    if (!area) return;
    if (!this.cells.ask(area)) return void this.waiting.push(() => this.useArea(user, area));
    if (cellCount(area) === 1) return this.useCell(user, area.sheet, area.row, area.column);
    const explore = (block: Node) => {
      const parts = halves(area);
      if (parts) for (const part of parts) this.useArea(block, part);
      else forEachCell(area, (row, column) => this.useCell(block, area.sheet, row, column));
    };
    this.link(user, this.sharedNode(areaKey(area), explore));
  }

  private useCell(user: Node, sheet: string, row: number, column: number): void {
    if (this.changing.at(sheet, row, column)) return this.accuse(user);
    const formula = this.cells.formula(sheet, row, column);
    if (formula) this.link(user, this.formulaNode(formula));
  }

  private link(user: Node, used: Node): void {
    if (used.suspect) this.accuse(user);
    else used.users.push(user);
  }

  private accuse(first: Node): void {
    const stack = [first];
    for (let node = stack.pop(); node; node = stack.pop()) {
      node.suspect = true;
      for (const user of node.users.splice(0)) stack.push(user);
    }
  }
}

/** Some programs write files with formulas but without their results. */
export function lacksValue(cells: Cells, { cell }: FormulaCell): boolean {
  const value = cells.value(cell.sheet, cell.row, cell.column);
  return value === null ? !cells.live : typeof value === "object" && value.error === UNSAVED;
}

/** An empty argument is null. */
function partsOf(expression: AstExpression): (AstExpression | null)[] {
  switch (expression.type) {
    case "CallExpression": {
      // The parser's types leave out that a LAMBDA can be called where it is written.
      const callee: CallExpression["callee"] | AstExpression = expression.callee;
      return callee.type === "Identifier" ? expression.arguments : [callee, ...expression.arguments];
    }
    case "UnaryExpression":
    case "BinaryExpression":
      return expression.arguments;
    case "LambdaExpression":
      return [expression.body];
    case "LetExpression":
      return [expression.body, ...expression.declarations.map(({ init }) => init)];
    default:
      return [];
  }
}
