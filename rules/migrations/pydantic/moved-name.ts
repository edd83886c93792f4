import {
  defineMigrationRule,
  Kind,
  type Move,
  projectOf,
  type Removal,
  type Rewrite,
  safe,
  swapImports,
} from "burnish/plugin";
import { isModel, MODELS } from "./shared/models.js";

const words = (text: string) => text.trim().split(/\s+/);
/** Most names can be imported from the package as well as from their module. */
const both = (module: string, name: string) => [`pydantic.${name}`, `pydantic.${module}.${name}`];

function moves(): Move[] {
  const to = (sources: string[], target: string, rest?: Partial<Move>) =>
    sources.map((from) => ({ from, to: target, ...rest }));
  const settings = { package: "pydantic-settings" };
  return [
    ...to(both("env_settings", "BaseSettings"), "pydantic_settings.BaseSettings", settings),
    ...to(["pydantic.env_settings.SettingsError"], "pydantic_settings.SettingsError", settings),
    ...to(["pydantic.generics.GenericModel"], "pydantic.BaseModel"),
    ...to(["pydantic.error_wrappers.ValidationError"], "pydantic.ValidationError"),
    ...to(both("decorator", "validate_arguments"), "pydantic.validate_call"),
    ...to(both("types", "PyObject"), "pydantic.ImportString"),
    ...to(["pydantic.utils.to_camel"], "pydantic.alias_generators.to_pascal"),
    ...to(["pydantic.utils.to_lower_camel"], "pydantic.alias_generators.to_camel"),
    ...to(["pydantic.utils.version_info"], "pydantic.version.version_info"),
    ...to(["pydantic.fields.Undefined"], "pydantic_core.PydanticUndefined"),
    ...to(["pydantic.fields.UndefinedType"], "pydantic_core.PydanticUndefinedType"),
    ...to(["pydantic.main.ModelMetaclass"], "pydantic._internal._model_construction.ModelMetaclass", { unsafe: true }),
    ...to(["pydantic.json.pydantic_encoder"], "pydantic_core.to_jsonable_python", { unsafe: true }),
    ...to(["pydantic.color"], "pydantic_extra_types.color", { package: "pydantic-extra-types" }),
    ...to(both("types", "PaymentCardNumber"), "pydantic_extra_types.payment.PaymentCardNumber", {
      package: "pydantic-extra-types",
    }),
    ...to(["pydantic.datetime_parse"], "pydantic.v1.datetime_parse"),
    ...words(
      "deep_update lenient_issubclass lenient_isinstance update_not_none import_string smart_deepcopy sequence_like",
    ).map((name) => ({ from: `pydantic.utils.${name}`, to: `pydantic.v1.utils.${name}` })),
    ...words("get_args get_origin").map((name) => ({ from: `pydantic.typing.${name}`, to: `typing.${name}` })),
  ];
}

function removals(): Removal[] {
  const gone = (names: string[], advice: string) => names.map((name) => ({ name, advice }));
  const constrained = words("Bytes Date Decimal Float FrozenSet Int List Set Str").flatMap((type) =>
    both("types", `Constrained${type}`),
  );
  return [
    ...gone(constrained, "Write `Annotated[type, Field(...)]` with the same limits."),
    ...gone(both("networks", "stricturl"), "Write `Annotated[AnyUrl, UrlConstraints(...)]`."),
    ...gone(both("config", "BaseConfig"), "Share a `ConfigDict`, or a base model that has one."),
    ...gone(both("config", "Extra"), 'Write `"allow"`, `"ignore"` or `"forbid"`.'),
    ...gone(both("main", "validate_model"), "Call `model_validate`, and catch `ValidationError`."),
    ...gone(
      words("parse_obj_as parse_raw_as parse_file_as schema_of schema_json_of").flatMap((name) => both("tools", name)),
      "Use a `TypeAdapter`.",
    ),
    ...gone(
      words("pydantic.create_model_from_namedtuple pydantic.create_model_from_typeddict"),
      "Use a `TypeAdapter`.",
    ),
    ...gone(
      words("pydantic.fields.ModelField"),
      "`model_fields` holds `FieldInfo` objects, and validators get a `ValidationInfo`.",
    ),
    ...gone(words("pydantic.error_wrappers"), "Use `ValidationError.from_exception_data`."),
    ...gone(
      words("pydantic.env_settings"),
      "Override `settings_customise_sources`, with the sources of `pydantic_settings`.",
    ),
    ...gone(
      words(
        "pydantic.PydanticValueError pydantic.PydanticTypeError pydantic.errors.PydanticValueError pydantic.errors.PydanticTypeError pydantic.errors.MissingError",
      ),
      "Raise `ValueError` or `pydantic_core.PydanticCustomError`.",
    ),
    ...gone(words("pydantic.utils.GetterDict"), 'Use a `model_validator(mode="before")`.'),
    ...gone(
      words(`pydantic.typing pydantic.utils pydantic.json pydantic.schema pydantic.validators pydantic.parse pydantic.generics
        pydantic.Protocol pydantic.compiled pydantic.JsonWrapper pydantic.SecretField pydantic.ConfigError`),
      "Do without it, or import it from `pydantic.v1` for now.",
    ),
  ];
}

function rewrites(): Rewrite[] {
  const each = (sources: string[], rest: string, to: string) => sources.map((name) => ({ from: name + rest, to }));
  return [
    ...words("allow ignore forbid").flatMap((mode) => each(both("config", `Extra.${mode}`), "", `"${mode}"`)),
    ...each(both("fields", "Required"), "", "..."),
    ...each(both("types", "NoneStr"), "", "typing.Optional[str]"),
    ...each(both("types", "NoneBytes"), "", "typing.Optional[bytes]"),
    ...each(both("types", "StrBytes"), "", "typing.Union[str, bytes]"),
    ...each(both("types", "NoneStrBytes"), "", "typing.Union[str, bytes, None]"),
    ...each(both("tools", "parse_obj_as"), "($type_, $obj)", "pydantic.TypeAdapter($type_).validate_python($obj)"),
    ...each(both("tools", "parse_raw_as"), "($type_, $b)", "pydantic.TypeAdapter($type_).validate_json($b)"),
    ...each(both("tools", "schema_of"), "($type_)", "pydantic.TypeAdapter($type_).json_schema()"),
  ];
}

const HOOKS = new Map([
  ["__get_validators__", "__get_pydantic_core_schema__"],
  ["__modify_schema__", "__get_pydantic_json_schema__"],
]);

export default defineMigrationRule({
  code: "PYD001",
  name: "pydantic-moved-name",
  docs: "Finds the names that pydantic 2 has moved or removed, and the hooks of custom types that it no longer calls.",
  changes: () => ({ move: moves(), remove: removals(), rewrite: rewrites() }),
  nodes: {
    FunctionDef({ name, parent }, { report, semantic }) {
      const successor = HOOKS.get(name.id);
      if (successor === undefined || parent?.kind !== Kind.ClassDef || semantic.scopeInside(parent).get(successor))
        return;
      report(name, `\`${name.id}\` was removed. Write \`${successor}\`, or use \`Annotated\` with a validator.`);
    },
    // `class Page(GenericModel, Base)` was fine, but `BaseModel` cannot come before a class that derives from it.
    ClassDef(node, context) {
      const [first, ...others] = node.arguments?.args ?? [];
      if (
        others.length === 0 ||
        context.semantic.qualifiedName(first) !== "pydantic.BaseModel" ||
        !isModel(context, node)
      )
        return;
      if (!others.some((base) => projectOf(context).derivesFrom(base, MODELS))) return;
      context.report(first, "`BaseModel` comes before another model among the bases", () =>
        safe("Remove it", context.edit.removeArgument(first), swapImports(context, first).edits()),
      );
    },
  },
});
