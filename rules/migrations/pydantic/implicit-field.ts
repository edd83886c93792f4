import {
  type AnnAssign,
  type Assign,
  type ClassDef,
  defineRule,
  type Expression,
  findArgument,
  Kind,
  projectOf,
  type RuleContext,
  safe,
  someNode,
} from "burnish/plugin";
import { allowsNone, fieldCall, fieldsOf, isClassVariable, isModel, settlesDefault } from "./shared/models.js";

const SCALARS = ["bool", "int", "float", "str", "bytes"];
const DISPLAYS = new Map([
  [Kind.Str, "str"],
  [Kind.Bytes, "bytes"],
  [Kind.BooleanLiteral, "bool"],
  [Kind.List, "list"],
  [Kind.Dict, "dict"],
  [Kind.SetDisplay, "set"],
  [Kind.Tuple, "tuple"],
]);

const NOT_DATA = ["builtins.property", "builtins.*method", "functools.*", "*.PrivateAttr"];

export default defineRule({
  code: "PYD006",
  name: "pydantic-implicit-field",
  docs: `Finds what pydantic 1 inferred of a field, and pydantic 2 does not: a default of \`None\` for an optional type, an
optional type for a default of \`None\`, and a type from the default.`,
  fixable: true,
  readsProject: true,
  nodes: {
    ClassDef(model, context) {
      if (!model.body.some(({ kind }) => kind === Kind.AnnAssign || kind === Kind.Assign) || !isModel(context, model))
        return;
      for (const { node } of fieldsOf(context.semantic, model)) checkAnnotated(node, context);
      for (const node of model.body) if (node.kind === Kind.Assign) checkUnannotated(node, model, context);
    },
  },
});

function checkAnnotated(node: AnnAssign, context: RuleContext): void {
  const { report, edit, semantic } = context;
  const { target, annotation, value } = node;
  const field = fieldCall(context, value);
  const hasNoDefault = field === null ? value === null : !settlesDefault(field);
  if (hasNoDefault && allowsNone(context, annotation)) {
    if (someNode(annotation, (each) => each.kind === Kind.Keyword && each.name?.id === "default_factory")) return;
    report(target, "An optional field is now required unless it has a default", () =>
      safe(
        "Default to `None`",
        field === null ? edit.insert(node.end, " = None") : edit.addArgument(field, "default=None"),
      ),
    );
  } else if (
    (field ? findArgument(field, "default", 0) : value)?.kind === Kind.None &&
    !allowsNone(context, annotation)
  ) {
    report(target, "A default of `None` no longer lets a field be `None`", () => {
      // `|` is not defined for a string or for what a call returns, so it is used only where it already is.
      const takesPipe = semantic.targetVersion >= 10 && annotation.kind === Kind.BinOp;
      const type = takesPipe
        ? edit.expression`${annotation} | None`
        : edit.expression`${edit.use("typing.Optional", node, "from")}[${annotation}]`;
      return safe("Make the type optional", edit.replaceExpression(annotation, type));
    });
  }
}

function checkUnannotated(node: Assign, model: ClassDef, context: RuleContext): void {
  const { report, edit, semantic } = context;
  const [target] = node.targets;
  if (target.kind !== Kind.Name || /^_|^model_config$/.test(target.id) || !isData(node.value, context)) return;
  const declarations = projectOf(context)
    .classesOf(model)
    .flatMap(({ semantic, node }) =>
      node.body.filter((each) => each.kind === Kind.AnnAssign).map((node) => ({ semantic, node })),
    );
  const declared = declarations.find(({ node }) => node.target.kind === Kind.Name && node.target.id === target.id);
  if (declared && (declared.node.parent === model || isClassVariable(declared.semantic, declared.node))) return;

  report(target, "A field now needs an annotation. Give it its type, or `ClassVar` if it is no field.", () => {
    if (node.targets.length > 1) return null;
    const isPortable =
      declared && (declared.semantic === semantic || declared.semantic.builtinName(declared.node.annotation) !== null);
    const inferred = declared ? null : typeOfDefault(node.value, context);
    const type = isPortable
      ? declared.semantic.parsed.source.slice(declared.node.annotation)
      : inferred && edit.use(`builtins.${inferred}`, node);
    return type ? safe("Add the annotation", edit.insert(edit.rangeWithParens(target).end, `: ${type}`)) : null;
  });
}

/** Functions, classes and descriptors were never fields. */
function isData(value: Expression, context: RuleContext): boolean {
  if (value.kind === Kind.Lambda) return false;
  const project = projectOf(context);
  if (value.kind !== Kind.Call)
    return project.definitionOf(value) === null && context.semantic.builtinName(value) === null;
  if (value.func.kind === Kind.Call) return false;
  return !project.standsFor(value.func, NOT_DATA);
}

function typeOfDefault(value: Expression, context: RuleContext): string | null {
  const field = fieldCall(context, value);
  const given = field === null ? value : findArgument(field, "default", 0);
  if (given === null) return null;
  // Inference is slow to start, so it is not asked about a literal, or about a call of one of the project's classes.
  if (given.kind === Kind.NumberLiteral) return given.type === "complex" ? null : given.type;
  if (given.kind === Kind.Call && projectOf(context).definitionOf(given.func)?.node.kind === Kind.ClassDef) return null;
  return (
    DISPLAYS.get(given.kind) ??
    SCALARS.find((name) => context.typeOf(given).isExactly(`builtins.${name}`) === "yes") ??
    null
  );
}
