import { Kind } from "./kind.js";
import type { Arguments, Node } from "./tree.js";

type Visit = (child: Node) => void;

/** Visits `root` and all below it, parents first and in source order. If `enter` returns false, it skips the children. */
// biome-ignore lint/suspicious/noConfusingVoidType: most visitors return nothing
export function walk(root: Node, enter: (node: Node) => boolean | void): void {
  const pending = [root];
  const push = (child: Node): void => {
    pending.push(child);
  };
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (enter(node) === false) continue;
    let low = pending.length;
    forEachChild(node, push);
    for (let high = pending.length - 1; low < high; low++, high--) {
      const first = pending[low];
      pending[low] = pending[high];
      pending[high] = first;
    }
  }
}

/** Whether `root`, or any node below it, satisfies `predicate`. */
export function someNode(root: Node, predicate: (node: Node) => boolean): boolean {
  let isFound = false;
  walk(root, (node) => {
    isFound ||= predicate(node);
    return !isFound;
  });
  return isFound;
}

function each(nodes: readonly Node[], visit: Visit): void {
  for (let at = 0; at < nodes.length; at++) visit(nodes[at]);
}

function optional(node: Node | null, visit: Visit): void {
  if (node !== null) visit(node);
}

function pairs(keys: readonly (Node | null)[], values: readonly Node[], visit: Visit): void {
  for (let at = 0; at < keys.length; at++) {
    optional(keys[at], visit);
    visit(values[at]);
  }
}

/** `f(a=1, *b)` has a positional argument after a keyword. */
function interleaved({ args, keywords }: Arguments, visit: Visit): void {
  let next = 0;
  for (let at = 0; at < args.length; at++) {
    while (next < keywords.length && keywords[next].start < args[at].start) visit(keywords[next++]);
    visit(args[at]);
  }
  while (next < keywords.length) visit(keywords[next++]);
}

/** Visits the nodes directly below `node`, in source order. */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.kind) {
    case Kind.Module:
      each(node.body, visit);
      break;
    case Kind.FunctionDef:
      each(node.decorators, visit);
      optional(node.typeParams, visit);
      visit(node.parameters);
      optional(node.returns, visit);
      each(node.body, visit);
      break;
    case Kind.ClassDef:
      each(node.decorators, visit);
      optional(node.typeParams, visit);
      optional(node.arguments, visit);
      each(node.body, visit);
      break;
    case Kind.Return:
    case Kind.Yield:
      optional(node.value, visit);
      break;
    case Kind.Delete:
      each(node.targets, visit);
      break;
    case Kind.TypeAlias:
      visit(node.name);
      optional(node.typeParams, visit);
      visit(node.value);
      break;
    case Kind.Assign:
      each(node.targets, visit);
      visit(node.value);
      break;
    case Kind.AugAssign:
    case Kind.NamedExpr:
      visit(node.target);
      visit(node.value);
      break;
    case Kind.AnnAssign:
      visit(node.target);
      visit(node.annotation);
      optional(node.value, visit);
      break;
    case Kind.For:
      visit(node.target);
      visit(node.iter);
      each(node.body, visit);
      each(node.orelse, visit);
      break;
    case Kind.While:
      visit(node.test);
      each(node.body, visit);
      each(node.orelse, visit);
      break;
    case Kind.If:
      visit(node.test);
      each(node.body, visit);
      each(node.clauses, visit);
      break;
    case Kind.With:
      each(node.items, visit);
      each(node.body, visit);
      break;
    case Kind.Match:
      visit(node.subject);
      each(node.cases, visit);
      break;
    case Kind.Raise:
      optional(node.exc, visit);
      optional(node.cause, visit);
      break;
    case Kind.Try:
      each(node.body, visit);
      each(node.handlers, visit);
      each(node.orelse, visit);
      each(node.finalbody, visit);
      break;
    case Kind.Assert:
      visit(node.test);
      optional(node.msg, visit);
      break;
    case Kind.Import:
    case Kind.ImportFrom:
      each(node.names, visit);
      break;
    case Kind.ExprStatement:
    case Kind.Await:
    case Kind.YieldFrom:
    case Kind.Attribute:
    case Kind.Starred:
    case Kind.MatchValue:
    case Kind.Keyword:
      visit(node.value);
      break;
    case Kind.BoolOp:
      each(node.values, visit);
      break;
    case Kind.BinOp:
      visit(node.left);
      visit(node.right);
      break;
    case Kind.UnaryOp:
      visit(node.operand);
      break;
    case Kind.Lambda:
      optional(node.parameters, visit);
      visit(node.body);
      break;
    case Kind.IfExp:
      visit(node.body);
      visit(node.test);
      visit(node.orelse);
      break;
    case Kind.Dict:
      pairs(node.keys, node.values, visit);
      break;
    case Kind.SetDisplay:
    case Kind.List:
    case Kind.Tuple:
      each(node.elts, visit);
      break;
    case Kind.ListComp:
    case Kind.SetComp:
    case Kind.GeneratorExp:
      visit(node.elt);
      each(node.generators, visit);
      break;
    case Kind.DictComp:
      optional(node.key, visit);
      visit(node.value);
      each(node.generators, visit);
      break;
    case Kind.Compare:
      visit(node.left);
      each(node.comparators, visit);
      break;
    case Kind.Call:
      visit(node.func);
      visit(node.arguments);
      break;
    case Kind.FString:
    case Kind.TString:
    case Kind.Str:
    case Kind.Bytes:
      each(node.parts, visit);
      break;
    case Kind.Subscript:
      visit(node.value);
      visit(node.slice);
      break;
    case Kind.Slice:
      optional(node.lower, visit);
      optional(node.upper, visit);
      optional(node.step, visit);
      break;
    case Kind.MatchSequence:
    case Kind.MatchOr:
      each(node.patterns, visit);
      break;
    case Kind.MatchMapping:
      pairs(node.keys, node.patterns, visit);
      break;
    case Kind.MatchClass:
      visit(node.cls);
      visit(node.arguments);
      break;
    case Kind.MatchAs:
    case Kind.PatternKeyword:
      optional(node.pattern, visit);
      break;
    case Kind.Decorator:
      visit(node.expression);
      break;
    case Kind.ParameterList:
      each(node.all, visit);
      break;
    case Kind.Parameter:
      optional(node.annotation, visit);
      optional(node.default, visit);
      break;
    case Kind.Arguments:
      interleaved(node, visit);
      break;
    case Kind.ElseClause:
      optional(node.test, visit);
      each(node.body, visit);
      break;
    case Kind.ExceptHandler:
      optional(node.type, visit);
      each(node.body, visit);
      break;
    case Kind.WithItem:
      visit(node.value);
      optional(node.target, visit);
      break;
    case Kind.MatchCase:
      visit(node.pattern);
      optional(node.guard, visit);
      each(node.body, visit);
      break;
    case Kind.PatternArguments:
      each(node.patterns, visit);
      each(node.keywords, visit);
      break;
    case Kind.Comprehension:
      visit(node.target);
      visit(node.iter);
      each(node.ifs, visit);
      break;
    case Kind.TypeParams:
      each(node.params, visit);
      break;
    case Kind.TypeParam:
      optional(node.bound, visit);
      optional(node.default, visit);
      break;
    case Kind.InterpolatedPart:
    case Kind.FormatSpec:
      each(node.elements, visit);
      break;
    case Kind.Interpolation:
      visit(node.expression);
      optional(node.formatSpec, visit);
      break;
  }
}
