import { defineRule, findKeyword, Kind, mayPass, unsafe } from "burnish/plugin";

export default defineRule({
  code: "B028",
  name: "no-explicit-stacklevel",
  docs: `Without \`stacklevel\`, a warning points at the \`warn\` call and not at its caller. The fix is unsafe because it
changes where the warning is reported, and 2 may not be the level that is wanted.`,
  fixable: true,
  calls: {
    "warnings.warn"(call, { report, edit }) {
      if (mayPass(call, "stacklevel", 2)) return;
      // Any prefixes to skip raise the level to 2.
      const prefixes = findKeyword(call, "skip_file_prefixes")?.value;
      if (prefixes !== undefined && !(prefixes.kind === Kind.Tuple && prefixes.elts.length === 0)) return;
      report(call.func, "`warn` is called without `stacklevel`", () =>
        unsafe("Pass `stacklevel=2`", edit.addArgument(call, "stacklevel=2")),
      );
    },
  },
});
