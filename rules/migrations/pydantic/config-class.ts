import {
  type Changes,
  type ClassDef,
  commentsIn,
  defineMigrationRule,
  docstringOf,
  dottedName,
  type Expression,
  type Fix,
  isDocstring,
  Kind,
  projectOf,
  type RuleContext,
  type Statement,
  safe,
  someNode,
  swapImports,
} from "burnish/plugin";
import { isModel, MODELS, SETTINGS } from "./shared/models.js";

const CONFIGS = ["pydantic.ConfigDict", "pydantic_settings.SettingsConfigDict"];

const RENAMED = new Map([
  ["allow_population_by_field_name", "populate_by_name"],
  ["anystr_lower", "str_to_lower"],
  ["anystr_upper", "str_to_upper"],
  ["anystr_strip_whitespace", "str_strip_whitespace"],
  ["keep_untouched", "ignored_types"],
  ["max_anystr_length", "str_max_length"],
  ["min_anystr_length", "str_min_length"],
  ["orm_mode", "from_attributes"],
  ["schema_extra", "json_schema_extra"],
  ["validate_all", "validate_default"],
]);

/** pydantic 2 always does what these asked for. */
const NEEDLESS = ["underscore_attrs_are_private", "smart_union", "copy_on_model_validation"];

const REMOVED = new Map([
  ["allow_mutation", "Set `frozen` to the opposite."],
  ["fields", "Give each field its options with `Field`."],
  ["json_encoders", "Use `field_serializer`, or `Annotated` with `PlainSerializer`."],
  ["json_loads", "Parse the text yourself, and pass the result to `model_validate`."],
  ["json_dumps", 'Pass the result of `model_dump(mode="json")` to it yourself.'],
  ["getter_dict", 'Use a `model_validator(mode="before")`.'],
  ["error_msg_templates", "Reword the errors where you catch `ValidationError`."],
  ["post_init_call", "`__post_init__` now always runs after validation."],
]);

function changes(): Changes {
  const places = [
    { of: CONFIGS },
    {
      of: ["pydantic.dataclasses.dataclass", "pydantic.validate_arguments", "pydantic.validate_call"],
      within: "config",
    },
  ];
  return {
    keyword: places.flatMap((place) => [
      ...[...RENAMED].map(([from, to]) => ({ ...place, from, to })),
      ...NEEDLESS.map((from) => ({ ...place, from, drop: true })),
      ...[...REMOVED].map(([from, advice]) => ({ ...place, from, advice })),
    ]),
  };
}

export default defineMigrationRule({
  code: "PYD002",
  name: "pydantic-config-class",
  docs: "Finds `class Config` in a model, which is now `model_config`, and the settings that were renamed or removed.",
  changes,
  nodes: {
    ClassDef(node, context) {
      if (node.arguments?.keywords.length && isModel(context, node)) reportClassKeywords(node, context);
      const model = node.parent;
      if (node.name.id !== "Config" || model?.kind !== Kind.ClassDef || !isModel(context, model)) return;
      const obstacle = obstacleIn(node, model, context);
      const message = "`class Config` is now `model_config = ConfigDict(...)`";
      if (obstacle === null) context.report(node.name, message, () => convert(node, model, context));
      else context.report(node.name, `${message}, but ${obstacle}: change it by hand`);
    },
    Attribute(node, context) {
      if (
        node.attr.id !== "Config" ||
        (node.parent?.kind === Kind.Arguments && node.parent.parent?.kind === Kind.ClassDef)
      )
        return;
      const project = projectOf(context);
      if (!project.derivesFrom(node.value, MODELS) && !project.isInstance(node.value, MODELS)) return;
      context.report(node.attr, "A model no longer has a `Config`. Read the dict `model_config`.");
    },
    Keyword({ name, value, parent }, context) {
      if (name?.id !== "config" || value.kind !== Kind.Name || parent?.parent?.kind !== Kind.Call) return;
      if (!/^pydantic\.(?!v1\.)/.test(context.semantic.qualifiedName(parent.parent.func) ?? "")) return;
      if (projectOf(context).definitionOf(value)?.node.kind !== Kind.ClassDef) return;
      context.report(value, "`config` no longer takes a class. Pass a `ConfigDict`.");
    },
  },
});

function reportClassKeywords(model: ClassDef, { report, edit }: RuleContext): void {
  for (const keyword of model.arguments?.keywords ?? []) {
    const { name, value } = keyword;
    if (name === null) continue;
    const [to, advice] = [RENAMED.get(name.id), REMOVED.get(name.id)];
    const removed = `The keyword \`${name.id}\` was removed`;
    if (to !== undefined)
      report(name, `The keyword \`${name.id}\` is now \`${to}\``, () => safe(`Pass \`${to}\``, edit.replace(name, to)));
    else if (NEEDLESS.includes(name.id)) report(name, removed, () => safe("Remove it", edit.removeArgument(keyword)));
    else if (advice !== undefined) {
      const frozen = frozenFor(name.id, value);
      report(name, `${removed}. ${advice}`, () =>
        frozen === null ? null : safe("Pass `frozen`", edit.replace(keyword, frozen)),
      );
    }
  }
}

function frozenFor(name: string, value: Expression): string | null {
  return name === "allow_mutation" && value.kind === Kind.BooleanLiteral
    ? `frozen=${value.value ? "False" : "True"}`
    : null;
}

function settingOf(statement: Statement): { name: string; value: Expression } | null {
  if (statement.kind !== Kind.Assign && statement.kind !== Kind.AnnAssign) return null;
  const [target, other] = statement.kind === Kind.Assign ? statement.targets : [statement.target];
  return target.kind === Kind.Name && !other && statement.value ? { name: target.id, value: statement.value } : null;
}

function obstacleIn(config: ClassDef, model: ClassDef, context: RuleContext): string | null {
  const { semantic, source } = context;
  if (semantic.scopeInside(model).get("model_config")) return "the model has both";
  // A model inherits the settings of its own bases anyway.
  const isInherited = (base: Expression) =>
    projectOf(context).standsFor(base, "pydantic*.BaseConfig") ||
    (base.kind === Kind.Attribute &&
      model.arguments?.args.some((each) => source.slice(each) === source.slice(base.value)));
  if (config.decorators.length > 0 || !(config.arguments?.args ?? []).every(isInherited))
    return "this one derives from another class";
  if (config.body.some((each) => !settingOf(each) && each.kind !== Kind.Pass && !isDocstring(each)))
    return "this one has methods or other code";
  const scope = semantic.scopeInside(config);
  const fields = semantic.scopeInside(model);
  if (scope.bindings.some((binding) => binding.references.length > 0 || binding.shadowed))
    return "its settings refer to each other";
  const isHidden = config.body.some((each) =>
    someNode(each, (node) => node.kind === Kind.Name && node.ctx === "load" && fields.get(node.id)?.value != null),
  );
  return isHidden ? "the model's own names would hide those that it uses" : null;
}

function convert(config: ClassDef, model: ClassDef, context: RuleContext): Fix {
  const { edit, source, parsed } = context;
  const isSettings = projectOf(context).derivesFrom(model, SETTINGS);
  const imports = swapImports(
    context,
    ...(config.arguments?.args ?? []).filter((base) => dottedName(base)?.endsWith("BaseConfig")),
  );
  const name = imports.use(isSettings ? CONFIGS[1] : CONFIGS[0], model, "from");
  const keys = new Set(config.body.map((each) => settingOf(each)?.name));
  const range = { start: config.start, end: source.lineEnd(config.end) };
  const margin = edit.indentationOf(config);
  const indent = margin + edit.style.indent;

  const items: string[] = [];
  const lines: string[] = [];
  let from = config.start;
  for (const statement of config.body) {
    const comments = (start: number, end: number) =>
      commentsIn(parsed, { start, end }).map((each) => source.slice(each));
    lines.push(...comments(from, statement.start));
    const setting = settingOf(statement);
    from = setting === null ? statement.end : Math.max(source.lineEnd(statement.end), from);
    if (setting === null) continue;
    const isBare = setting.value.kind === Kind.Tuple && !setting.value.isParenthesized;
    const value = edit.reindent(edit.rangeWithParens(setting.value), edit.indentationOf(statement), indent);
    const frozen = keys.has("frozen") ? null : frozenFor(setting.name, setting.value);
    const item = frozen ?? `${RENAMED.get(setting.name) ?? setting.name}=${isBare ? `(${value})` : value}`;
    const beside = comments(statement.end, from);
    if (NEEDLESS.includes(setting.name)) lines.push(...beside);
    else {
      items.push(item);
      lines.push([`${item},`, ...beside].join("  "));
    }
  }
  lines.push(...commentsIn(parsed, { start: from, end: range.end }).map((each) => source.slice(each)));
  // pydantic 1 passed over the variables of an `.env` file that are no fields, and pydantic 2 rejects them.
  if (isSettings && keys.has("env_file") && !keys.has("extra")) {
    items.push(`extra=${edit.string("ignore")}`);
    lines.push(`${items.at(-1)},`);
  }

  const oneLine = `model_config = ${name}(${items.join(", ")})`;
  const isShort = commentsIn(parsed, range).length === 0 && !/[\r\n]/.test(oneLine) && edit.fits(config.start, oneLine);
  const text = isShort
    ? oneLine
    : `model_config = ${name}(\n${lines.map((line) => `${indent}${line}\n`).join("")}${margin})`;
  return safe(
    "Write `model_config`",
    { ...edit.replaceStatement(config, docstringAsComment(config) + text), end: range.end },
    imports.edits(),
  );
}

function docstringAsComment({ body }: ClassDef): string {
  const lines =
    docstringOf(body)
      ?.value.trim()
      .split(/\r\n?|\n/) ?? [];
  return lines.map((line) => `${`# ${line.trim()}`.trimEnd()}\n`).join("");
}
