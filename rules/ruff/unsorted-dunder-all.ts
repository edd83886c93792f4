import { defineRule } from "burnish/plugin";
import { compareNaturally } from "../shared/natural-order.js";
import { startsSmall } from "../shared/spelling.js";
import { onExportLists, readsExports } from "./shared/dunder-all.js";
import { sortDisplay, unsortedStrings } from "./shared/sorted-strings.js";

export default defineRule({
  code: "RUF022",
  name: "unsorted-dunder-all",
  docs: `Sorts \`__all__\` as imports are sorted: constants, then classes, then the rest, with numbers by value. The fix is
unsafe if a comment has its own line or follows several names, or if the module itself reads the list.`,
  fixable: true,
  ...onExportLists((list, context) => {
    const strings = unsortedStrings(list.elts, byCaseAndName);
    if (strings === null) return;
    context.report(list, "`__all__` is out of order", () =>
      sortDisplay(list, strings, byCaseAndName, !readsExports(context.semantic), context),
    );
  }),
});

function rank(name: string): number {
  if (startsSmall(name)) return 2;
  if (/^[A-Z]\w*[a-z]/.test(name)) return 1;
  // Unicode classes are slow to compile.
  if (/^\w*$/.test(name)) return name.length > 1 && /^[\d_]*[A-Z][^a-z]*$/.test(name) ? 0 : /^[A-Z]/.test(name) ? 1 : 2;
  if (name.length > 1 && /\p{Lu}/u.test(name) && !/\p{Ll}/u.test(name)) return 0;
  return /^\p{Lu}/u.test(name) ? 1 : 2;
}

function byCaseAndName(a: string, b: string): number {
  return rank(a) - rank(b) || compareNaturally(a, b);
}
