import { defineRule, safe } from "burnish/plugin";
import { styleLike } from "./shared/import-style.js";

const FULL_NAMES: Readonly<Record<string, string>> = {
  "re.A": "re.ASCII",
  "re.I": "re.IGNORECASE",
  "re.L": "re.LOCALE",
  "re.M": "re.MULTILINE",
  "re.S": "re.DOTALL",
  "re.T": "re.TEMPLATE",
  "re.U": "re.UNICODE",
  "re.X": "re.VERBOSE",
};

export default defineRule({
  code: "FURB167",
  name: "regex-flag-alias",
  docs: "The one-letter flags of `re` have full names that say what they do.",
  fixable: true,
  references: {
    [Object.keys(FULL_NAMES).join(" ")](flag, { semantic, edit, report }, name) {
      const full = FULL_NAMES[name];
      report(flag, `\`${name}\` is short for \`${full}\``, () =>
        safe(`Write \`${full}\``, edit.replaceExpression(flag, edit.use(full, flag, styleLike(semantic, flag)))),
      );
    },
  },
});
