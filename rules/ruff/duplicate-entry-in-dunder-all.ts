import { defineRule, Kind, safeIf } from "burnish/plugin";
import { onExportLists, readsExports } from "./shared/dunder-all.js";

export default defineRule({
  code: "RUF068",
  name: "duplicate-entry-in-dunder-all",
  docs: "A name that `__all__` lists twice is a slip, and may stand where another was meant. The fix is unsafe if it takes a comment, or if the module reads the list.",
  fixable: true,
  ...onExportLists(({ elts }, { semantic, report, edit }) => {
    const seen = new Set<string>();
    for (const element of elts) {
      if (element.kind !== Kind.Str) continue;
      if (seen.has(element.value)) {
        report(element, `\`__all__\` lists \`${element.value}\` already`, () =>
          safeIf(
            !readsExports(semantic),
            "Remove the repeat",
            edit.removeElement(element, { withComments: element === elts.at(-1) }),
          ),
        );
      }
      seen.add(element.value);
    }
  }),
});
