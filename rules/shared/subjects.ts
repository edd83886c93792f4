/** The few among the most frequent nodes that several rules care about, for `onEach`. */
import {
  type Binding,
  type BinOp,
  type BoolOp,
  type FunctionDef,
  type If,
  Kind,
  type Parameter,
  type Range,
  type Return,
  type Subscript,
  type UnaryOp,
} from "burnish/plugin";
import type { Finder } from "./per-file.js";

/** Functions whose names start with two underscores. */
export const specialMethods: Finder<FunctionDef> = (semantic) =>
  semantic.nodesOf(Kind.FunctionDef).filter(({ name }) => name.id[1] === "_" && name.id[0] === "_");

const LEAVES = new Set([Kind.None, Kind.BooleanLiteral, Kind.NumberLiteral, Kind.Str, Kind.Name, Kind.Ellipsis]);

/** Parameters whose default is more than a name or a plain literal. */
export const parametersWithCompoundDefaults: Finder<Parameter> = (semantic) =>
  semantic.nodesOf(Kind.Parameter).filter(({ default: value }) => value !== null && !LEAVES.has(value.kind));

export const annotatedParameters: Finder<Parameter> = (semantic) =>
  semantic.nodesOf(Kind.Parameter).filter(({ annotation }) => annotation !== null);

/** `if` statements that have an `elif` or an `else`. */
export const branchingIfs: Finder<If> = (semantic) =>
  semantic.nodesOf(Kind.If).filter(({ clauses }) => clauses.length > 0);

/** `return` and `return None`. */
export const emptyReturns: Finder<Return> = (semantic) =>
  semantic.nodesOf(Kind.Return).filter(({ value }) => value === null || value.kind === Kind.None);

/** `not` before a comparison or another unary operator. */
export const compoundNegations: Finder<UnaryOp> = (semantic) =>
  semantic
    .nodesOf(Kind.UnaryOp)
    .filter(({ op, operand }) => op === "not" && (operand.kind === Kind.Compare || operand.kind === Kind.UnaryOp));

export const disjunctions: Finder<BoolOp> = (semantic) => semantic.nodesOf(Kind.BoolOp).filter(({ op }) => op === "or");

export const sums: Finder<BinOp> = (semantic) => semantic.nodesOf(Kind.BinOp).filter(({ op }) => op === "+");

/** Subscripts of the members of `typing`, such as `Optional[int]`. */
export const typingSubscripts: Finder<Subscript> = (semantic) =>
  semantic.nodesOf(Kind.Subscript).filter(({ value }) => semantic.typingName(value) !== null);

/** The bindings that nothing reads, other than parameters and definitions. */
export const unusedBindings: Finder<Binding> = (semantic) =>
  semantic.bindings.filter(
    ({ isUsed, kind }) => !isUsed && kind !== "function" && kind !== "parameter" && kind !== "class",
  );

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
