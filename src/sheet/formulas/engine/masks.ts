import { isIdentifierNode, type AstExpression } from "@borgar/fx";
import { survey } from "../builtins/survey";
import { Matrix } from "./matrix";
import { dereference } from "./runner";
import type { Scope } from "./scope";
import { Reference, isFailure, varies, type Value } from "./value";

type Node = AstExpression | null;

/** A reference or a literal in an array calculation. Text is an error in one that is `counted` with. */
interface Operand {
  readonly node: AstExpression;
  readonly counted: boolean;
}

interface Caller {
  readonly scope: Scope;
  readonly arrays: boolean;
  evaluate(node: AstExpression): Value;
}

// A shorter range is worked through in less time than it takes to look for a mask.
const FEWEST_ROWS = 32;

/**
 * In SUMPRODUCT((B:B=B2)*C:C) only the rows that match add anything, and an index finds them. This gives those rows
 * of each range, by the range's lower-case text; or nothing, unless the other rows are sure to add zero and no error.
 */
export function maskedRanges(name: string, args: readonly Node[], caller: Caller): Map<string, Matrix> | undefined {
  const { scope, arrays, evaluate } = caller;
  if (name !== "SUMPRODUCT" && !(name === "SUM" && arrays && args.length === 1)) return undefined;
  const operands: Operand[] = [];
  // Beside another array, FILTER's rows would no longer line up.
  const selection = arrays && args.length === 1 ? selectionIn(args[0]) : undefined;
  const masks = (selection ? [selection.test] : args).flatMap(masksIn);
  const parts = selection ? [selection.test, selection.values] : args;
  const isRowByRow = (part: Node) => collect(part, part === selection?.test, operands);
  if (masks.length === 0 || !parts.every(isRowByRow)) return undefined;
  const [mask] = masks.flatMap((sides) => matchesOf(sides, caller) ?? []).sort((a, b) => a.rows.length - b.rows.length);
  if (!mask) return undefined;

  // With two rows at least, the ranges stay arrays, and sizes that do not fit still show.
  const rows = [0, 1, ...mask.rows.filter((row) => row > 1)];
  const ranges = new Map<string, Matrix>();
  for (const { node, counted } of operands) {
    if (node.type !== "ReferenceIdentifier") continue;
    const whole = scope.matrix(evaluate(node));
    const { failures, text } = contentsOf(whole);
    if (failures || (counted && text) || (whole.rows !== 1 && whole.rows !== mask.height)) return undefined;
    if (whole.rows === 1) continue;
    const size = { rows: rows.length, columns: whole.columns };
    const stored = { ...size, columns: whole.stored.columns };
    ranges.set(node.value.toLowerCase(), new Matrix(size, (i, j) => whole.at(rows[i], j), stored));
  }
  return ranges;
}

/** The two sides of each equation that makes this expression zero where it fails. */
function masksIn(node: Node): (readonly AstExpression[])[] {
  const masks: (readonly AstExpression[])[] = [];
  for (const stack = [node]; stack.length > 0;) {
    const next = stack.pop();
    if (next?.type === "UnaryExpression") stack.push(next.arguments[0]);
    else if (next?.type === "BinaryExpression" && next.operator === "*") stack.push(...next.arguments);
    else if (next?.type === "BinaryExpression" && next.operator === "=") masks.push(next.arguments);
  }
  return masks;
}

/** IF(test, values), with nothing or zero otherwise, and FILTER(values, test) both keep the values that pass. */
function selectionIn(node: Node): { test: Node; values: Node } | undefined {
  if (node?.type !== "CallExpression" || !isIdentifierNode(node.callee)) return undefined;
  const [first, second, otherwise, ...more] = node.arguments;
  if (more.length > 0 || (otherwise && (otherwise.type !== "Literal" || otherwise.value))) return undefined;
  const name = node.callee.name.toUpperCase();
  if (name === "IF") return { test: first, values: second };
  return name === "FILTER" ? { test: second, values: first } : undefined;
}

/** Lists the operands, and says whether each row is worked out by itself, with operators that cannot fail on numbers. */
function collect(node: Node, counted: boolean, operands: Operand[]): boolean {
  const inner = (part: Node, counts: boolean) => collect(part, counts, operands);
  switch (node?.type) {
    case "Literal":
    case "ReferenceIdentifier":
      operands.push({ node, counted });
      return true;
    case "UnaryExpression":
      return node.operator === "-" && inner(node.arguments[0], true);
    case "BinaryExpression": {
      const compares = /^[<=>]+$/.test(node.operator);
      return (compares || /^[-+*]$/.test(node.operator)) && node.arguments.every((side) => inner(side, !compares));
    }
    default:
      return false;
  }
}

/** The rows in which a long column of constants equals one value. */
function matchesOf(sides: readonly AstExpression[], { scope, evaluate }: Caller) {
  const values = sides.map((side) => (/^(Literal|ReferenceIdentifier)$/.test(side.type) ? evaluate(side) : null));
  const at = values.findIndex((value) => value instanceof Reference && value.areas[0].rows >= FEWEST_ROWS);
  if (at < 0) return undefined;
  const [column, key] = [scope.matrix(values[at]), dereference(values[1 - at], { scope, arrays: true })];
  const { failures, variables } = contentsOf(column);
  // Zero, FALSE and empty text also equal a blank, and blanks are not in the index.
  if (!key || typeof key === "object" || column.columns > 1 || failures || variables) return undefined;
  return { height: column.rows, rows: survey(column).equalTo(key) };
}

const contents = new WeakMap<Matrix, Record<"failures" | "text" | "variables", boolean>>();

function contentsOf(matrix: Matrix) {
  const { cells } = matrix;
  const known = contents.get(matrix) ?? {
    failures: cells.some(isFailure),
    text: cells.some((cell) => typeof cell === "string"),
    variables: cells.some(varies),
  };
  contents.set(matrix, known);
  return known;
}
