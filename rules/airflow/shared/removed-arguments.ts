import { type Call, type Expression, findKeyword, Kind, type RuleContext, safe, unsafe } from "burnish/plugin";
import { isDag, isOperator, isTaskDecorator } from "./callees.js";
import {
  DAG_DISPLAY_KEYWORDS,
  DAG_RENAMES,
  OPERATOR_RENAMES,
  reportRenamed,
  TASK_RENAMES,
  TRIGGER_RULES,
} from "./keywords.js";
import { lastSegment } from "./references.js";

const AUTH_MANAGER = /^airflow\.(?:auth\.manager|providers\..+\.auth_manager)\..*AuthManager$/;
const TASK_HANDLER = /^airflow\.(?:utils|providers\..+)\.log\..*TaskHandler$/;
const PYTHON_OPERATOR = /^airflow\.(?:providers\.standard\.)?operators\.python\.\w+Operator$/;
const WEEKDAY_SENSOR = /^airflow\.(?:providers\.standard\.)?sensors\.weekday\.DayOfWeekSensor$/;

/** Reports the arguments of a call of `callee` that Airflow 3 does not take. */
export function reportRemovedArguments(call: Call, callee: string, context: RuleContext): void {
  const ownRenames = OPERATOR_RENAMES[lastSegment(callee)];
  if (isDag(callee)) {
    reportRenamed(call, DAG_RENAMES, context);
    reportDropped(call, DAG_DISPLAY_KEYWORDS, context);
  } else if (isOperator(callee)) {
    reportRenamed(call, { ...TASK_RENAMES, ...ownRenames }, context);
    reportTriggerRule(call, context);
    if (PYTHON_OPERATOR.test(callee)) reportDropped(call, ["provide_context"], context);
  } else if (isTaskDecorator(callee)) reportTriggerRule(call, context);
  else if (WEEKDAY_SENSOR.test(callee)) reportRenamed(call, { ...ownRenames }, context);
  else if (callee === "airflow.sdk.Variable.get") reportRenamed(call, { default_var: "default" }, context);
  else if (TASK_HANDLER.test(callee)) reportDropped(call, ["filename_template"], context);
  else if (AUTH_MANAGER.test(callee) && call.arguments.args.length + call.arguments.keywords.length > 0) {
    context.report(call.arguments, "An auth manager takes no `appbuilder`, nor any other argument, in Airflow 3");
  }
}

function reportDropped(call: Call, names: readonly string[], { report, edit }: RuleContext): void {
  for (const name of names) {
    const keyword = findKeyword(call, name);
    if (!keyword?.name) continue;
    report(keyword.name, `Airflow 3 does not take \`${name}\``, () =>
      unsafe(`Remove \`${name}\``, edit.removeArgument(keyword)),
    );
  }
}

function reportTriggerRule(call: Call, context: RuleContext): void {
  const value = findKeyword(call, "trigger_rule")?.value;
  const replacement = value && newTriggerRule(value, context);
  if (!value || !replacement) return;
  context.report(value, "The trigger rule `none_failed_or_skipped` is removed in Airflow 3", () =>
    safe("Use `none_failed_min_one_success`", replacement()),
  );
}

function newTriggerRule(value: Expression, { semantic, edit }: RuleContext) {
  const successor = TRIGGER_RULES.none_failed_or_skipped;
  if (value.kind === Kind.Str && value.value === "none_failed_or_skipped") {
    return () => edit.replaceExpression(value, edit.string(successor));
  }
  const isMember = semantic.qualifiedName(value)?.endsWith(".TriggerRule.NONE_FAILED_OR_SKIPPED");
  return isMember && value.kind === Kind.Attribute ? () => edit.replace(value.attr, successor.toUpperCase()) : null;
}
