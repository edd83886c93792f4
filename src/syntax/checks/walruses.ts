import { Kind } from "../kind.js";
import type { Expression, NamedExpr } from "../tree.js";
import type { CheckContext } from "./context.js";
import { Climber, type ComprehensionOwner } from "./scopes.js";

/** Checks where `:=` stands, and what it binds. */
export class Walruses {
  private readonly iterables = new Climber((child, parent) =>
    parent.kind === Kind.Comprehension && child === parent.iter ? parent : null,
  );
  private readonly variables = new Map<ComprehensionOwner, Set<string>>();

  constructor(private readonly context: CheckContext) {}

  check(node: NamedExpr): void {
    const { context } = this;
    const { target } = node;
    if (this.iterables.from(node) !== null) {
      context.reject("`:=` cannot be used in the iterable of a comprehension", node);
      return;
    }
    const innermost = context.scopes.of(node);
    let scope = innermost;
    for (; scope.type === "comprehension"; scope = context.scopes.of(scope.owner)) {
      if (target.kind === Kind.Name && this.variablesOf(scope.owner).has(target.id)) {
        context.reject(`\`:=\` cannot rebind the comprehension's variable \`${target.id}\``, target);
        return;
      }
    }
    if (scope.type === "lazy") context.reject(`\`:=\` cannot be used in ${scope.description}`, node);
    else if (scope.type === "class" && scope !== innermost) {
      context.reject("`:=` cannot be used in a comprehension in a class body", node);
    }
  }

  private variablesOf(owner: ComprehensionOwner): Set<string> {
    const names = this.variables.get(owner) ?? new Set(owner.generators.flatMap(({ target }) => namesIn(target)));
    this.variables.set(owner, names);
    return names;
  }
}

function namesIn(target: Expression): string[] {
  if (target.kind === Kind.Name) return [target.id];
  if (target.kind === Kind.Starred) return namesIn(target.value);
  return target.kind === Kind.Tuple || target.kind === Kind.List ? target.elts.flatMap(namesIn) : [];
}
