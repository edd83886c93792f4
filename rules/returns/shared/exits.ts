import { type FunctionDef, Kind, type Node, type SemanticModel, type Statement } from "burnish/plugin";
import { perFile } from "../../shared/per-file.js";

const generatorsIn = perFile((semantic): ReadonlySet<Node> => {
  const yields = [...semantic.nodesOf(Kind.Yield), ...semantic.nodesOf(Kind.YieldFrom)];
  return new Set(yields.map((each) => semantic.scopeOf(each).node));
});

/** The functions in which some `return` gives anything but `None`. */
const withResultIn = perFile((semantic): ReadonlySet<Node> => {
  const owners = new Set<Node>();
  const returns = semantic.nodesOf(Kind.Return);
  for (let index = 0; index < returns.length; index++) {
    const { value } = returns[index];
    if (value !== null && value.kind !== Kind.None) owners.add(semantic.scopeOf(returns[index]).node);
  }
  return owners;
});

/** Whether some `return` gives anything but `None`. Null for a function that is just a `return`, or is a generator. */
export function hasResult(semantic: SemanticModel, definition: FunctionDef): boolean | null {
  if (definition.body.length === 1 && definition.body[0].kind === Kind.Return) return null;
  return generatorsIn(semantic).has(definition) ? null : withResultIn(semantic).has(definition);
}

/** Whether a statement belongs to a function that is no generator. */
export function isInPlainFunction(semantic: SemanticModel, statement: Statement): boolean {
  const scope = semantic.scopeOf(statement);
  return scope.kind === "function" && !generatorsIn(semantic).has(scope.node);
}

/** The functions that have a `return`, but whose last statement is something else. */
export function withEarlyReturns(semantic: SemanticModel): FunctionDef[] {
  const found = new Set<FunctionDef>();
  const returns = semantic.nodesOf(Kind.Return);
  for (let index = 0; index < returns.length; index++) {
    const { node } = semantic.scopeOf(returns[index]);
    if (node.kind === Kind.FunctionDef && node.body[node.body.length - 1].kind !== Kind.Return) found.add(node);
  }
  return [...found];
}
