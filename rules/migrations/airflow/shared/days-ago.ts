import {
  type Call,
  findArgument,
  hasUnpacking,
  Kind,
  projectOf,
  type RuleContext,
  safe,
  swapImports,
} from "burnish/plugin";

const TIME_FIELDS = ["hour", "minute", "second", "microsecond"];

export function reportDaysAgo(context: RuleContext): void {
  if (context.parsed.mentions("days_ago")) for (const call of context.semantic.nodesOf(Kind.Call)) check(call, context);
}

function check(call: Call, context: RuleContext): void {
  const { edit, semantic } = context;
  const { func } = call;
  const isSpelt =
    semantic.qualifiedName(func)?.endsWith(".days_ago") ?? (func.kind === Kind.Name && func.id === "days_ago");
  const days = isSpelt && !hasUnpacking(call) ? findArgument(call, "n", 0) : null;
  if (days === null || !projectOf(context).standsFor(func, "airflow.utils.dates.days_ago")) return;
  context.report(call, "`days_ago` is removed in Airflow 3: count back from `pendulum.today`", () => {
    const imports = swapImports(context, func);
    let date = edit.expression`${imports.use("pendulum.today", call, "import")}(${edit.string("UTC")})`;
    if (days.kind !== Kind.NumberLiteral || days.value !== 0) date = edit.expression`${date}.subtract(days=${days})`;
    const time = TIME_FIELDS.flatMap((field, index) => {
      const value = findArgument(call, field, index + 1);
      return value === null ? [] : `${field}=${edit.codeWithParens(value).text}`;
    });
    if (time.length > 0) date = edit.expression`${date}.set(${time.join(", ")})`;
    return safe("Use `pendulum.today`", edit.replaceExpression(call, date), imports.edits());
  });
}
