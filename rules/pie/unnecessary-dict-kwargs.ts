import { type Call, type Dict, defineRule, isIdentifier, Kind, safe } from "burnish/plugin";

export default defineRule({
  code: "PIE804",
  name: "unnecessary-dict-kwargs",
  docs: `\`f(**{"a": 1})\` is a long way to write \`f(a=1)\`. There is no fix if a keyword would be repeated, or if Python would
read a key as another name.`,
  fixable: true,
  nodes: {
    Dict(dict, context) {
      const keyword = dict.parent;
      if (keyword?.kind !== Kind.Keyword || keyword.name !== null) return;
      const call = keyword.parent?.parent;
      if (call?.kind !== Kind.Call) return;
      const { report, edit } = context;
      const isForwarding = dict.keys.length === 1 && dict.keys[0] === null;
      const names = namesIn(dict);
      if (!isForwarding && names.length < dict.keys.length) return;

      report(keyword, "This dict is made only to be unpacked into keyword arguments", () => {
        const title = "Pass the arguments directly";
        const values = dict.values.map((value) => edit.codeWithParens(value));
        if (isForwarding) return safe(title, edit.replace(keyword, `**${values[0]}`));
        if (names.length === 0) return safe("Remove the empty dict", edit.removeArgument(keyword));
        const repeated = repeatedKeywords(call);
        if (names.some((each) => repeated.has(each) || each === "__debug__" || each.normalize("NFKC") !== each))
          return null;
        return safe(title, edit.replace(keyword, names.map((each, index) => `${each}=${values[index]}`).join(", ")));
      });
    },
  },
});

/** The keys that can be written as keywords. */
function namesIn({ keys }: Dict): string[] {
  return keys.flatMap((key) => (key?.kind === Kind.Str && isIdentifier(key.value) ? [key.value] : []));
}

function repeatedKeywords(call: Call): Set<string> {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const { name, value } of call.arguments.keywords) {
    const names = name !== null ? [name.id] : value.kind === Kind.Dict ? namesIn(value) : [];
    for (const each of names) (seen.has(each) ? repeated : seen).add(each);
  }
  return repeated;
}
