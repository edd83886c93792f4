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

type Children<N extends Node> = (node: N, visit: Visit) => void;

/** In one `switch`, each kind that is met for the first time would undo V8's optimisation of all the others. */
const CHILDREN: { readonly [K in Kind]?: Children<Extract<Node, { readonly kind: K }>> } = {
  [Kind.Module]: (node, visit) => each(node.body, visit),
  [Kind.FunctionDef]: (node, visit) => {
    each(node.decorators, visit);
    optional(node.typeParams, visit);
    visit(node.parameters);
    optional(node.returns, visit);
    each(node.body, visit);
  },
  [Kind.ClassDef]: (node, visit) => {
    each(node.decorators, visit);
    optional(node.typeParams, visit);
    optional(node.arguments, visit);
    each(node.body, visit);
  },
  [Kind.Return]: (node, visit) => optional(node.value, visit),
  [Kind.Yield]: (node, visit) => optional(node.value, visit),
  [Kind.Delete]: (node, visit) => each(node.targets, visit),
  [Kind.TypeAlias]: (node, visit) => {
    visit(node.name);
    optional(node.typeParams, visit);
    visit(node.value);
  },
  [Kind.Assign]: (node, visit) => {
    each(node.targets, visit);
    visit(node.value);
  },
  [Kind.AugAssign]: (node, visit) => {
    visit(node.target);
    visit(node.value);
  },
  [Kind.NamedExpr]: (node, visit) => {
    visit(node.target);
    visit(node.value);
  },
  [Kind.AnnAssign]: (node, visit) => {
    visit(node.target);
    visit(node.annotation);
    optional(node.value, visit);
  },
  [Kind.For]: (node, visit) => {
    visit(node.target);
    visit(node.iter);
    each(node.body, visit);
    each(node.orelse, visit);
  },
  [Kind.While]: (node, visit) => {
    visit(node.test);
    each(node.body, visit);
    each(node.orelse, visit);
  },
  [Kind.If]: (node, visit) => {
    visit(node.test);
    each(node.body, visit);
    each(node.clauses, visit);
  },
  [Kind.With]: (node, visit) => {
    each(node.items, visit);
    each(node.body, visit);
  },
  [Kind.Match]: (node, visit) => {
    visit(node.subject);
    each(node.cases, visit);
  },
  [Kind.Raise]: (node, visit) => {
    optional(node.exc, visit);
    optional(node.cause, visit);
  },
  [Kind.Try]: (node, visit) => {
    each(node.body, visit);
    each(node.handlers, visit);
    each(node.orelse, visit);
    each(node.finalbody, visit);
  },
  [Kind.Assert]: (node, visit) => {
    visit(node.test);
    optional(node.msg, visit);
  },
  [Kind.Import]: (node, visit) => each(node.names, visit),
  [Kind.ImportFrom]: (node, visit) => each(node.names, visit),
  [Kind.ExprStatement]: (node, visit) => visit(node.value),
  [Kind.Await]: (node, visit) => visit(node.value),
  [Kind.YieldFrom]: (node, visit) => visit(node.value),
  [Kind.Attribute]: (node, visit) => visit(node.value),
  [Kind.Starred]: (node, visit) => visit(node.value),
  [Kind.MatchValue]: (node, visit) => visit(node.value),
  [Kind.Keyword]: (node, visit) => visit(node.value),
  [Kind.BoolOp]: (node, visit) => each(node.values, visit),
  [Kind.BinOp]: (node, visit) => {
    visit(node.left);
    visit(node.right);
  },
  [Kind.UnaryOp]: (node, visit) => visit(node.operand),
  [Kind.Lambda]: (node, visit) => {
    optional(node.parameters, visit);
    visit(node.body);
  },
  [Kind.IfExp]: (node, visit) => {
    visit(node.body);
    visit(node.test);
    visit(node.orelse);
  },
  [Kind.Dict]: (node, visit) => pairs(node.keys, node.values, visit),
  [Kind.SetDisplay]: (node, visit) => each(node.elts, visit),
  [Kind.List]: (node, visit) => each(node.elts, visit),
  [Kind.Tuple]: (node, visit) => each(node.elts, visit),
  [Kind.ListComp]: (node, visit) => {
    visit(node.elt);
    each(node.generators, visit);
  },
  [Kind.SetComp]: (node, visit) => {
    visit(node.elt);
    each(node.generators, visit);
  },
  [Kind.GeneratorExp]: (node, visit) => {
    visit(node.elt);
    each(node.generators, visit);
  },
  [Kind.DictComp]: (node, visit) => {
    optional(node.key, visit);
    visit(node.value);
    each(node.generators, visit);
  },
  [Kind.Compare]: (node, visit) => {
    visit(node.left);
    each(node.comparators, visit);
  },
  [Kind.Call]: (node, visit) => {
    visit(node.func);
    visit(node.arguments);
  },
  [Kind.FString]: (node, visit) => each(node.parts, visit),
  [Kind.TString]: (node, visit) => each(node.parts, visit),
  [Kind.Str]: (node, visit) => each(node.parts, visit),
  [Kind.Bytes]: (node, visit) => each(node.parts, visit),
  [Kind.Subscript]: (node, visit) => {
    visit(node.value);
    visit(node.slice);
  },
  [Kind.Slice]: (node, visit) => {
    optional(node.lower, visit);
    optional(node.upper, visit);
    optional(node.step, visit);
  },
  [Kind.MatchSequence]: (node, visit) => each(node.patterns, visit),
  [Kind.MatchOr]: (node, visit) => each(node.patterns, visit),
  [Kind.MatchMapping]: (node, visit) => pairs(node.keys, node.patterns, visit),
  [Kind.MatchClass]: (node, visit) => {
    visit(node.cls);
    visit(node.arguments);
  },
  [Kind.MatchAs]: (node, visit) => optional(node.pattern, visit),
  [Kind.PatternKeyword]: (node, visit) => optional(node.pattern, visit),
  [Kind.Decorator]: (node, visit) => visit(node.expression),
  [Kind.ParameterList]: (node, visit) => each(node.all, visit),
  [Kind.Parameter]: (node, visit) => {
    optional(node.annotation, visit);
    optional(node.default, visit);
  },
  [Kind.Arguments]: (node, visit) => interleaved(node, visit),
  [Kind.ElseClause]: (node, visit) => {
    optional(node.test, visit);
    each(node.body, visit);
  },
  [Kind.ExceptHandler]: (node, visit) => {
    optional(node.type, visit);
    each(node.body, visit);
  },
  [Kind.WithItem]: (node, visit) => {
    visit(node.value);
    optional(node.target, visit);
  },
  [Kind.MatchCase]: (node, visit) => {
    visit(node.pattern);
    optional(node.guard, visit);
    each(node.body, visit);
  },
  [Kind.PatternArguments]: (node, visit) => {
    each(node.patterns, visit);
    each(node.keywords, visit);
  },
  [Kind.Comprehension]: (node, visit) => {
    visit(node.target);
    visit(node.iter);
    each(node.ifs, visit);
  },
  [Kind.TypeParams]: (node, visit) => each(node.params, visit),
  [Kind.TypeParam]: (node, visit) => {
    optional(node.bound, visit);
    optional(node.default, visit);
  },
  [Kind.InterpolatedPart]: (node, visit) => each(node.elements, visit),
  [Kind.FormatSpec]: (node, visit) => each(node.elements, visit),
  [Kind.Interpolation]: (node, visit) => {
    visit(node.expression);
    optional(node.formatSpec, visit);
  },
};

/** Visits the nodes directly below `node`, in source order. */
export function forEachChild(node: Node, visit: Visit): void {
  (CHILDREN[node.kind] as Children<Node> | undefined)?.(node, visit);
}
