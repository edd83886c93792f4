import {
  type Attribute,
  ancestorOf,
  type Call,
  defineRule,
  type Fix,
  findArgument,
  Kind,
  mayPass,
  type Node,
  projectOf,
  type RuleContext,
  type Str,
  safe,
  safeIf,
  someNode,
} from "burnish/plugin";
import {
  type Derivation,
  type KeyRead,
  REMOVED_KEYS,
  readWithKey,
  removedKeyMessage,
} from "../../airflow/shared/context-keys.js";
import { taskCalls } from "./shared/airflow-calls.js";
import { checkParameter } from "./shared/context-parameters.js";
import { contextCertainty, contextKeyOf, parameterOf, pythonSuffix, roleOf } from "./shared/context-values.js";
import { contextPathOf, removedMemberMessage, removedMembers } from "./shared/members.js";
import { callableOf, invocationsOf, isNamedLikeContext, supplierOf } from "./shared/task-functions.js";
import { XCOM_PULL_MESSAGE } from "./shared/template-changes.js";

const LOST_MEMBERS = new Set((["dag", "dag_run", "ti"] as const).flatMap((role) => [...removedMembers(role)]));

export default defineRule({
  code: "AIRM007",
  name: "airflow-context",
  docs: `A task, callback or operator asks its context for something that Airflow 3 does not offer. The fix is unsafe where
only the name of a \`**kwargs\` or \`ctx\` suggests that it is the context.`,
  fixable: true,
  readsProject: true,
  nodes: {
    Module: (_, context) => checkFormattedArguments(context),
    Parameter: checkParameter,
    Str(string, context) {
      const isRemoved = REMOVED_KEYS.has(string.value);
      if (!isRemoved && !string.value.includes(":")) return;
      const read = readWithKey(string);
      if (isRemoved) {
        if (read !== null) checkRead(read, context);
        else checkOtherUse(string, context);
      } else if (read !== null) checkEventKey(read, context);
    },
    Attribute(attribute, context) {
      if (LOST_MEMBERS.has(attribute.attr.id)) checkMember(attribute, context);
    },
  },
  methods: { xcom_pull: checkXcomPull, "format format_map": checkFormat },
});

function checkRead(read: KeyRead, context: RuleContext): void {
  const { whole, mapping, key } = read;
  const certainty = contextCertainty(mapping, context);
  // Plenty of dicts have a `conf` of their own.
  if (certainty === null || (certainty === "likely" && key.value === "conf" && !isCalledContext(read))) return;
  const parameter = parameterOf(mapping, context);
  const callable = parameter?.category === "var-keyword" ? callableOf(parameter) : null;
  const invocations = callable === null ? [] : invocationsOf(callable, context);
  const supplier = invocations.length === 0 ? "context" : supplierOf(key.value, null, invocations);
  const isStored = whole.kind === Kind.Subscript && whole.ctx !== "load";
  const derivation = REMOVED_KEYS.get(key.value);
  if (supplier === "caller" && !invocations.some(({ hasContext }) => hasContext) && whole.kind === Kind.Call) return;
  if (supplier === "caller" || supplier === "both" || isStored || hasStore(read, context)) {
    if (key.value === "conf" && supplier === "caller") return;
    context.report(
      key,
      `Airflow 3 has no context key \`${key.value}\`, so this works only where your own code supplies it: rename it to keep the two apart`,
    );
  } else {
    const isSafe = supplier === "context" && (certainty === "certain" || isCalledContext(read));
    context.report(
      key,
      removedKeyMessage(key.value),
      typeof derivation === "object" ? () => readFix(read, derivation, isSafe, context) : null,
    );
  }
}

function isCalledContext({ mapping }: KeyRead): boolean {
  return mapping.kind === Kind.Name && mapping.id === "context";
}

/** Whether the code also puts that key into the mapping itself. */
function hasStore({ mapping, key }: KeyRead, { semantic }: RuleContext): boolean {
  const references = mapping.kind === Kind.Name ? (semantic.bindingOf(mapping)?.references ?? []) : [];
  return references.some(
    ({ parent }) =>
      parent?.kind === Kind.Subscript &&
      parent.ctx === "store" &&
      parent.slice.kind === Kind.Str &&
      parent.slice.value === key.value,
  );
}

function readFix({ whole, mapping, key }: KeyRead, derivation: Derivation, isSafe: boolean, context: RuleContext): Fix {
  const { edit, semantic } = context;
  const title = `Use \`${derivation.key}\``;
  const quote = key.parts[0].quote[0];
  const suffix = pythonSuffix(derivation, quote);
  const newKey = quote + derivation.key + quote;
  // A key that has a parameter of its own is not among the other keywords.
  const parameter = parameterOf(mapping, context);
  const siblings = (parameter?.category === "var-keyword" && callableOf(parameter)?.parameters?.all) || [];
  if (siblings.some(({ name }) => name.id === derivation.key)) {
    const isIntact = semantic.lookup(derivation.key, whole)?.kind === "parameter";
    return isIntact ? safeIf(isSafe, title, edit.replace(whole, derivation.key + suffix)) : edit.decline();
  }
  if (suffix === "") return safeIf(isSafe, title, edit.replace(key, newKey));
  const hasDefault = whole.kind === Kind.Call && whole.arguments.args.length > 1;
  const end = edit.rangeWithParens(mapping).end;
  return safeIf(isSafe && !hasDefault, title, edit.replace({ start: end, end: whole.end }, `[${newKey}]${suffix}`));
}

/** `"next_ds" in context` and `context.pop("next_ds")`. */
function checkOtherUse(key: Str, context: RuleContext): void {
  const { parent } = key;
  const call = parent?.kind === Kind.Arguments ? parent.parent : null;
  const receiver = call?.kind === Kind.Call && call.func.kind === Kind.Attribute ? call.func.value : null;
  const mapping = parent?.kind === Kind.Compare && parent.left === key ? parent.comparators[0] : receiver;
  if (mapping && key.value !== "conf" && contextCertainty(mapping, context) === "certain")
    context.report(key, removedKeyMessage(key.value));
}

function checkEventKey({ mapping, key }: KeyRead, context: RuleContext): void {
  if (contextKeyOf(mapping, ["inlet_events", "outlet_events"], context) === null) return;
  context.report(key, "Airflow 3 looks up events by asset, not by URI: wrap the key in `Asset`", () => {
    const { edit } = context;
    return safe(
      "Use an `Asset`",
      edit.replaceExpression(key, edit.expression`${edit.use("airflow.sdk.Asset", key, "from")}(${key})`),
    );
  });
}

function checkMember({ value, attr, ctx }: Attribute, context: RuleContext): void {
  const role = roleOf(value, context);
  if (role === null || !removedMembers(role).has(attr.id)) return;
  const { edit, semantic } = context;
  context.report(attr, removedMemberMessage(role, attr.id), () => {
    const name = contextPathOf(role, attr.id)?.split(".").at(-1);
    if (name === undefined || ctx !== "load") return null;
    if (role !== "ti") return safe(`Use \`${name}\``, edit.replace(attr, name));
    // Before Python 3.12, a field cannot hold the quote of its f-string.
    const around = semantic.isInInterpolation(value) ? ancestorOf(value, Kind.InterpolatedPart)?.quote : null;
    const key = edit.string(name, around === '"' ? "'" : around === "'" ? '"' : edit.style.quote).text;
    return safe(`Read \`${name}\` from the context`, edit.replace(attr, `get_template_context()[${key}]`));
  });
}

function checkXcomPull(call: Call & { readonly func: Attribute }, context: RuleContext): void {
  // An operator's own method takes the context first. It is rewritten, and then comes back here.
  const first = call.arguments.args.at(0);
  if (first !== undefined && isNamedLikeContext(first)) return;
  if (!mayPass(call, "task_ids", 0) || findArgument(call, "task_ids", 0)?.kind === Kind.None)
    context.report(call.func.attr, XCOM_PULL_MESSAGE);
}

/** `"{next_ds}".format(**context)`. */
function checkFormat(
  { func, arguments: { args, keywords } }: Call & { readonly func: Attribute },
  context: RuleContext,
): void {
  const template = func.value.kind === Kind.Name ? context.semantic.bindingOf(func.value)?.value : func.value;
  const mappings =
    func.attr.id === "format_map" ? args : keywords.flatMap(({ name, value }) => (name === null ? [value] : []));
  if (template?.kind !== Kind.Str || !mappings.some((each) => contextCertainty(each, context) !== null)) return;
  const name = removedFields(template).find((field) => !keywords.some((each) => each.name?.id === field));
  if (name !== undefined) context.report(func.value, removedKeyMessage(name));
}

/** The same, where an operator of the project formats what it is passed. */
function checkFormattedArguments(context: RuleContext): void {
  const isFormatting = (node: Node): boolean =>
    node.kind === Kind.Call &&
    node.func.kind === Kind.Attribute &&
    node.func.attr.id === "format" &&
    node.arguments.keywords.some(({ name, value }) => name === null && isNamedLikeContext(value));
  for (const { call } of taskCalls(context)) {
    for (const { value } of call.arguments.keywords) {
      const name = value.kind === Kind.Str && value.value.includes("{") ? removedFields(value).at(0) : undefined;
      if (name === undefined) continue;
      const classes = projectOf(context).classesOf(call.func);
      if (classes.some(({ node }) => someNode(node, isFormatting))) context.report(value, removedKeyMessage(name));
    }
  }
}

function removedFields({ value }: Str): string[] {
  return [...value.matchAll(/(?<![{$])\{(\w+)/g)].map(([, name]) => name).filter((name) => REMOVED_KEYS.has(name));
}
