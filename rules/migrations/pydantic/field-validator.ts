import {
  ancestorOf,
  argumentsInOrder,
  type Call,
  defineRule,
  type Edit,
  type Edits,
  type Expression,
  type Fix,
  findKeyword,
  type ImportSwap,
  Kind,
  type Parameter,
  projectOf,
  type Range,
  type RuleContext,
  safe,
  safeIf,
  swapImports,
  withoutCall,
  withoutSubscript,
} from "burnish/plugin";
import { subscriptItems, unionMembers } from "../../shared/unions.js";
import {
  addClassMethod,
  EARLY_RIVAL,
  hasEarlyRival,
  isOld,
  isOn,
  type OldValidator,
  oddKeyword,
  readsOf,
  validatorAt,
} from "./shared/decorators.js";
import { allowsNone, fieldCall, fieldsOf, type ModelField, settlesDefault, unquoted } from "./shared/models.js";

const MESSAGE = "`validator` is now `field_validator`";
const DROPPED = ["pre", "always", "each_item", "allow_reuse"];
const KNOWN = [...DROPPED, "check_fields"];

export default defineRule({
  code: "PYD003",
  name: "pydantic-field-validator",
  docs: `Finds \`validator\`, which is now \`field_validator\`. The fix for \`each_item=True\` is unsafe, since an error no
longer names the item. Also finds \`raise TypeError\` in a validator, which no longer becomes a \`ValidationError\`.`,
  fixable: true,
  readsProject: true,
  applies: ({ source }) => source.text.includes("validator"),
  nodes: {
    Call(call, context) {
      if (call.arguments.args.length === 0 || !isOld(context, call.func, "validator")) return;
      const validator = call.parent?.kind === Kind.Decorator ? validatorAt(call.parent) : null;
      const obstacle =
        oddKeyword(call, KNOWN) ?? (validator ? obstacleOf(validator, call, context) : reuseObstacle(call, context));
      if (obstacle !== null) context.report(call.func, `${MESSAGE}, but ${obstacle}`);
      else context.report(call.func, MESSAGE, () => convert(call, validator, context));
    },
    Raise({ exc }, context) {
      const { semantic, edit } = context;
      const error = exc && withoutCall(exc);
      if (!error || semantic.builtinName(error) !== "TypeError") return;
      const { node: method } = semantic.scopeOf(error);
      const isValidator =
        method.kind === Kind.FunctionDef &&
        semantic.findDecorator(method, "pydantic.field_validator", "pydantic.model_validator");
      if (
        !isValidator ||
        ancestorOf(error, Kind.Try)?.handlers.some(({ start }) => start > error.start && start < method.end)
      )
        return;
      context.report(error, "A `TypeError` in a validator no longer becomes a `ValidationError`", () =>
        safe("Raise `ValueError`", edit.replaceExpression(error, edit.use("builtins.ValueError", error))),
      );
    },
  },
});

/** For `_check = validator("name")(function)`. */
function reuseObstacle(call: Call, context: RuleContext): string | null {
  const shared =
    call.parent?.kind === Kind.Call && call.parent.func === call ? call.parent.arguments.args.at(0) : undefined;
  const target = shared?.kind === Kind.Lambda ? shared : shared && projectOf(context).definitionOf(shared)?.node;
  const parameters = target && target.kind !== Kind.ClassDef ? (target.parameters?.all ?? []) : [];
  const isPlain = parameters.filter(({ name }) => name.id !== "cls").length === 1;
  return isPlain && !isOn(call, "always") && !isOn(call, "each_item")
    ? null
    : "the function that it wraps needs changing by hand, to take the value and a `ValidationInfo`";
}

function obstacleOf(validator: OldValidator, call: Call, context: RuleContext): string | null {
  const { method } = validator;
  const [, value, ...extras] = method.parameters.all;
  if (value === undefined || value.category.startsWith("var-")) return "it must take the class and then the value";
  const stubborn = extras.find((parameter) => rewritesOf(validator, parameter, context) === null);
  if (stubborn)
    return `\`${stubborn.name.id}\` is no longer passed: take a \`ValidationInfo\`, and read its \`data\`, \`field_name\` or \`config\``;
  if (isOn(call, "pre") && hasEarlyRival(validator, context)) return EARLY_RIVAL;
  const fields = subjectsOf(validator, call, context);
  if (isOn(call, "always") && fields === null)
    return "`always` is gone: give its fields `Field(validate_default=True)`";
  if (!isOn(call, "each_item")) return null;
  const canLoop = fields !== null && containerOf(fields, context) !== null && extras.length === 0 && !isOn(call, "pre");
  return canLoop && method.decorators.length === 1
    ? null
    : "`each_item` is gone: write `Annotated[item, AfterValidator(...)]` for the type of the items";
}

/** The fields that it names, if the model declares them all itself. */
function subjectsOf({ model }: OldValidator, call: Call, { semantic }: RuleContext): ModelField[] | null {
  const own = fieldsOf(semantic, model);
  const fields = call.arguments.args.map((each) =>
    own.find(({ name }) => each.kind === Kind.Str && each.value === name),
  );
  return fields.every((field) => field !== undefined) ? fields : null;
}

/** What must replace each read of a parameter, after `info`. Null if the parameter has no such equivalent. */
function rewritesOf(
  { method }: OldValidator,
  parameter: Parameter,
  context: RuleContext,
): { range: Range; text: string }[] | null {
  const reads = readsOf(method, parameter, context);
  if (reads === null) return null;
  if (parameter.name.id === "values") return reads.map((range) => ({ range, text: ".data" }));
  const names = reads.flatMap(({ parent }) =>
    parent?.kind === Kind.Attribute && parent.attr.id === "name" ? [parent] : [],
  );
  const isKnown = reads.length === 0 || (parameter.name.id === "field" && names.length === reads.length);
  return isKnown ? names.map((range) => ({ range, text: ".field_name" })) : null;
}

function convert(call: Call, validator: OldValidator | null, context: RuleContext): Fix {
  const { edit } = context;
  const extras = validator?.method.parameters.all.slice(2) ?? [];
  const imports = swapImports(context, call.func, ...extras);
  const callee = edit.replaceExpression(call.func, imports.use("pydantic.field_validator", call));
  const pre = isOn(call, "pre") ? findKeyword(call, "pre") : null;
  const dropped = call.arguments.keywords.filter((each) => each !== pre && DROPPED.includes(each.name?.id ?? ""));
  const edits: Edits[] = [
    callee,
    edit.removeArgument(dropped),
    pre && edit.replace(pre, `mode=${edit.string("before")}`),
  ];
  if (validator !== null) {
    const fields = subjectsOf(validator, call, context) ?? [];
    edits.push(addClassMethod(validator, context), takeInfo(validator, extras, imports, context));
    if (isOn(call, "always")) edits.push(fields.map((field) => validateDefault(field, imports, context)));
    if (isOn(call, "each_item")) edits.push(loopOverItems(validator, fields, context));
  }
  return safeIf(!isOn(call, "each_item"), "Use `field_validator`", edits, imports.edits());
}

function takeInfo(
  validator: OldValidator,
  extras: readonly Parameter[],
  imports: ImportSwap,
  context: RuleContext,
): Edit[] {
  const { edit, semantic } = context;
  const { method } = validator;
  if (extras.length === 0) return [];
  const rewrites = extras.flatMap((parameter) => rewritesOf(validator, parameter, context) ?? []);
  const value = method.parameters.all[1];
  const last = extras[extras.length - 1];
  if (rewrites.length === 0) return [edit.remove({ start: value.end, end: last.end })];
  const info = edit.freshName("info", method.body[0]);
  const isTyped = value.annotation !== null || extras.some(({ annotation }) => annotation !== null);
  const parameter = isTyped ? `${info}: ${imports.use("pydantic.ValidationInfo", method)}` : info;
  // A `*` before the old parameters goes too, since the new one is passed by position.
  const start = semantic.tokensOf(method).starts[semantic.tokensOf(method).indexAfter(value.end) + 1];
  return [
    edit.replace({ start, end: last.end }, parameter),
    ...rewrites.map(({ range, text }) => edit.replace(range, info + text)),
  ];
}

/** What `always=True` did. A field with no default has nothing to validate. */
function validateDefault({ node }: ModelField, imports: ImportSwap, context: RuleContext): Edits {
  const { edit } = context;
  const { value, annotation } = node;
  const field = fieldCall(context, value);
  if (field !== null) {
    const hasDefault = settlesDefault(field) || allowsNone(context, annotation);
    if (!hasDefault || findKeyword(field, "validate_default")) return null;
    const last = argumentsInOrder(field).at(-1);
    if (last?.kind !== Kind.Keyword) return edit.addArgument(field, "validate_default=True");
    const indentation = context.source.indentationAt(last.start);
    return edit.insert(
      last.end,
      `,${indentation === null ? " " : context.source.lineEnding + indentation}validate_default=True`,
    );
  }
  if (value?.kind === Kind.Ellipsis || (value === null && !allowsNone(context, annotation))) return null;
  const call = edit.expression`${imports.use("pydantic.Field", node)}(default=${value ?? "None"}, validate_default=True)`;
  return value === null ? edit.insert(node.end, ` = ${call}`) : edit.replaceExpression(value, call);
}

/** The brackets of a comprehension that rebuilds the fields' values, if all are flat lists or all flat sets. */
function containerOf(fields: readonly ModelField[], { semantic }: RuleContext): string | null {
  const nameOf = (type: Expression) => (semantic.typingName(type) ?? semantic.builtinName(type) ?? "").toLowerCase();
  const kinds = fields.map(({ node }) => {
    const [type, other] = unionMembers(semantic, unquoted(semantic, node.annotation));
    const isFlat = !other && type.kind === Kind.Subscript && subscriptItems(type)[0].kind !== Kind.Subscript;
    return isFlat ? { list: "[]", set: "{}" }[nameOf(withoutSubscript(type))] : undefined;
  });
  return kinds.every((kind) => kind === kinds[0]) ? (kinds[0] ?? null) : null;
}

/** Puts a method that loops between the decorator and the old method, which becomes a plain class method. */
function loopOverItems({ decorator, method }: OldValidator, fields: readonly ModelField[], context: RuleContext): Edit {
  const { edit, source } = context;
  const [open, close] = containerOf(fields, context) ?? edit.decline();
  const margin = source.lineEnding + edit.indentationOf(decorator);
  const name = edit.freshName(`${method.name.id}_each`, method);
  const body = `${edit.style.indent}return ${open}cls.${method.name.id}(item) for item in items${close}`;
  return edit.insert(
    source.lineEnd(decorator.end),
    `${margin}def ${name}(cls, items):${margin}${body}${source.lineEnding}${margin}@classmethod`,
  );
}
