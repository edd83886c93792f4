/** The few among the most frequent nodes that several rules care about, for `onEach`. */
import {
  type Binding,
  type Expression,
  type Import,
  type ImportFrom,
  Kind,
  type Range,
  type SemanticModel,
  type Str,
} from "burnish/plugin";
import { type Finder, nodesWhere } from "./per-file.js";
import { startsSmall } from "./spelling.js";

/** Functions whose names start with two underscores. */
export const specialMethods = nodesWhere(Kind.FunctionDef, ({ name }) => name.id[1] === "_" && name.id[0] === "_");

const LEAVES = new Set([Kind.None, Kind.BooleanLiteral, Kind.NumberLiteral, Kind.Str, Kind.Name, Kind.Ellipsis]);

/** Parameters whose default is more than a name or a plain literal. */
export const parametersWithCompoundDefaults = nodesWhere(
  Kind.Parameter,
  ({ default: value }) => value !== null && !LEAVES.has(value.kind),
);

export const annotatedParameters = nodesWhere(Kind.Parameter, ({ annotation }) => annotation !== null);

/** `if` statements that have an `elif` or an `else`. */
export const branchingIfs = nodesWhere(Kind.If, ({ clauses }) => clauses.length > 0);

/** `return` and `return None`. */
export const emptyReturns = nodesWhere(Kind.Return, ({ value }) => value === null || value.kind === Kind.None);

/** `not` before a comparison or another unary operator. */
export const compoundNegations = nodesWhere(
  Kind.UnaryOp,
  ({ op, operand }) => op === "not" && (operand.kind === Kind.Compare || operand.kind === Kind.UnaryOp),
);

export const disjunctions = nodesWhere(Kind.BoolOp, ({ op }) => op === "or");

export const sums = nodesWhere(Kind.BinOp, ({ op }) => op === "+");

/** Classes with brackets that hold anything other than one base. */
export const classesWithUnusualBases = nodesWhere(
  Kind.ClassDef,
  ({ arguments: list }) => list !== null && (list.args.length !== 1 || list.keywords.length > 0),
);

/** Subscripts of the members of `typing`, such as `Optional[int]`. */
export const typingSubscripts = nodesWhere(
  Kind.Subscript,
  ({ value }, semantic) => semantic.typingName(value) !== null,
);

/** Bindings are too many for each of these lists to have a search of its own. */
function groupBindings({ bindings }: SemanticModel): Record<"unused" | "overwriting" | "loopVariables", Binding[]> {
  const unused: Binding[] = [];
  const overwriting: Binding[] = [];
  const loopVariables: Binding[] = [];
  for (let index = 0; index < bindings.length; index++) {
    const binding = bindings[index];
    const { kind, shadowed } = binding;
    if (!binding.isUsed && kind !== "function" && kind !== "parameter" && kind !== "class") unused.push(binding);
    if (shadowed !== null && !shadowed.isUsed) overwriting.push(binding);
    if (kind === "loop-variable") loopVariables.push(binding);
  }
  return { unused, overwriting, loopVariables };
}

/** The bindings that nothing reads, other than parameters and definitions. */
export const unusedBindings: Finder<Binding> = (semantic) => semantic.once(groupBindings).unused;

/** The bindings that follow an unread one of the same variable. */
export const overwritingBindings: Finder<Binding> = (semantic) => semantic.once(groupBindings).overwriting;

export const loopVariables: Finder<Binding> = (semantic) => semantic.once(groupBindings).loopVariables;

/** The strings that stand for types. */
export const quotedTypes: Finder<Str> = (semantic) => semantic.stringAnnotations;

/** The expression statements, other than strings, `...`, and calls of methods with names in small letters. */
export const bareExpressions = nodesWhere(Kind.ExprStatement, ({ value }) => {
  const { kind } = value;
  if (kind !== Kind.Call) return kind !== Kind.Str && kind !== Kind.FString && kind !== Kind.Ellipsis;
  const { func } = value;
  return func.kind !== Kind.Attribute || !startsSmall(func.attr.id);
});

/** Leaves out `a in b`, `a is None`, and a variable that is compared with another or with an ordinary literal. */
export const unusualComparisons = nodesWhere(Kind.Compare, ({ left, ops, comparators }, semantic) => {
  if (ops.length > 1) return true;
  const op = ops[0];
  if (op === "in" || op === "not in") return false;
  const right = comparators[0];
  const { kind } = right;
  if (!isVariable(semantic, left)) return true;
  if (op === "is" || op === "is not") return kind !== Kind.None;
  if (kind === Kind.Name || kind === Kind.Call) return !isVariable(semantic, right);
  return kind === Kind.None || kind === Kind.BooleanLiteral;
});

/** Whether nothing suggests that a value is a constant or a class. */
function isVariable(semantic: SemanticModel, value: Expression): boolean {
  const { kind } = value;
  if (kind === Kind.Name) return startsSmall(value.id) && semantic.builtinName(value) === null;
  if (kind === Kind.Attribute) return startsSmall(value.attr.id);
  return kind === Kind.Subscript || (kind === Kind.Call && semantic.builtinName(value.func) !== "type");
}

/** Where the module's last import ends, not counting those in blocks. It is 0 if there is none. */
export function endOfImports(semantic: SemanticModel): number {
  const { module } = semantic.parsed;
  const imports = semantic.once(importStatements);
  let last = 0;
  for (let index = 0; index < imports.length; index++) {
    const { parent, end } = imports[index];
    if (parent === module && end > last) last = end;
  }
  return last;
}

export const importStatements: Finder<Import | ImportFrom> = (semantic) =>
  (semantic.nodesOf(Kind.Import) as readonly (Import | ImportFrom)[]).concat(semantic.nodesOf(Kind.ImportFrom));

/** The comments that hold a colon, as every instruction to a tool does. */
export const commentsWithColons: Finder<Range> = ({ parsed }) => {
  const { text } = parsed.source;
  let colon = -1;
  return parsed.comments.filter(({ start, end }) => {
    if (colon < start) colon = text.indexOf(":", start);
    if (colon < 0) colon = text.length;
    return colon < end;
  });
};
