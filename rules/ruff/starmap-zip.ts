import {
  type Call,
  defineRule,
  type Fix,
  findPositional,
  hasUnpacking,
  Kind,
  type RuleContext,
  range,
  safe,
  Token,
} from "burnish/plugin";

export default defineRule({
  code: "RUF058",
  name: "starmap-zip",
  docs: "`map` takes several iterables itself, so `starmap(f, zip(a, b))` is `map(f, a, b)`. From Python 3.14 it takes `strict` too.",
  fixable: true,
  calls: {
    "itertools.starmap"(call, context) {
      const { semantic, report, targetVersion } = context;
      const { args, keywords } = call.arguments;
      const zip = findPositional(call, 1);
      if (args.length !== 2 || keywords.length > 0 || zip?.kind !== Kind.Call) return;
      if (semantic.builtinName(zip.func) !== "zip" || hasUnpacking(zip)) return;
      if (!zip.arguments.keywords.every(({ name }) => name?.id === "strict" && targetVersion >= 14)) return;
      report(call, "`map` needs no `zip` to take several iterables", () => useMap(call, zip, context));
    },
  },
});

function useMap(call: Call, zip: Call, { semantic, edit }: RuleContext): Fix | null {
  if (!semantic.isBuiltin("map", call)) return null;
  const { args, keywords, start, end } = zip.arguments;
  if (args.length === 0 && keywords.length > 0) return null;
  const whole = edit.rangeWithParens(zip);
  const comma = semantic.tokensOf(call).find(Token.Comma, whole.end, call.end);
  const isBareGenerator = args[0]?.kind === Kind.GeneratorExp && !args[0].isParenthesized;
  return safe(
    "Use `map`",
    edit.replace(call.func, "map"),
    edit.remove(range(whole.start, zip.start)),
    edit.remove(edit.rangeWithParens(zip.func)),
    !isBareGenerator && [
      edit.replace(range(start, start + 1), args.length === 0 ? "[]" : ""),
      edit.remove(range(end - 1, end)),
    ],
    edit.remove(range(zip.end, whole.end)),
    comma && edit.remove(comma),
  );
}
