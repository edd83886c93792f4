import { contains, defineRule, type Expression, Kind, type Name, unsafe } from "burnish/plugin";

/** The names in a loop's target, if `value` spells the same names in the same tuples. Otherwise null. */
function namesPassedOn(target: Expression, value: Expression): Name[] | null {
  if (target.kind === Kind.Name) return value.kind === Kind.Name && value.id === target.id ? [target] : null;
  if (target.kind !== Kind.Tuple || value.kind !== Kind.Tuple || target.elts.length !== value.elts.length) return null;
  const names = target.elts.map((each, index) => namesPassedOn(each, value.elts[index]));
  return names.every((each) => each !== null) ? names.flat() : null;
}

export default defineRule({
  code: "UP028",
  name: "yield-in-for-loop",
  docs:
    "A loop that only yields its items can be `yield from`. The fix is unsafe: `yield from` also passes `send`, " +
    "`throw` and `close` on to the source, and does not repack an item that the loop unpacked.",
  fixable: true,
  nodes: {
    For(loop, { semantic, edit, report }) {
      const [only] = loop.body;
      if (only?.kind !== Kind.ExprStatement || only.value.kind !== Kind.Yield || only.value.value === null) return;
      if (loop.body.length > 1 || loop.orelse.length > 0 || loop.isAsync) return;
      const scope = semantic.scopeOf(loop);
      if (scope.kind === "class" || (scope.node.kind === Kind.FunctionDef && scope.node.isAsync)) return;
      const names = namesPassedOn(loop.target, only.value.value);
      if (!names?.every(({ id }) => scope.referencesTo(id).every((each) => contains(only, each)))) return;

      report(loop, "This loop only yields what it takes", () => {
        if (scope.kind === "module" || names.some((name) => semantic.bindingOf(name)?.declaredAs)) return null;
        const { iter } = loop;
        if (iter.kind === Kind.Starred) return null;
        const { text } = edit.codeWithParens(iter);
        const items = iter.kind === Kind.Tuple && !iter.isParenthesized ? `(${text})` : text;
        return unsafe("Use `yield from`", edit.replace(loop, `yield from ${items}`));
      });
    },
  },
});
