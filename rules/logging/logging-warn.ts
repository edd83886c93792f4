import {
  defineRule,
  dottedName,
  type Expression,
  Kind,
  type RuleContext,
  type SemanticModel,
  safe,
  safeIf,
  withoutCall,
} from "burnish/plugin";
import { isAssignedAttribute, originsOf } from "../shared/origins.js";
import { definesMethod } from "../shared/own-methods.js";
import { isLikelyLogger, loggerObjects } from "./shared/loggers.js";

const MESSAGE = "`warn` is a deprecated name for `warning`";
const TITLE = "Call `warning`";

export default defineRule({
  code: "G010",
  name: "logging-warn",
  docs: `\`warn\` is a deprecated name for a logger's \`warning\`. A logger is recognised by where it comes from, or by a
name such as \`log\` or \`logger\`. The fix is unsafe if the file defines a \`warn\` of its own, or gives that
name to something else.`,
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
      const { report, edit } = context;
      report(func.attr, MESSAGE, () =>
        safeIf(isStandard(func.value, context), TITLE, edit.replace(func.attr, "warning")),
      );
    },
  },
});

/** Whether nothing in the file suggests a `warn` other than the one from `logging`. */
function isStandard(logger: Expression, context: RuleContext): boolean {
  const { semantic } = context;
  if (semantic.qualifiedName(logger) !== null) return true;
  if (mayAnswerToWarn(semantic, logger) || isAssignedAttribute(semantic, "warn")) return false;
  return originsOf(semantic, logger).every((origin) => {
    const source = semantic.qualifiedName(withoutCall(origin));
    return source === null ? origin.kind !== Kind.Call || isNamedForLogging(origin.func) : /log/i.test(source);
  });
}

function mayAnswerToWarn(semantic: SemanticModel, logger: Expression): boolean {
  if (definesMethod(semantic, "warn")) return true;
  const isOwnInstance = (origin: Expression): boolean =>
    origin.kind === Kind.Call && semantic.onlyBindingOf(origin.func)?.kind === "class";
  return definesMethod(semantic, "__getattr__") && originsOf(semantic, logger).some(isOwnInstance);
}

function isNamedForLogging(callee: Expression): boolean {
  return /log|getChild|bind/i.test(dottedName(callee) ?? "");
}
