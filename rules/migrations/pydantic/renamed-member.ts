import { type Changes, defineMigrationRule, projectOf, safe } from "burnish/plugin";
import { MODELS } from "./shared/models.js";

const FACTORIES =
  "parse_obj parse_raw parse_file from_orm construct copy model_validate model_validate_json model_construct model_copy";
const methods = (...names: string[]) => MODELS.flatMap((model) => names.map((name) => `${model}.${name}`));

function changes(): Changes {
  const makers = FACTORIES.split(" ").flatMap((name) => [name, `${name}.copy`, `${name}.model_copy`]);
  const of = [...MODELS, ...methods(...makers)];
  const types = { model: of };
  const withKeyword = (method: string, keywords: string, advice: string) =>
    keywords.split(" ").map((keyword) => ({ from: `$model.${method}(${keyword}=$_, $$$_)`, types, advice }));
  return {
    attribute: [
      { of, from: "dict", to: "model_dump" },
      {
        of,
        from: "json",
        to: "model_dump_json",
        note: "`model_dump_json` puts no space after `,` and `:`, and does not escape what is not ASCII.",
      },
      { of, from: "copy", to: "model_copy" },
      { of, from: "construct", to: "model_construct" },
      {
        of,
        from: "schema",
        to: "model_json_schema",
        note: "`model_json_schema` follows JSON Schema 2020-12, so `definitions` is now `$defs`.",
      },
      { of, from: "parse_obj", to: "model_validate", guess: true },
      { of, from: "parse_raw", to: "model_validate_json", guess: true },
      { of, from: "from_orm", to: "model_validate", guess: true },
      { of, from: "update_forward_refs", to: "model_rebuild", guess: true },
      { of, from: "__fields_set__", to: "model_fields_set", guess: true },
      {
        of,
        from: "__fields__",
        to: "model_fields",
        unsafe: true,
        advice: "Read it from the class. It holds `FieldInfo` objects.",
      },
      { of, from: "parse_file", advice: "Read the file, and call `model_validate_json`." },
      { of, from: "schema_json", advice: "Pass the result of `model_json_schema` to `json.dumps`." },
      { of, from: "__config__", advice: "Read the dict `model_config`." },
      { of, from: "__validators__", advice: "Read `__pydantic_decorators__`." },
    ],
    keyword: [
      { of: methods("dict", "json", "model_dump", "model_dump_json"), from: "skip_defaults", to: "exclude_unset" },
      ...["content_type", "encoding", "proto", "allow_pickle"].map((from) => ({
        of: methods("parse_raw", "model_validate_json"),
        from,
        advice: "Decode the data yourself, and call `model_validate`.",
      })),
    ],
    // The old methods still take these and the new ones do not, so such calls keep their names.
    rewrite: [
      ...withKeyword("copy", "include exclude", "`model_copy` keeps every field: validate the result of `model_dump`."),
      ...withKeyword(
        "json",
        "encoder models_as_dict sort_keys separators ensure_ascii default cls",
        'Pass `model_dump(mode="json")` to `json.dumps`.',
      ),
    ],
  };
}

export default defineMigrationRule({
  code: "PYD007",
  name: "pydantic-renamed-member",
  docs: `Finds the methods and attributes of models that were renamed or removed. Where the receiver is not known to be a
model, only names that are pydantic's own get a finding, and its fix is unsafe.`,
  changes,
  methods: {
    // Models often have a `validate` of their own, which overrides nothing on purpose.
    validate({ func }, context) {
      const project = projectOf(context);
      if (!project.derivesFrom(func.value, MODELS) || project.definitionOf(func) !== null) return;
      context.report(func.attr, "`.validate` is now `.model_validate`", () =>
        safe("Use `.model_validate`", context.edit.replace(func.attr, "model_validate")),
      );
    },
    "update_forward_refs model_rebuild"({ func, arguments: { keywords } }, context) {
      const isNew = (name = "") => /^(force|raise_errors|_\w+)$/.test(name);
      const stray = keywords.find(({ name }) => !isNew(name?.id));
      if (stray === undefined || !projectOf(context).derivesFrom(func.value, MODELS)) return;
      context.report(stray, "`model_rebuild` takes no names. It finds those that are in scope where it is called.");
    },
  },
});
