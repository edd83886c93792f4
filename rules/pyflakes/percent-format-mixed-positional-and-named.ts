import { defineRule } from "burnish/plugin";
import { onPercentFormat } from "./shared/percent-format.js";

export default defineRule({
  code: "F506",
  name: "percent-format-mixed-positional-and-named",
  docs: "The right side of `%` is either a tuple or a mapping, so it cannot serve both `%s` and `%(name)s`.",
  ...onPercentFormat((node, { count, keys }, { report }) => {
    if (count > 0 && keys.size > 0) report(node, "This `%` template has both named and unnamed fields");
  }),
});
