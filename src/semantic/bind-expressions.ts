import { Kind } from "../syntax/kind.js";
import type {
  Arguments,
  Attribute,
  Call,
  Comprehension,
  Expression,
  Lambda,
  Name,
  Node,
  Str,
  Subscript,
} from "../syntax/tree.js";
import { forEachChild } from "../syntax/walk.js";
import type { Binder } from "./binder.js";
import type { BindingKind } from "./binding.js";
import { Position } from "./position.js";
import { resolveDelete, resolveLoad, resolveMagic } from "./resolve.js";
import { Slot } from "./tables.js";
import { type ArgumentRole, type CallForm, callForm, subscriptForm } from "./typing-forms.js";

const IS_TYPE_STRING = Position.TypeExpression | Position.LiteralValue | Position.Interpolation;
const SHORT_CHAIN = 32;

export function bindExpression(binder: Binder, node: Expression): void {
  const { kind } = node;
  if (kind === Kind.Name) bindName(binder, node);
  else if (kind === Kind.NumberLiteral) binder.record(node.index);
  else if (kind === Kind.Call) bindCall(binder, node);
  else if (kind === Kind.Attribute) bindAttribute(binder, node);
  else if (kind === Kind.Str) bindStr(binder, node);
  else bindCompound(binder, node);
}

function bindStr(binder: Binder, node: Str): void {
  const { parts } = node;
  binder.markAt(node, Kind.Str, node.index);
  for (let index = 0; index < parts.length; index++) binder.markAt(parts[index], Kind.StringPart, parts[index].index);
  if ((binder.position & IS_TYPE_STRING) === Position.TypeExpression) binder.strings.push(binder.later(node));
}

/** Attributes and calls are a sixth of all nodes, and recursion is quicker for the usual short chains. */
function bindAttribute(binder: Binder, node: Attribute): void {
  binder.markAt(node, Kind.Attribute, node.index);
  if (++binder.links > SHORT_CHAIN) bindChain(binder, node);
  else bindExpression(binder, node.value);
  binder.links--;
}

function bindCall(binder: Binder, node: Call): void {
  binder.markAt(node, Kind.Call, node.index);
  if (++binder.links > SHORT_CHAIN) bindChain(binder, node);
  else {
    bindExpression(binder, node.func);
    bindArgumentsOf(binder, node);
  }
  binder.links--;
}

function bindCompound(binder: Binder, node: Expression): void {
  const { kind } = node;
  binder.mark(node, kind);
  switch (kind) {
    case Kind.Subscript:
    case Kind.BinOp:
      bindChain(binder, node);
      break;
    case Kind.BooleanLiteral:
    case Kind.None:
    case Kind.Ellipsis:
      break;
    case Kind.Tuple:
    case Kind.List:
    case Kind.SetDisplay:
      bindExpressions(binder, node.elts);
      break;
    case Kind.Compare:
      bindExpression(binder, node.left);
      bindExpressions(binder, node.comparators);
      break;
    case Kind.BoolOp:
      bindExpressions(binder, node.values);
      break;
    case Kind.UnaryOp:
      bindExpression(binder, node.operand);
      break;
    case Kind.Dict:
      for (let index = 0; index < node.values.length; index++) {
        bindOptional(binder, node.keys[index]);
        bindExpression(binder, node.values[index]);
      }
      break;
    default:
      bindRarerExpression(binder, node);
  }
}

function bindRarerExpression(binder: Binder, node: Expression): void {
  switch (node.kind) {
    case Kind.IfExp:
      bindExpressions(binder, [node.test, node.body, node.orelse]);
      break;
    case Kind.NamedExpr:
      bindExpressions(binder, [node.value, node.target]);
      break;
    case Kind.ListComp:
    case Kind.SetComp:
    case Kind.GeneratorExp:
      bindComprehension(binder, node, node.generators, null, node.elt);
      break;
    case Kind.DictComp:
      bindComprehension(binder, node, node.generators, node.key, node.value);
      break;
    case Kind.Lambda:
      bindLambda(binder, node);
      break;
    case Kind.Bytes:
    case Kind.FString:
    case Kind.TString: {
      const { position } = binder;
      binder.position |= Position.Interpolation;
      for (const part of node.parts) bindStringPiece(binder, part);
      binder.position = position;
      break;
    }
    case Kind.MagicExpression:
      resolveMagic(binder, node);
      break;
    default:
      forEachChild(node, (child) => bindExpression(binder, child as Expression));
  }
}

export function bindExpressions(binder: Binder, nodes: readonly Expression[]): void {
  for (let index = 0; index < nodes.length; index++) bindExpression(binder, nodes[index]);
}

export function bindOptional(binder: Binder, node: Expression | null): void {
  if (node !== null) bindExpression(binder, node);
}

/** Binds an expression that stands for a type: now, or after the module if Python does not evaluate it here. */
export function bindType(binder: Binder, node: Expression, bits: number = Position.None): void {
  const { position } = binder;
  binder.position |= bits | Position.TypeExpression;
  const waits =
    binder.postponesAnnotations &&
    (binder.position & (Position.Postponed | Position.StringAnnotation | Position.LiteralValue)) === 0 &&
    ((binder.position & Position.Annotation) !== 0 || binder.tables.file.isStub) &&
    node.kind !== Kind.Str;
  if (waits) binder.types.push(binder.later(node, Position.Postponed));
  else bindExpression(binder, node);
  binder.position = position;
}

function bindValue(binder: Binder, node: Expression): void {
  const { position } = binder;
  binder.position &= ~Position.TypeExpression;
  bindExpression(binder, node);
  binder.position = position;
}

function bindName(binder: Binder, node: Name): void {
  binder.record(node.index);
  if (node.ctx === "load") resolveLoad(binder, node);
  else if (node.ctx === "del") resolveDelete(binder, node);
  else {
    const kind = kindOfTarget(node);
    let { scope } = binder;
    while (kind === "walrus" && scope.kind === "comprehension" && scope.parent !== null) scope = scope.parent;
    const isExports = kind === "assignment" && scope.parent === null && node.id === "__all__";
    const binding = binder.bind(isExports ? "exports" : kind, node.id, node, node, scope);
    binder.tables.slots[node.index * Slot.Count + Slot.Binding] = binding.index + 1;
  }
}

function kindOfTarget(target: Name): BindingKind {
  for (let at = target.parent; at !== null; at = at.parent) {
    switch (at.kind) {
      case Kind.Tuple:
      case Kind.List:
      case Kind.Starred:
        continue;
      case Kind.For:
        return "loop-variable";
      case Kind.Comprehension:
        return "comprehension-variable";
      case Kind.WithItem:
        return "with-variable";
      case Kind.NamedExpr:
        return "walrus";
      case Kind.AnnAssign:
        return at.value === null ? "annotation" : "assignment";
      default:
        return "assignment";
    }
  }
  return "assignment";
}

/** Binds `a.b(c)[d] + e` from its leftmost operand outwards. `top` is already marked. */
function bindChain(binder: Binder, top: Expression): void {
  const { chain } = binder;
  const floor = chain.length;
  let node = top;
  for (;;) {
    const { kind } = node;
    if (kind !== Kind.Attribute && kind !== Kind.Call && kind !== Kind.Subscript && kind !== Kind.BinOp) break;
    if (node !== top) binder.mark(node, kind);
    if (kind === Kind.Attribute) node = node.value;
    else {
      chain.push(node);
      node = kind === Kind.Call ? node.func : kind === Kind.BinOp ? node.left : node.value;
    }
  }
  bindExpression(binder, node);
  while (chain.length > floor) {
    const link = chain.pop();
    switch (link?.kind) {
      case Kind.Call:
        bindArgumentsOf(binder, link);
        break;
      case Kind.BinOp:
        bindExpression(binder, link.right);
        break;
      case Kind.Subscript:
        bindSubscript(binder, link);
    }
  }
}

function bindArgumentsOf(binder: Binder, call: Call): void {
  const { func } = call;
  if (func.kind === Kind.Name && func.id === "locals") binder.scope.usesLocals = true;
  const { position } = binder;
  binder.position &= ~Position.TypeExpression;
  bindArguments(binder, call.arguments, binder.tables.importsTyping ? callForm(binder.tables, func) : null);
  binder.position = position;
}

export function bindArguments(binder: Binder, node: Arguments, form: CallForm | null): void {
  binder.record(node.index);
  const { args, keywords } = node;
  for (let index = 0; index < args.length; index++) {
    if (form === null) bindExpression(binder, args[index]);
    else bindInRole(binder, args[index], form(index));
  }
  for (let index = 0; index < keywords.length; index++) {
    const keyword = keywords[index];
    binder.markAt(keyword, Kind.Keyword, keyword.index);
    if (form === null || keyword.name === null) bindExpression(binder, keyword.value);
    else bindInRole(binder, keyword.value, form(keyword.name.id));
  }
}

function bindInRole(binder: Binder, node: Expression, role: ArgumentRole): void {
  if (role === "type") bindType(binder, node);
  else if (role === "fields" && node.kind === Kind.Dict) {
    binder.mark(node, node.kind);
    node.keys.forEach((key, index) => {
      if (key !== null) bindValue(binder, key);
      bindInRole(binder, node.values[index], key === null ? "value" : "type");
    });
  } else if (role === "fields" && (node.kind === Kind.List || node.kind === Kind.Tuple)) {
    binder.mark(node, node.kind);
    for (const field of node.elts) {
      if ((field.kind === Kind.Tuple || field.kind === Kind.List) && field.elts.length === 2) {
        binder.mark(field, field.kind);
        bindValue(binder, field.elts[0]);
        bindType(binder, field.elts[1]);
      } else bindValue(binder, field);
    }
  } else bindValue(binder, node);
}

function bindSubscript(binder: Binder, node: Subscript): void {
  const { slice } = node;
  const { parent } = node;
  const isTarget =
    node.ctx !== "load" || (parent?.kind === Kind.Subscript && parent.value === node && parent.ctx !== "load");
  const form = isTarget ? null : subscriptForm(binder.tables, node.value);
  if (form === null) bindExpression(binder, slice);
  else if (form === "literal") {
    const { position } = binder;
    binder.position |= Position.LiteralValue;
    bindExpression(binder, slice);
    binder.position = position;
  } else if (form === "annotated" && slice.kind === Kind.Tuple) {
    binder.mark(slice, slice.kind);
    for (const each of slice.elts) bindInRole(binder, each, each === slice.elts[0] ? "type" : "value");
  } else bindInRole(binder, slice, form === "fields" ? "fields" : "type");
}

function bindComprehension(
  binder: Binder,
  node: Expression,
  generators: readonly Comprehension[],
  key: Expression | null,
  value: Expression,
): void {
  const { scope } = binder;
  // Only the first iterable is evaluated outside the comprehension.
  bindExpression(binder, generators[0].iter);
  binder.openScope("comprehension", node);
  for (const generator of generators) {
    binder.mark(generator, Kind.Comprehension);
    if (generator !== generators[0]) bindExpression(binder, generator.iter);
    bindExpression(binder, generator.target);
    bindExpressions(binder, generator.ifs);
  }
  bindOptional(binder, key);
  bindExpression(binder, value);
  binder.scope = scope;
}

function bindLambda(binder: Binder, node: Lambda): void {
  if (node.parameters !== null) {
    binder.mark(node.parameters, Kind.ParameterList);
    for (const parameter of node.parameters.all) {
      binder.mark(parameter, Kind.Parameter);
      bindOptional(binder, parameter.default);
    }
  }
  const { scope } = binder;
  binder.openScope("lambda", node);
  binder.lambdas.push(binder.later(node));
  binder.scope = scope;
}

function bindStringPiece(binder: Binder, piece: Node): void {
  binder.mark(piece, piece.kind);
  if (piece.kind === Kind.InterpolatedPart || piece.kind === Kind.FormatSpec) {
    for (const element of piece.elements) bindStringPiece(binder, element);
  } else if (piece.kind === Kind.Interpolation) {
    bindExpression(binder, piece.expression);
    if (piece.formatSpec !== null) bindStringPiece(binder, piece.formatSpec);
  }
}
