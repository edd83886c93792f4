import { Kind } from "../syntax/kind.js";
import { parse } from "../syntax/parse.js";
import type { PythonVersion } from "../syntax/parsed.js";
import type { Expression, Node } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { Code, DOTTED_NAME, notPython, parseCode } from "./code.js";
import { decline } from "./decline.js";
import { type Destination, place } from "./placement.js";
import { accepts, Precedence, slotOf } from "./precedence.js";

/** Text that is taken as it is, and expressions that get the brackets that they need there. */
export type TemplatePart = string | Code;

/** A template parsed with a stand-in name for each expression. */
interface Shape {
  readonly text: string;
  /** The stand-ins, by offset in the template. */
  readonly names: ReadonlyMap<number, Expression>;
  readonly hasInterpolation: boolean;
  /** Null for statements. */
  readonly precedence: Precedence | null;
}

/** `*value`, of which the value already has any brackets that a display needs. */
class TightlyStarred extends Code {}

const STAND_IN = "_";
const MOST_SHAPES = 2000;
const expressionShapes = new Map<string, Shape | null>();
const statementShapes = new Map<string, Shape | null>();

export function fillExpression(parts: readonly TemplatePart[], version: PythonVersion): Code {
  const only = soleCode(parts);
  if (only !== null) return only;
  const shape = shapeOf(parts, expressionShapes, parseExpressionShape);
  const text = fill(parts, shape, version);
  const isLoneStar = parts.length === 3 && parts[0] === "*" && parts[1] instanceof Code && parts[2] === "";
  return new (isLoneStar ? TightlyStarred : Code)(text, shape.precedence ?? Precedence.Atom);
}

/** The expression, if the template holds nothing else. */
function soleCode(parts: readonly TemplatePart[]): Code | null {
  let found: Code | null = null;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (part === "") continue;
    if (found !== null || typeof part === "string") return null;
    found = part;
  }
  return found;
}

export function fillStatements(parts: readonly TemplatePart[], version: PythonVersion): string {
  return fill(parts, shapeOf(parts, statementShapes, parseStatementShape), version);
}

function standIn(part: TemplatePart): string {
  if (typeof part === "string") return part;
  return part.precedence === Precedence.Starred ? `*${STAND_IN}` : STAND_IN;
}

function shapeOf(
  parts: readonly TemplatePart[],
  shapes: Map<string, Shape | null>,
  parseShape: (template: string) => Shape | null,
): Shape {
  let template = "";
  for (let index = 0; index < parts.length; index++) template += standIn(parts[index]);
  let shape = shapes.get(template);
  if (shape === undefined) {
    if (shapes.size >= MOST_SHAPES) shapes.clear();
    shape = parseShape(template);
    shapes.set(template, shape);
  }
  if (shape !== null) return shape;
  // A `*x` that does not belong comes from the user's code; anything else is a slip in the template.
  const hasStar = parts.some((part) => part instanceof Code && part.precedence === Precedence.Starred);
  return hasStar ? decline() : notPython(template);
}

function parseExpressionShape(template: string): Shape | null {
  const parsed = parseCode(template);
  return parsed && createShape(parsed.root, parsed.text, parsed.start, parsed.precedence);
}

function parseStatementShape(template: string): Shape | null {
  const { module, hasGrammarError } = parse(template);
  return hasGrammarError ? null : createShape(module, template, 0, null);
}

function createShape(root: Node, text: string, start: number, precedence: Precedence | null): Shape {
  const names = new Map<number, Expression>();
  let hasInterpolation = false;
  walk(root, (node) => {
    if (node.kind === Kind.Name && node.id === STAND_IN) names.set(node.start - start, node);
    else if (node.kind === Kind.Interpolation) hasInterpolation = true;
  });
  return { text, names, hasInterpolation, precedence };
}

function fill(parts: readonly TemplatePart[], shape: Shape, version: PythonVersion): string {
  const destination: Destination = {
    text: shape.text,
    version,
    isUnplaced: shape.precedence !== null,
    mayBeInString: () => shape.hasInterpolation,
  };
  let result = "";
  let offset = 0;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    offset += standIn(part).length;
    result += typeof part === "string" ? part : fillHole(part, shape.names.get(offset - STAND_IN.length), destination);
  }
  return result;
}

function fillHole(code: Code, name: Expression | undefined, destination: Destination): string {
  if (name === undefined) {
    // The hole is where the grammar has a name but no expression, as after a dot or `def`.
    return /^[^\s!-\-/:-@[-^`{-~]+$/.test(code.text) ? code.text : decline();
  }
  if (code.precedence === Precedence.Starred) return fillStarredHole(code, name, destination);
  const text = place(code, name, destination);
  const followsBrace = destination.text[name.start - 1] === "{";
  return followsBrace && text.startsWith("{") && startsField(name) ? ` ${text}` : text;
}

function startsField(name: Node): boolean {
  let at = name.parent;
  while (at?.start === name.start) at = at.parent;
  return at?.kind === Kind.Interpolation;
}

function fillStarredHole(code: Code, name: Expression, destination: Destination): string {
  const { parent } = name;
  const owner = parent?.kind === Kind.Starred ? parent.parent?.kind : undefined;
  if (owner !== Kind.Arguments && owner !== Kind.List && owner !== Kind.Tuple && owner !== Kind.SetDisplay) decline();
  if (code instanceof TightlyStarred || DOTTED_NAME.test(code.text.slice(1))) return code.text;
  // A call unpacks any expression, but a display only a tight one.
  const value = parseCode(code.text.slice(1).trimStart());
  const fits = value !== null && accepts(slotOf(name, destination.version), value.precedence);
  return fits ? code.text : `*(${code.text.slice(1)})`;
}
