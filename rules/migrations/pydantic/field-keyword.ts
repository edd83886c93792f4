import {
  ancestorOf,
  type Call,
  type Changes,
  defineMigrationRule,
  type Fix,
  findArgument,
  findKeyword,
  type Keyword,
  Kind,
  projectOf,
  type RuleContext,
  safe,
  swapImports,
  unsafe,
} from "burnish/plugin";
import { FIELD, isTrue, SETTINGS } from "./shared/models.js";

const constrained = (...names: string[]) => names.flatMap((name) => [`pydantic.${name}`, `pydantic.types.${name}`]);
const SIZED = [...FIELD, ...constrained("conlist", "conset", "confrozenset")];
const MATCHED = [...FIELD, ...constrained("constr")];

/** What either version's `Field` takes. pydantic 1 put any other keyword in the schema. */
const FIELD_KEYWORDS = new Set(
  `default default_factory alias alias_priority validation_alias serialization_alias title field_title_generator description
  examples exclude exclude_if include discriminator deprecated json_schema_extra frozen validate_default repr init init_var
  kw_only pattern strict coerce_numbers_to_str gt ge lt le multiple_of allow_inf_nan max_digits decimal_places min_length
  max_length union_mode fail_fast const min_items max_items unique_items allow_mutation regex env`.split(/\s+/),
);

const REPORTERS = new Map<string, (keyword: Keyword, context: RuleContext, call: Call) => void>([
  ["regex", reportRegex],
  ["allow_mutation", reportMutation],
  ["const", reportConstant],
  ["env", reportEnv],
]);

function changes(): Changes {
  return {
    keyword: [
      { of: SIZED, from: "min_items", to: "min_length" },
      { of: SIZED, from: "max_items", to: "max_length" },
      { of: SIZED, from: "unique_items", advice: "Use a set, or check the items in a validator." },
      { of: FIELD, from: "include", advice: "Pass `include` to `model_dump`." },
      { of: constrained("constr"), from: "curtail_length", advice: "Cut the string in a validator." },
      ...["strip_whitespace", "to_lower", "to_upper"].map((from) => ({
        of: constrained("conbytes"),
        from,
        advice: "Use a validator.",
      })),
    ],
  };
}

export default defineMigrationRule({
  code: "PYD005",
  name: "pydantic-field-keyword",
  docs: `Finds the keywords of \`Field\` and of constrained types that were renamed or removed. The fix is unsafe for a
\`regex\` that is not a literal, since it no longer has to match from the start, and for \`env\`, since the field can then be
passed only by that name.`,
  changes,
  nodes: {
    Keyword(keyword, context) {
      const call = keyword.parent?.parent;
      const report = REPORTERS.get(keyword.name?.id ?? "");
      if (report === undefined || call?.kind !== Kind.Call) return;
      if (projectOf(context).standsFor(call.func, report === reportRegex ? MATCHED : FIELD))
        report(keyword, context, call);
    },
  },
  calls: { [FIELD.join(" ")]: reportExtras },
});

function reportRegex(keyword: Keyword, { report, edit }: RuleContext): void {
  const { name, value } = keyword;
  const message = "The keyword `regex` is now `pattern`";
  if (value.kind === Kind.Str && /\(\?<?[=!]|\(\?P=|\\[1-9Z]/.test(value.value)) {
    report(
      keyword,
      `${message}, which has no look-around, back-references or \`\\Z\`. Pass \`re.compile(...)\`, anchored with \`^\`.`,
    );
    return;
  }
  report(keyword, `${message}, which may match anywhere in the string`, () => {
    const rename = edit.replace(name ?? keyword, "pattern");
    if (value.kind !== Kind.Str) return unsafe("Pass `pattern`", rename);
    const [first, last] = [value.parts[0], value.parts[value.parts.length - 1]];
    const start = first.start + first.prefix.length + first.quote.length;
    if (hasTopLevelChoice(value.value))
      return safe("Pass `pattern`", rename, edit.insert(start, "^(?:"), edit.insert(last.end - last.quote.length, ")"));
    return safe("Pass `pattern`", rename, !/^(\(\?\w+\))?(\^|\\A)/.test(value.value) && edit.insert(start, "^"));
  });
}

function hasTopLevelChoice(pattern: string): boolean {
  let depth = 0;
  for (const mark of pattern.replace(/\\.|\[(?:\\.|[^\]])+\]/g, "").match(/[()]|\|(?!\^)/g) ?? []) {
    if (mark === "|" && depth === 0) return true;
    if (mark !== "|") depth += mark === "(" ? 1 : -1;
  }
  return false;
}

function reportMutation(keyword: Keyword, { report, edit }: RuleContext, call: Call): void {
  const { value } = keyword;
  report(keyword, "The keyword `allow_mutation` is now `frozen`, its opposite", () => {
    const opposite = value.kind === Kind.BooleanLiteral ? (value.value ? "False" : "True") : edit.negate(value);
    return findKeyword(call, "frozen") ? null : safe("Pass `frozen`", edit.replace(keyword, `frozen=${opposite}`));
  });
}

function reportConstant(keyword: Keyword, { report, edit, semantic, source }: RuleContext, call: Call): void {
  report(keyword, "The keyword `const` was removed. Give the field a `Literal` type.", () => {
    const { parent } = call;
    const given = findArgument(call, "default", 0);
    if (parent?.kind !== Kind.AnnAssign || parent.value !== call || given === null || !isTrue(keyword.value))
      return null;
    const isMember = given.kind === Kind.Attribute && source.slice(given.value) === source.slice(parent.annotation);
    const isText = given.kind === Kind.Str && semantic.builtinName(parent.annotation) === "str";
    if (!isMember && !isText) return null;
    const type = edit.expression`${edit.use("typing.Literal", parent, "from")}[${given}]`;
    return safe("Use `Literal`", edit.replaceExpression(parent.annotation, type), edit.removeArgument(keyword));
  });
}

function reportEnv(keyword: Keyword, context: RuleContext, call: Call): void {
  context.report(keyword, "The keyword `env` is now `validation_alias`", () => fixEnv(call, keyword, context));
}

function fixEnv(call: Call, keyword: Keyword, context: RuleContext): Fix | null {
  const { edit } = context;
  const { value } = keyword;
  if (isImplied(call, keyword, context))
    return safe("Remove `env`, which names the field", edit.removeArgument(keyword));
  if (findKeyword(call, "validation_alias")) return null;
  if (value.kind !== Kind.List && value.kind !== Kind.Tuple && value.kind !== Kind.SetDisplay) {
    return unsafe("Pass `validation_alias`", edit.replace(keyword.name ?? keyword, "validation_alias"));
  }
  const imports = swapImports(context);
  const choices = edit.expression`${imports.use("pydantic.AliasChoices", call, "from")}(${value.elts})`;
  return unsafe("Pass `validation_alias`", edit.replace(keyword, `validation_alias=${choices}`), imports.edits());
}

/** Whether the variable is the one that the field would be read from anyway. */
function isImplied(call: Call, { value }: Keyword, context: RuleContext): boolean {
  const target = call.parent?.kind === Kind.AnnAssign ? call.parent.target : null;
  const model = ancestorOf(call, Kind.ClassDef);
  if (model === null || target?.kind !== Kind.Name || value.kind !== Kind.Str || findKeyword(call, "alias"))
    return false;
  const project = projectOf(context);
  const isPlain = project
    .classesOf(model)
    .every(
      ({ semantic, node }) => !/env_prefix|case_sensitive|alias_generator/.test(semantic.parsed.source.slice(node)),
    );
  return value.value.toLowerCase() === target.id.toLowerCase() && isPlain && project.derivesFrom(model, SETTINGS);
}

function reportExtras(call: Call, { report, edit }: RuleContext): void {
  const extras = call.arguments.keywords.filter(({ name }) => name !== null && !FIELD_KEYWORDS.has(name.id));
  if (extras.length === 0) return;
  report(extras[0], "`Field` no longer takes keywords of your own. Put them in `json_schema_extra`.", () => {
    if (findKeyword(call, "json_schema_extra")) return null;
    const entries = extras.map(({ name, value }) => `${edit.string(name?.id ?? "")}: ${edit.codeWithParens(value)}`);
    return safe(
      "Pass `json_schema_extra`",
      edit.replace(extras[0], `json_schema_extra={${entries.join(", ")}}`),
      edit.removeArgument(extras.slice(1)),
    );
  });
}
