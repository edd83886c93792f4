import {
  contains,
  defineRule,
  type Expression,
  type Fix,
  type For,
  isSameCode,
  Kind,
  type Name,
  type Node,
  type RuleContext,
  type SemanticModel,
  safeIf,
  someNode,
} from "burnish/plugin";
import { isGuardedAgainst } from "../shared/handlers.js";
import { mayBeReboundElsewhere } from "../shared/origins.js";
import { isFile, mayBeStandIn } from "./shared/files.js";

export default defineRule({
  code: "FURB122",
  name: "for-loop-writes",
  docs:
    "A loop that only calls a file's `write` can be one call of `writelines`. The fix is unsafe or absent if what " +
    "is written would work differently in a generator expression.",
  fixable: true,
  methods: {
    write(call, context) {
      const loop = call.parent?.kind === Kind.ExprStatement ? call.parent.parent : null;
      if (loop?.kind !== Kind.For || loop.isAsync || loop.body.length > 1 || loop.orelse.length > 0) return;
      const { semantic, report } = context;
      const { args, keywords } = call.arguments;
      const file = call.func.value;
      if (args.length !== 1 || keywords.length > 0 || file.kind !== Kind.Name || !isFile(semantic, file)) return;
      if (someNode(loop.target, (node) => node.kind === Kind.Name && isSeenOutside(semantic, node, loop))) return;
      report(loop, `This loop only calls \`${file.id}.write\``, () => useWritelines(loop, file, args[0], context));
    },
  },
});

function isSeenOutside(semantic: SemanticModel, variable: Name, loop: For): boolean {
  if (variable.ctx !== "store") return false;
  const binding = semantic.bindingOf(variable);
  if (binding === null || binding.declaredAs !== null || semantic.lookup(variable.id, loop) !== null) return true;
  return binding.references.some((reference) => !contains(loop, reference) || contains(loop.iter, reference));
}

function useWritelines(loop: For, file: Name, written: Expression, { semantic, edit }: RuleContext): Fix | null {
  const { target, iter } = loop;
  const passesItems = target.kind === Kind.Name && isSameCode(written, target);
  if (!passesItems && !fitsInGenerator(loop, written)) return null;
  // A generator cannot see the variables of the class around it.
  const readsClass = (node: Node): boolean => {
    const binding = node.kind === Kind.Name ? semantic.bindingOf(node) : null;
    return binding?.scope.kind === "class" && !contains(target, binding);
  };
  if (!passesItems && someNode(written, readsClass)) return null;
  const items = iter.parens > 0 ? edit.codeWithParens(iter) : iter;
  const call = passesItems
    ? edit.expression`${file}.writelines(${items})`
    : edit.expression`${file}.writelines(${written} for ${target} in ${items})`;
  const isSafe =
    semantic.scopeOf(loop).kind !== "class" &&
    !mayBeStandIn(semantic, file, "write") &&
    !mayBeReboundElsewhere(semantic, file) &&
    (passesItems || !isGuardedAgainst(semantic, loop, "StopIteration")) &&
    !someNode(written, (node) => node.kind === Kind.Call && FRAME_BOUND.has(semantic.builtinName(node.func) ?? "")) &&
    !someNode(target, (node) => node.kind === Kind.Name && node.ctx === "store" && semantic.isLiveAfter(node.id, loop));
  return safeIf(isSafe, "Use `writelines`", edit.replaceStatement(loop, call.text));
}

/** These look at the frame that calls them, except `next`, whose `StopIteration` cannot leave a generator. */
const FRAME_BOUND = new Set(["super", "locals", "vars", "dir", "eval", "exec", "next"]);
const NOT_IN_GENERATOR = new Set([Kind.Yield, Kind.YieldFrom, Kind.Await, Kind.NamedExpr]);

function fitsInGenerator({ iter }: For, written: Expression): boolean {
  const isBarred = (node: Node): boolean =>
    NOT_IN_GENERATOR.has(node.kind) || (node.kind === Kind.Comprehension && node.isAsync);
  return (
    written.kind !== Kind.Starred &&
    !someNode(written, isBarred) &&
    !someNode(iter, ({ kind }) => kind === Kind.NamedExpr)
  );
}
