import {
  contains,
  defineRule,
  type Expression,
  Kind,
  type Node,
  type Range,
  range,
  type SemanticModel,
  safeIf,
  someNode,
} from "burnish/plugin";
import { isGuardedAgainst } from "../shared/handlers.js";
import { hasArguments } from "./shared/calls.js";
import { callsOnSamePath, isFile, mayBeStandIn, openingCall } from "./shared/files.js";

export default defineRule({
  code: "FURB129",
  name: "readlines-in-for",
  docs:
    "A file can be iterated directly, without first reading all its lines into a list. The fix is unsafe if the " +
    "code could tell that the file is now read bit by bit.",
  fixable: true,
  methods: {
    readlines(call, { semantic, edit, report }) {
      const loop = call.parent;
      if ((loop?.kind !== Kind.For && loop?.kind !== Kind.Comprehension) || loop.iter !== call) return;
      const file = call.func.value;
      if (hasArguments(call) || !isFile(semantic, file)) return;
      report(call, "The file can be iterated without `readlines`", () =>
        safeIf(
          !needsSnapshot(semantic, file, loop.kind === Kind.For ? loop : (loop.parent ?? loop)),
          "Remove `.readlines()`",
          call.func.parens > 0
            ? edit.replaceExpression(call, file)
            : edit.remove(range(edit.rangeWithParens(file).end, call.end)),
        ),
      );
    },
  },
});

function needsSnapshot(semantic: SemanticModel, file: Expression, loop: Node): boolean {
  // A generator that is not consumed on the spot may outlive the open file.
  if (loop.kind === Kind.GeneratorExp && !isConsumedAtOnce(semantic, loop)) return true;
  if (
    mayBeStandIn(semantic, file, "readlines") ||
    isGuardedAgainst(semantic, loop, "UnicodeDecodeError", "UnicodeError")
  )
    return true;
  if (mayBeRewritten(semantic, file, loop)) return true;
  const binding = file.kind === Kind.Name ? semantic.bindingOf(file) : null;
  if (binding === null) return false;
  const others = binding.references.filter((each) => each !== file && !(isClosed(each) && each.start >= loop.end));
  const isHandedOn = ({ parent, start }: Node): boolean =>
    start < loop.start && parent?.kind !== Kind.Attribute && parent?.kind !== Kind.WithItem;
  if (others.some((each) => isHandedOn(each) || mayRunDuring(semantic, each, loop))) return true;
  const around = kindsAround(loop, binding);
  const mayStopEarly =
    loop.kind === Kind.GeneratorExp || around.has(Kind.Try) || someNode(loop, ({ kind }) => EXITS.has(kind));
  const isReadOn = around.has(Kind.For) || around.has(Kind.While) || others.some((each) => each.start >= loop.end);
  return mayStopEarly && (binding.kind === "parameter" || isReadOn);
}

function mayRunDuring(semantic: SemanticModel, code: Node, loop: Node): boolean {
  const { kind, node } = semantic.scopeOf(code);
  return contains(loop, code) || (kind === "function" && !contains(node, loop));
}

/** The kinds of node that are around the loop, but not around the place where the file was opened. */
function kindsAround(loop: Node, opened: Range): Set<Kind> {
  const kinds = new Set<Kind>();
  for (let at = loop.parent; at !== null && !contains(at, opened); at = at.parent) kinds.add(at.kind);
  return kinds;
}

const EXITS = new Set([Kind.Break, Kind.Return, Kind.Raise, Kind.Yield]);
const CONSUMERS = new Set("all any dict frozenset list max min next set sorted sum tuple".split(" "));

function isConsumedAtOnce(semantic: SemanticModel, generator: Node): boolean {
  const call = generator.parent?.parent;
  if (call?.kind !== Kind.Call) return false;
  const { func } = call;
  return CONSUMERS.has(semantic.builtinName(func) ?? "") || (func.kind === Kind.Attribute && func.attr.id === "join");
}

function isClosed({ parent }: Node): boolean {
  return parent?.kind === Kind.Attribute && parent.attr.id === "close";
}

/** Whether something may write to the same path while the loop runs. */
function mayBeRewritten(semantic: SemanticModel, file: Expression, loop: Node): boolean {
  const opening = openingCall(semantic, file);
  return (
    opening !== null &&
    callsOnSamePath(semantic, opening).some((call) => {
      const holder = call.parent?.kind === Kind.WithItem ? call.parent.parent : null;
      const staysOpen = holder ? contains(holder, loop) : call.parent?.kind === Kind.Assign && call.start < loop.start;
      return staysOpen || mayRunDuring(semantic, call, loop);
    })
  );
}
