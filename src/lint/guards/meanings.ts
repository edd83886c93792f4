import type { Binding } from "../../semantic/binding.js";
import { isHiddenByStar } from "../../semantic/builtins.js";
import type { SemanticModel } from "../../semantic/model.js";
import { Kind } from "../../syntax/kind.js";
import { dottedName } from "../../syntax/navigation.js";
import type { Call, Expression } from "../../syntax/tree.js";

const PATCHER = /(?:^|\.)(?:setattr|patch|patch\.object)$/;

/** Tells where the file shows that an imported name may not be what its module made it. */
export class Meanings {
  private patched: Set<string | null> | null = null;
  private readonly rivalled = new Map<string, boolean>();

  constructor(private readonly semantic: SemanticModel) {}

  isDoubtful(name: Expression): boolean {
    const qualified = this.semantic.qualifiedName(name);
    if (qualified === null) return false;
    this.patched ??= this.patchedNames();
    if (this.patched.has(qualified)) return true;
    let root = name;
    while (root.kind === Kind.Attribute) root = root.value;
    const binding = root.kind === Kind.Name ? this.semantic.bindingOf(root) : null;
    if (binding?.kind === "builtin") return isHiddenByStar(binding.name, this.semantic.moduleScope.starImports);
    if (!binding?.isImport) return false;
    const key = `${binding.scope.index} ${binding.name} ${binding.qualifiedName}`;
    const isRivalled = this.rivalled.get(key) ?? hasRival(binding);
    this.rivalled.set(key, isRivalled);
    return isRivalled;
  }

  private patchedNames(): Set<string | null> {
    const { semantic } = this;
    const names = new Set<string | null>();
    semantic.nodesOf(Kind.Attribute).forEach((each) => {
      if (each.ctx === "store") names.add(semantic.qualifiedName(each));
    });
    if (!semantic.parsed.mentions("setattr") && !semantic.parsed.mentions("patch")) return names;
    semantic.nodesOf(Kind.Call).forEach((call) => {
      const { func } = call;
      const word = func.kind === Kind.Name ? func.id : func.kind === Kind.Attribute ? func.attr.id : "";
      if (word === "setattr" || word === "patch" || word === "object") names.add(this.patchedBy(call));
    });
    return names;
  }

  /** `a.b` for `patch("a.b")` and for `setattr(a, "b", value)`. */
  private patchedBy({ func, arguments: { args } }: Call): string | null {
    const [first, second] = [args.at(0), args.at(1)];
    if (first === undefined || !PATCHER.test(dottedName(func) ?? "")) return null;
    if (first.kind === Kind.Str) return first.value;
    const owner = this.semantic.qualifiedName(first);
    return owner !== null && second?.kind === Kind.Str ? `${owner}.${second.value}` : null;
  }
}

/** Whether the variable is also given another value. A namesake from another module is a backport, and `None` a gap. */
function hasRival(imported: Binding): boolean {
  const lastPart = ({ qualifiedName }: Binding): string | undefined => qualifiedName?.split(".").at(-1);
  return imported.scope.bindingsOfVariable(imported.name).some((each) => {
    if (each.isImport) return lastPart(each) !== lastPart(imported);
    const isDeclaration = each.kind === "global" || each.kind === "nonlocal";
    return !isDeclaration && !each.isUnbound && each.value?.kind !== Kind.None;
  });
}
