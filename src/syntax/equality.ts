import { Kind } from "./kind.js";
import type { Node } from "./tree.js";
import { forEachChild } from "./walk.js";

/** Whether two nodes are the same code, whatever their spacing, brackets, comments and spelling of literals. */
export function isSameCode(a: Node, b: Node): boolean {
  if (a.kind !== b.kind) return false;
  if (a.kind === Kind.Name && b.kind === Kind.Name) return a.id === b.id;
  const pending: Node[] = [a, b];
  while (pending.length > 0) {
    const [left, right] = pending.splice(-2);
    if (left.kind !== right.kind || ownContent(left) !== ownContent(right)) return false;
    const lefts = comparedChildren(left);
    const rights = comparedChildren(right);
    if (lefts.length !== rights.length) return false;
    for (let index = 0; index < lefts.length; index++) pending.push(lefts[index], rights[index]);
  }
  return true;
}

/** A string that is equal for two nodes exactly when `isSameCode` holds, to find repeats with a set. */
export function codeKey(root: Node): string {
  let key = "";
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const children = comparedChildren(node);
    const content = ownContent(node);
    key += `${node.kind},${children.length},${content.length}:${content}`;
    for (const child of children) pending.push(child);
  }
  return key;
}

export function comparedChildren(node: Node): Node[] {
  const children: Node[] = [];
  if (node.kind !== Kind.Str && node.kind !== Kind.Bytes) {
    forEachChild(node, (child) => {
      children.push(child);
    });
  }
  return children;
}

/** What a node says apart from its children, including which of its optional places they fill. */
export function ownContent(node: Node): string {
  switch (node.kind) {
    case Kind.Name:
      return node.id;
    case Kind.Attribute:
      return node.attr.id;
    case Kind.Str:
    case Kind.Bytes:
    case Kind.StringPart:
    case Kind.InterpolatedText:
      return node.value;
    case Kind.NumberLiteral:
      return `${node.type} ${node.value}`;
    case Kind.BooleanLiteral:
    case Kind.MatchSingleton:
      return String(node.value);
    case Kind.BinOp:
    case Kind.BoolOp:
    case Kind.UnaryOp:
    case Kind.AugAssign:
      return node.op;
    case Kind.Compare:
      return node.ops.join();
    case Kind.Dict:
      return node.keys.map((key) => key === null).join();
    case Kind.Slice:
      return `${node.lower === null} ${node.upper === null}`;
    case Kind.Interpolation:
      return `${node.conversion} ${node.debugText}`;
    case Kind.Keyword:
    case Kind.PatternKeyword:
    case Kind.MatchStar:
    case Kind.MatchAs:
    case Kind.ClassDef:
      return node.name?.id ?? "";
    case Kind.MatchMapping:
      return node.rest?.id ?? "";
    case Kind.Parameter:
    case Kind.TypeParam:
      return `${node.category} ${node.name.id} ${node.default === null}`;
    case Kind.FunctionDef:
      return `${node.isAsync} ${node.name.id}`;
    case Kind.ExceptHandler:
      return `${node.isStar} ${node.name?.id ?? ""}`;
    case Kind.Comprehension:
    case Kind.With:
      return String(node.isAsync);
    case Kind.For:
      return `${node.isAsync} ${node.body.length}`;
    case Kind.While:
      return String(node.body.length);
    case Kind.Try:
      return `${node.body.length} ${node.orelse.length}`;
    case Kind.Alias:
      return `${node.name.id} ${node.asname?.id ?? ""}`;
    case Kind.Import:
      return String(node.isLazy);
    case Kind.ImportFrom:
      return `${node.isLazy} ${node.level} ${node.module?.id ?? ""}`;
    case Kind.Global:
    case Kind.Nonlocal:
      return node.names.map((name) => name.id).join();
    case Kind.MagicStatement:
    case Kind.MagicExpression:
      // What an escape does is not known, so it equals only itself.
      return String(node.index);
    default:
      return "";
  }
}
