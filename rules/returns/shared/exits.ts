import { type FunctionDef, Kind, type Node, type SemanticModel, type Statement } from "burnish/plugin";
import { perFile } from "../../shared/per-file.js";

/** The ways in which a function is left with a result. */
export interface Exits {
  isGenerator: boolean;
  /** Whether some `return` gives anything but `None`. */
  hasResult: boolean;
}

/** The exits of each function that has a `return` or a `yield`. */
const allExits = perFile((semantic) => {
  const all = new Map<Node, Exits>();
  const around = (node: Node): Exits => {
    const owner = semantic.scopeOf(node).node;
    let exits = all.get(owner);
    if (exits === undefined) {
      exits = { isGenerator: false, hasResult: false };
      all.set(owner, exits);
    }
    return exits;
  };
  const returns = semantic.nodesOf(Kind.Return);
  for (let index = 0; index < returns.length; index++) {
    const { value } = returns[index];
    const exits = around(returns[index]);
    exits.hasResult ||= value !== null && value.kind !== Kind.None;
  }
  for (const node of semantic.nodesOf(Kind.Yield)) around(node).isGenerator = true;
  for (const node of semantic.nodesOf(Kind.YieldFrom)) around(node).isGenerator = true;
  return all;
});

/** Null for a function that has no `return`, is nothing but one, or is a generator. */
export function exitsOf(semantic: SemanticModel, definition: FunctionDef): Exits | null {
  if (definition.body.length === 1 && definition.body[0].kind === Kind.Return) return null;
  const exits = allExits(semantic).get(definition);
  return exits === undefined || exits.isGenerator ? null : exits;
}

/** Whether a statement belongs to a function that is no generator. */
export function isInPlainFunction(semantic: SemanticModel, statement: Statement): boolean {
  const scope = semantic.scopeOf(statement);
  return scope.kind === "function" && !allExits(semantic).get(scope.node)?.isGenerator;
}
