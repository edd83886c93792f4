import {
  ancestorOf,
  type Call,
  defineRule,
  type Expression,
  findKeyword,
  Kind,
  type RuleContext,
  unsafe,
} from "burnish/plugin";
import { isLikelyLogger, loggerObjects } from "./shared/loggers.js";

const LEVELS = ["debug", "info", "warn", "warning", "error", "exception", "critical"];

export default defineRule({
  code: "LOG014",
  name: "logging-exc-info-outside-except-handler",
  docs: `Outside an \`except\` block there is usually no exception, so \`exc_info=True\` logs \`NoneType: None\`. The fix is unsafe, as
the code may be called from a handler.`,
  fixable: true,
  options: [loggerObjects],
  calls: {
    [LEVELS.map((level) => `logging.${level}`).join(" ")](call, context) {
      if (call.func.kind === Kind.Name) check(call, context);
    },
  },
  methods: {
    [LEVELS.join(" ")](call, context) {
      if (call.arguments.keywords.length > 0 && isLikelyLogger(call.func.value, context)) check(call, context);
    },
  },
});

function check(call: Call, { report, edit }: RuleContext): void {
  const keyword = findKeyword(call, "exc_info");
  if (keyword === null || !isTruthyLiteral(keyword.value) || ancestorOf(call, Kind.ExceptHandler) !== null) return;
  report(keyword, "`exc_info` is set outside an exception handler", () =>
    unsafe("Remove `exc_info`", edit.removeArgument(keyword)),
  );
}

function isTruthyLiteral(node: Expression): boolean {
  const { kind } = node;
  const hasValue =
    kind === Kind.BooleanLiteral || kind === Kind.NumberLiteral || kind === Kind.Str || kind === Kind.Bytes;
  return hasValue ? Boolean(node.value) : kind === Kind.Ellipsis;
}
