import { defineRule, Kind, safe, safeIf } from "burnish/plugin";
import { isLikelyLogger, loggerObjects } from "./shared/loggers.js";

const MESSAGE = "`warn` is a deprecated name for `warning`";
const TITLE = "Call `warning`";

export default defineRule({
  code: "G010",
  name: "logging-warn",
  docs: `\`warn\` is a deprecated name for a logger's \`warning\`. A logger is recognised by where it comes from, or by a name such
as \`log\` or \`logger\`. The fix is unsafe for one known only by name, if the file defines a \`warn\` method of its own.`,
  fixable: true,
  options: [loggerObjects],
  calls: {
    "logging.warn"({ func }, { report, edit }) {
      if (func.kind !== Kind.Name) return;
      report(func, MESSAGE, () => safe(TITLE, edit.replaceExpression(func, edit.use("logging.warning", func, "from"))));
    },
  },
  methods: {
    warn({ func }, context) {
      if (!isLikelyLogger(func.value, context)) return;
      const { report, edit, semantic } = context;
      report(func.attr, MESSAGE, () => {
        const isGuess = func.value.kind !== Kind.Call && semantic.qualifiedName(func.value) === null;
        const mayBeOwn =
          isGuess && semantic.scopes.some((scope) => scope.kind === "class" && scope.get("warn") !== null);
        return safeIf(!mayBeOwn, TITLE, edit.replace(func.attr, "warning"));
      });
    },
  },
});
