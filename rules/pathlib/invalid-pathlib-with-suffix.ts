import { defineRule, findArgument, Kind, unsafe } from "burnish/plugin";
import { plays, role } from "../shared/roles.js";

const PATH = role("pathlib.PurePath", "with_suffix");

export default defineRule({
  code: "PTH210",
  name: "invalid-pathlib-with-suffix",
  docs: `\`with_suffix\` raises \`ValueError\` for a suffix that does not start with a dot, and before Python 3.14 for a
dot alone. The fix adds the dot. It is unsafe because the call then succeeds, and another method may have been meant.

With \`--types\`, paths from other modules are recognised too, unless their class has a \`with_suffix\` of its own.`,
  fixable: true,
  methods: {
    with_suffix(call, context) {
      const { report, edit, typeOf, targetVersion } = context;
      const { args, keywords } = call.arguments;
      const suffix = args.length + keywords.length === 1 ? findArgument(call, "suffix", 0) : null;
      if (suffix?.kind !== Kind.Str || suffix.value === "") return;
      const isLoneDot = suffix.value === "." && targetVersion < 14;
      if (suffix.value.startsWith(".") && !isLoneDot) return;
      if (typeOf(call.func.value).isInstance("pathlib.PurePath") !== "yes") return;
      if (plays(context, call.func.value, PATH) === "no") return;
      if (isLoneDot) {
        report(call, "Before Python 3.14, a dot alone is not a suffix");
        return;
      }
      const [{ start, prefix, quote }] = suffix.parts;
      report(call, "The suffix does not start with a dot", () =>
        unsafe("Add the dot", edit.insert(start + prefix.length + quote.length, ".")),
      );
    },
  },
});
