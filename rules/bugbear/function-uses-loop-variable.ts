import {
  contains,
  defineRule,
  dottedName,
  type Expression,
  type FunctionDef,
  Kind,
  type Lambda,
  type Name,
  type Node,
  type RuleContext,
  type SemanticModel,
  walk,
} from "burnish/plugin";
import { perFile } from "../shared/per-file.js";
import { boundNames } from "../shared/variable-use.js";

const LOOPS = new Set([Kind.For, Kind.While, Kind.ListComp, Kind.SetComp, Kind.DictComp, Kind.GeneratorExp]);
const CONSUMERS = new Set(["filter", "map", "reduce"]);

const assignedNamesIn = perFile(() => new Map<Node, ReadonlySet<string>>());

export default defineRule({
  code: "B023",
  name: "function-uses-loop-variable",
  docs: `A function reads an outer variable when it is called, not when it is made. So all the functions that a loop makes see the
variable's last value. Bind it as a default, as in \`lambda x=x: ...\`, or use \`functools.partial\`. A lambda that is called
at once, returned, passed as \`key\`, or given to \`map\`, \`filter\` or \`reduce\` is accepted.`,
  nodes: { FunctionDef: check, Lambda: check },
});

function check(closure: FunctionDef | Lambda, { report, semantic }: RuleContext): void {
  // Most functions stand directly in the module, or in one of its classes.
  const { parent } = closure;
  if ((parent?.kind === Kind.ClassDef ? parent.parent : parent)?.kind === Kind.Module) return;
  const loops = loopsAround(semantic, closure);
  if (loops.length === 0 || isShortLived(semantic, closure)) return;
  const read: Name[] = [];
  const own = new Set(closure.parameters?.all.map(({ name }) => name.id));
  for (const part of closure.kind === Kind.Lambda ? [closure.body] : closure.body) {
    walk(part, (node) => {
      if (node.kind !== Kind.Name) return;
      if (node.ctx === "load") read.push(node);
      else own.add(node.id);
    });
  }
  for (const name of read) {
    if (own.has(name.id) || !loops.some((loop) => namesAssignedIn(semantic, loop).has(name.id))) continue;
    const scope = semantic.bindingOf(name)?.scope;
    if (scope !== undefined && scope.kind !== "module" && contains(closure, scope.node)) continue;
    report(name, `The function sees the latest \`${name.id}\`, and not that of its own round of the loop`);
  }
}

/** Loops further out than an enclosing function are that function's concern. */
function loopsAround(semantic: SemanticModel, closure: Node): Node[] {
  const loops: Node[] = [];
  for (let at = closure.parent; at !== null && at.kind !== Kind.FunctionDef; at = at.parent) {
    if (at.kind === Kind.Lambda && !isShortLived(semantic, at)) break;
    if (LOOPS.has(at.kind)) loops.push(at);
  }
  return loops;
}

/** Whether the function is done with before the loop goes on. */
function isShortLived(semantic: SemanticModel, closure: FunctionDef | Lambda): boolean {
  const { parent } = closure;
  if (parent?.kind === Kind.Return || parent?.kind === Kind.Call) return true;
  if (parent?.kind === Kind.Keyword && parent.name?.id === "key") return true;
  if (parent?.kind !== Kind.Arguments || parent.parent?.kind !== Kind.Call) return false;
  const { func } = parent.parent;
  const callee = semantic.qualifiedName(func)?.replace(/^(?:builtins|functools)\./, "");
  return CONSUMERS.has(callee ?? "") || CONSUMERS.has(dottedName(func)?.replace(/^functools\./, "") ?? "");
}

function namesAssignedIn(semantic: SemanticModel, loop: Node): ReadonlySet<string> {
  const assignedNames = assignedNamesIn(semantic);
  const known = assignedNames.get(loop);
  if (known !== undefined) return known;
  const names = new Set<string>();
  walk(loop, (node) => {
    for (const target of targetsOf(node)) for (const name of boundNames(target)) names.add(name.id);
    return node.kind !== Kind.FunctionDef && node.kind !== Kind.Lambda;
  });
  assignedNames.set(loop, names);
  return names;
}

function targetsOf(node: Node): readonly Expression[] {
  switch (node.kind) {
    case Kind.Assign:
      return node.targets;
    case Kind.AugAssign:
    case Kind.AnnAssign:
    case Kind.For:
    case Kind.Comprehension:
      return [node.target];
    default:
      return [];
  }
}
