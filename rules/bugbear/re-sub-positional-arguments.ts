import { defineRule } from "burnish/plugin";

export default defineRule({
  code: "B034",
  name: "re-sub-positional-arguments",
  docs: `The optional argument after the string is \`count\` in \`re.sub\` and \`re.subn\`, and \`maxsplit\` in \`re.split\`. Flags that are
passed there are silently taken for that number. Pass these by keyword.`,
  calls: {
    "re.sub re.subn re.split"(call, { report }, callee) {
      const [required, limit] = callee === "re.split" ? [2, "maxsplit"] : [3, "count"];
      if (call.arguments.args.length > required)
        report(call, `Pass \`${limit}\` and \`flags\` to \`${callee}\` by keyword`);
    },
  },
});
