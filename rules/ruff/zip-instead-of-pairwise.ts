import { defineRule, type Expression, Kind, type Name, unsafe } from "burnish/plugin";

/** A name, or a slice of one that takes every item from a fixed place. */
interface Window {
  readonly sequence: Name;
  readonly from: number;
  readonly upper: Expression | null;
}

export default defineRule({
  code: "RUF007",
  name: "zip-instead-of-pairwise",
  docs: `From Python 3.10, \`itertools.pairwise\` gives neighbouring items without copying the sequence. The fix is unsafe,
since a class may slice in a way of its own.`,
  fixable: true,
  calls: {
    "builtins.zip"(call, { report, edit, targetVersion }) {
      const { args } = call.arguments;
      if (targetVersion < 10 || args.length !== 2) return;
      const [first, second] = args.map(windowOf);
      if (!first || !second || first.sequence.id !== second.sequence.id || second.from !== first.from + 1) return;
      report(call.func, "`itertools.pairwise` pairs each item with the next", () => {
        // Only `[:-1]` is sure to end no sooner than the second slice does.
        const { upper } = first;
        if (upper !== null && edit.code(upper).text !== "-1") return null;
        const bounds = `${first.from || ""}:${second.upper ? edit.codeWithParens(second.upper).text : ""}`;
        const items = bounds === ":" ? first.sequence : edit.expression`${first.sequence}[${bounds}]`;
        const pairs = edit.expression`${edit.use("itertools.pairwise", call)}(${items})`;
        return unsafe("Use `pairwise`", edit.replaceExpression(call, pairs));
      });
    },
  },
});

function integerOf(node: Expression | null, absent: number): number | null {
  if (node === null) return absent;
  return node.kind === Kind.NumberLiteral && node.type === "int" ? Number(node.value) : null;
}

function windowOf(node: Expression): Window | null {
  if (node.kind === Kind.Name) return { sequence: node, from: 0, upper: null };
  if (node.kind !== Kind.Subscript || node.value.kind !== Kind.Name || node.slice.kind !== Kind.Slice) return null;
  const { lower, upper, step } = node.slice;
  const from = integerOf(lower, 0);
  return from === null || integerOf(step, 1) !== 1 ? null : { sequence: node.value, from, upper };
}
