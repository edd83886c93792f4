import { Kind } from "../../syntax/kind.js";
import type { Expression, Node, Pattern } from "../../syntax/tree.js";

const MAX_PATH = 8;

/** How a literal subscript is written in the key of a place. */
export function itemKey(index: Expression): string | null {
  if (index.kind === Kind.Str) return `[${JSON.stringify(index.value)}]`;
  if (index.kind === Kind.NumberLiteral && index.type === "int") return `[${index.value}]`;
  const isNegative = index.kind === Kind.UnaryOp && index.op === "-" && index.operand.kind === Kind.NumberLiteral;
  return isNegative ? `[-${index.operand.value}]` : null;
}

/** The key of `a`, `a.b` or `a[0]`, or null if the expression is no place. */
export function placeKey(node: Node, depth = 0): string | null {
  if (node.kind === Kind.Name) return node.id;
  if (node.kind === Kind.NamedExpr) return placeKey(node.target);
  if (depth > MAX_PATH || (node.kind !== Kind.Attribute && node.kind !== Kind.Subscript)) return null;
  const step = node.kind === Kind.Attribute ? `.${node.attr.id}` : itemKey(node.slice);
  const owner = step === null ? null : placeKey(node.value, depth + 1);
  return owner === null ? null : owner + step;
}

export function rootName(node: Expression): string | null {
  let root = node;
  while (root.kind === Kind.Attribute || root.kind === Kind.Subscript) root = root.value;
  return placeKey(root);
}

/** The expressions whose types the truth of a test could tell something about. */
export function narrowedBy(test: Expression, found: Expression[] = []): Expression[] {
  switch (test.kind) {
    case Kind.NamedExpr:
      found.push(test);
      return narrowedBy(test.value, found);
    case Kind.UnaryOp:
      return test.op === "not" ? narrowedBy(test.operand, found) : found;
    case Kind.BoolOp:
      for (const value of test.values) narrowedBy(value, found);
      return found;
    case Kind.Compare:
      for (const operand of [test.left, ...test.comparators]) comparedIn(operand, found);
      return found;
    case Kind.Call: {
      const { args, keywords } = test.arguments;
      const isBool = test.func.kind === Kind.Name && test.func.id === "bool" && args.length === 1;
      if (isBool) return narrowedBy(args[0], found);
      if (args[0]?.kind === Kind.Subscript) found.push(args[0].value);
      for (const argument of args.length > 0 ? args.slice(0, 2) : keywords.map(({ value }) => value))
        found.push(argument);
      return found;
    }
    default:
      return comparedIn(test, found);
  }
}

/** The operand itself, what it is a tag of, and the `x` of `type(x)` or `len(x)`. */
export function comparedIn(operand: Expression, found: Expression[] = []): Expression[] {
  found.push(operand);
  if (operand.kind === Kind.NamedExpr) comparedIn(operand.value, found);
  if (operand.kind === Kind.Attribute || operand.kind === Kind.Subscript) found.push(operand.value);
  if (operand.kind === Kind.Call && operand.arguments.args.length === 1) found.push(operand.arguments.args[0]);
  return found;
}

export function subpatterns(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case Kind.MatchSequence:
    case Kind.MatchMapping:
    case Kind.MatchOr:
      return pattern.patterns;
    case Kind.MatchClass:
      return [...pattern.arguments.patterns, ...pattern.arguments.keywords.map((keyword) => keyword.pattern)];
    case Kind.MatchAs:
      return pattern.pattern === null ? [] : [pattern.pattern];
    default:
      return [];
  }
}

/** The name that a node other than an assignment's target binds. */
export function boundName(node: Node): string | null {
  switch (node.kind) {
    case Kind.FunctionDef:
    case Kind.ClassDef:
      return node.name.id;
    case Kind.Alias:
      return node.name.id === "*" ? null : (node.asname?.id ?? node.name.id.split(".")[0]);
    case Kind.ExceptHandler:
    case Kind.MatchAs:
    case Kind.MatchStar:
      return node.name?.id ?? null;
    case Kind.MatchMapping:
      return node.rest?.id ?? null;
    default:
      return null;
  }
}
