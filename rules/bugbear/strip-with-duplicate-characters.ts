import { defineRule, Kind, range, soleArgument } from "burnish/plugin";

export default defineRule({
  code: "B005",
  name: "strip-with-duplicate-characters",
  docs: `\`strip\`, \`lstrip\` and \`rstrip\` take a set of characters. A repeated character suggests that a prefix or suffix was
meant, for which there are \`removeprefix\` and \`removesuffix\`.`,
  methods: {
    "strip lstrip rstrip"(call, { report, preview }, method) {
      const argument = soleArgument(call);
      if (argument?.kind !== Kind.Str || argument.value.length < 2) return;
      const characters = [...argument.value];
      if (new Set(characters).size === characters.length) return;
      const where = preview ? range(call.func.attr.start, call.end) : call;
      report(where, `\`${method}\` removes any of these characters, and not the string as a whole`);
    },
  },
});
