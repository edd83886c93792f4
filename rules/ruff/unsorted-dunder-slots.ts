import { type Dict, defineRule, type Fix, Kind, type RuleContext, type Str, safeIf } from "burnish/plugin";
import { mentioning } from "../shared/gates.js";
import { compareNaturally } from "../shared/natural-order.js";
import { mentionsMember } from "../shared/reflection.js";
import { sortDisplay, unsortedStrings } from "./shared/sorted-strings.js";

export default defineRule({
  code: "RUF023",
  name: "unsorted-dunder-slots",
  docs: `Sorts \`__slots__\`, with numbers by value. The fix is unsafe if a comment has its own line or follows several names,
or if the file reads the slots, whose order may then matter. A dictionary is sorted only if it is on one line.`,
  fixable: true,
  applies: mentioning("__slots__"),
  bindings(binding, context) {
    if (binding.name !== "__slots__" || binding.scope.kind !== "class") return;
    const { value, node } = binding;
    const isSoleTarget =
      node.parent?.kind === Kind.Assign ? node.parent.targets.length === 1 : node.parent?.kind === Kind.AnnAssign;
    if (!isSoleTarget || value === null || !(value.kind === Kind.Dict || "elts" in value)) return;
    const strings = unsortedStrings(value.kind === Kind.Dict ? value.keys : value.elts, compareNaturally);
    if (strings === null) return;
    context.report(value, "`__slots__` is out of order", () => {
      const isSafe =
        value.kind === Kind.SetDisplay ||
        !(binding.isUsed || mentionsMember(context.semantic, "__slots__", "__getstate__"));
      if (value.kind === Kind.Dict) return sortDict(value, strings, isSafe, context);
      return sortDisplay(value, strings, compareNaturally, isSafe, context);
    });
  },
});

function sortDict(
  dict: Dict,
  keys: readonly Str[],
  isSafe: boolean,
  { source, edit, semantic }: RuleContext,
): Fix | null {
  if (source.isMultiline(dict) || keys.some(({ parts }) => parts.length > 1)) return null;
  const entries = keys
    .map((key, index) => ({ key, text: `${source.slice(key)}: ${edit.codeWithParens(dict.values[index]).text}` }))
    .sort((a, b) => compareNaturally(a.key.value, b.key.value));
  const sorted = `{${entries.map(({ text }) => text).join(", ")}}`;
  return safeIf(isSafe && !semantic.hasEffects(dict), "Sort the names", edit.replace(dict, sorted));
}
