import {
  contains,
  defineRule,
  type Expression,
  isSameCode,
  Kind,
  type Node,
  range,
  type SemanticModel,
  safeIf,
  someNode,
} from "burnish/plugin";
import { hasArguments } from "./shared/calls.js";
import { isFile, openingCall } from "./shared/files.js";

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
          edit.remove(range(edit.rangeWithParens(file).end, call.end)),
        ),
      );
    },
  },
});

function needsSnapshot(semantic: SemanticModel, file: Expression, loop: Node): boolean {
  // A generator that is not consumed on the spot may outlive the open file.
  if (loop.kind === Kind.GeneratorExp && !isConsumedAtOnce(semantic, loop)) return true;
  if (reopens(semantic, file, loop)) return true;
  const binding = file.kind === Kind.Name ? semantic.bindingOf(file) : null;
  if (binding === null) return false;
  const others = binding.references.filter((each) => each !== file && !(isClosed(each) && each.start >= loop.end));
  const mayRunMeanwhile = (reference: Node): boolean => {
    const { kind, node } = semantic.scopeOf(reference);
    return contains(loop, reference) || (kind === "function" && !contains(node, loop));
  };
  if (others.some(mayRunMeanwhile)) return true;
  const mayStopEarly = loop.kind === Kind.GeneratorExp || someNode(loop, ({ kind }) => EXITS.has(kind));
  return mayStopEarly && (binding.kind === "parameter" || others.some((each) => each.start >= loop.end));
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

/** Whether the loop opens the same path again, perhaps to write to it. */
function reopens(semantic: SemanticModel, file: Expression, loop: Node): boolean {
  const opening = openingCall(semantic, file);
  const path = opening?.arguments.args.at(0);
  if (path === undefined) return false;
  return someNode(loop, (node) => {
    const other =
      node.kind === Kind.Call && node !== opening ? openingCall(semantic, node)?.arguments.args.at(0) : undefined;
    return other !== undefined && isSameCode(other, path);
  });
}
