import {
  isIdentifierNode,
  type AstExpression,
  type BinaryExpression,
  type CallExpression,
  type LetExpression,
  type UnaryExpression,
} from "@borgar/fx";
import { FUNCTIONS } from "../builtins/catalogue";
import { BINARY, UNARY } from "../builtins/operators";
import { maskedRanges } from "./masks";
import { Matrix } from "./matrix";
import { UNREADABLE, hidesReferences } from "./parse";
import { decline, run, type Argument } from "./runner";
import type { Scope } from "./scope";
import { Named, isRelative, type Targets } from "./targets";
import { ExcelError, Refusal, attempt, type Scalar, type Value } from "./value";

/** Where an expression is being evaluated. */
interface Context {
  readonly scope: Scope;
  readonly targets: Targets;
  /** Whether a range stays whole where one value is expected. If not, it gives its cell in the formula's row or column. */
  readonly arrays: boolean;
  /** The names being followed, outermost first. */
  readonly names: readonly Named[];
  /** The values of the names that this formula has used so far. */
  readonly known: Map<Named, Value>;
  /** What LET has defined, and the ranges that a mask has narrowed, by lower-case text. */
  readonly locals?: ReadonlyMap<string, Value>;
}

// Names are followed by recursion. No sheet made by hand comes near this, and the stack holds several times more.
const DEEPEST_NAME = 200;

const USES_LAMBDA = "uses LAMBDA, which we cannot follow";

export function evaluateFormula(expression: AstExpression, scope: Scope, targets: Targets, arrays: boolean): Value {
  const context = { scope, targets, arrays, names: [], known: new Map<Named, Value>() };
  try {
    return attempt(() => evaluate(expression, context));
  } catch (error) {
    // Excel allows 64 levels of nesting, but a file can hold enough to fill the stack.
    if (error instanceof RangeError) return cannotSee("is nested too deeply for us to follow", context);
    throw error;
  }
}

function evaluate(expression: AstExpression, context: Context): Value {
  switch (expression.type) {
    case "Literal":
    case "ErrorLiteral":
      return literal(expression);
    case "ArrayExpression": {
      const { elements } = expression;
      return new Matrix({ rows: elements.length, columns: elements[0].length }, (i, j) => literal(elements[i][j]));
    }
    case "ReferenceIdentifier":
      return context.locals?.has(expression.value.toLowerCase())
        ? (context.locals.get(expression.value.toLowerCase()) ?? null)
        : follow(expression.value, context);
    case "UnaryExpression":
      return unary(expression, context);
    case "BinaryExpression":
      return binary(expression, context);
    case "CallExpression":
      return call(expression, context);
    case "LetExpression":
      return declare(expression, context);
    case "LambdaExpression":
      return cannotSee(USES_LAMBDA, context);
  }
}

function literal(expression: AstExpression | undefined): Scalar {
  if (expression?.type === "Literal") return expression.value;
  return new ExcelError(expression?.type === "ErrorLiteral" ? expression.value.toUpperCase() : "#N/A");
}

function cannotSee(reason: string, { scope }: Context): Refusal {
  scope.doubt();
  return new Refusal(reason);
}

function follow(text: string, context: Context): Value {
  const { scope, targets, names, known } = context;
  const inside = names.at(-1)?.defined;
  if (inside && scope.live && isRelative(text) && !text.includes("[")) {
    return cannotSee(`uses the name ${inside.name}, whose cells move with the selection. Fix them with $`, context);
  }
  const target = targets.of(text, inside?.scope ? { ...scope.home, sheet: inside.scope } : scope.home, !!inside);
  if (!(target instanceof Named)) return target;
  if (names.includes(target) || names.length > DEEPEST_NAME) {
    return cannotSee(
      `uses the name ${names[0].defined.name}, which is circular or passes through too many names`,
      context,
    );
  }
  const inner = { ...context, arrays: true, names: [...names, target], locals: undefined };
  const value = known.get(target) ?? evaluate(target.expression, inner);
  known.set(target, value);
  return value;
}

function argument(expression: AstExpression | null, context: Context): Argument {
  if (!expression) return undefined;
  return (arrays) => evaluate(expression, arrays && !context.arrays ? { ...context, arrays } : context);
}

function unary({ operator, arguments: [operand] }: UnaryExpression, context: Context): Value {
  if (operator === "+") return evaluate(operand, context);
  return run(operator, UNARY[operator], [argument(operand, context)], context);
}

/** A1 + A2 + … leans left, and may be thousands of operators deep, so it is walked in a loop. */
function binary(expression: BinaryExpression, context: Context): Value {
  const chain = [expression];
  let first = expression.arguments[0];
  for (; first.type === "BinaryExpression"; first = first.arguments[0]) chain.push(first);
  let value = evaluate(first, context);
  for (const { operator, arguments: operands } of chain.reverse()) {
    const left = value;
    value = run(operator, BINARY[operator], [() => left, argument(operands[1], context)], context);
  }
  return value;
}

function call({ callee, arguments: expressions }: CallExpression, context: Context): Value {
  const { scope, targets } = context;
  if (!isIdentifierNode(callee)) return cannotSee(USES_LAMBDA, context);
  const name = callee.name.toUpperCase();
  const inner = narrowed(name, expressions, context);
  const args = expressions.map((expression) => argument(expression, inner));
  const definition = FUNCTIONS.get(name);
  if (definition) return run(name, definition, args, context);
  // A defined name that is called holds a LAMBDA.
  if (hidesReferences(name) || targets.name(name, scope.home.sheet)) scope.doubt();
  const reason =
    name === UNREADABLE ? "holds a formula that we cannot read" : `uses ${name}, a function that we cannot follow`;
  return decline(reason, args, scope);
}

/** For a sum under a mask, the context in which each range stands for only its rows that count. */
function narrowed(name: string, expressions: CallExpression["arguments"], context: Context): Context {
  const { scope, arrays, locals = [] } = context;
  const caller = { scope, arrays, evaluate: (node: AstExpression) => evaluate(node, context) };
  const ranges = attempt(() => maskedRanges(name, expressions, caller));
  return ranges instanceof Map ? { ...context, locals: new Map([...locals, ...ranges]) } : context;
}

function declare({ declarations, body }: LetExpression, context: Context): Value {
  const locals = new Map(context.locals);
  const inner = { ...context, locals, arrays: true };
  for (const { id, init } of declarations) locals.set(id.name.toLowerCase(), init && evaluate(init, inner));
  return body && evaluate(body, inner);
}
