import {
  type ClassDef,
  defineRule,
  type Expression,
  type Fix,
  type FunctionDef,
  Kind,
  type RuleContext,
  range,
  type SemanticModel,
  someNode,
  suggestion,
  typingExtensions,
  unsafe,
  withoutSubscript,
} from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { specialMethods } from "../shared/subjects.js";
import { isLikelyMetaclass } from "./shared/metaclasses.js";
import { classArgument, isAbstract, isOverload } from "./shared/methods.js";

const IN_PLACE = /^__i(?:add|sub|mul|matmul|truediv|floordiv|mod|pow|lshift|rshift|and|xor|or)__$/;

const TYPE_VARIABLES = new Set(["TypeVar", "ParamSpec", "TypeVarTuple"]);

export default defineRule({
  code: "PYI034",
  name: "non-self-return-type",
  docs: `\`__new__\`, \`__enter__\`, \`__aenter__\`, in-place operators and an iterator's \`__iter__\` return an instance of
whichever subclass they are called on, which only \`Self\` can say. The fix is unsafe because it changes the declared
type; in a generic class it is only suggested.`,
  fixable: true,
  ...onEach(specialMethods, (method, context) => {
    const { semantic, report, option, targetVersion } = context;
    const { name, returns, parameters } = method;
    if (returns === null) return;
    const owner = semantic.scopeOf(method).node;
    const receiver = parameters.all.at(0)?.category;
    if (owner.kind !== Kind.ClassDef || (receiver !== "regular" && receiver !== "positional-only")) return;
    if (
      !shouldReturnSelf(semantic, method, returns, owner) ||
      isAbstract(semantic, method) ||
      isOverload(semantic, method)
    )
      return;
    if (isLikelyMetaclass(semantic, owner) || (targetVersion < 11 && !option(typingExtensions))) return;
    report(name, `\`${name.id}\` of \`${owner.name.id}\` should be declared to return \`Self\``, () =>
      returnSelf(method, returns, owner, context),
    );
  }),
});

function shouldReturnSelf(semantic: SemanticModel, method: FunctionDef, returns: Expression, owner: ClassDef): boolean {
  const name = method.name.id;
  if (method.isAsync !== (name === "__aenter__")) return false;
  if (name === "__iter__" || name === "__aiter__") {
    const prefix = name === "__iter__" ? "" : "Async";
    const returned = abstractClassName(semantic, withoutSubscript(returns));
    if (returned !== `${prefix}Iterator` && returned !== `${prefix}Iterable`) return false;
    return semantic.allBases(owner).some((base) => abstractClassName(semantic, base) === `${prefix}Iterator`);
  }
  if (!namesClass(returns.kind === Kind.Str ? semantic.annotationIn(returns) : returns, owner)) return false;
  if (IN_PLACE.test(name)) return true;
  return (
    ["__new__", "__enter__", "__aenter__"].includes(name) && semantic.findDecorator(owner, "typing.final") === null
  );
}

function abstractClassName(semantic: SemanticModel, node: Expression): string | undefined {
  return semantic.typingName(node) ?? semantic.qualifiedName(node)?.match(/^collections\.abc\.(\w+)$/)?.[1];
}

/** By spelling, since the class is not bound yet where its methods' annotations are evaluated. */
function namesClass(node: Expression | null | undefined, owner: ClassDef): boolean {
  return node?.kind === Kind.Name && node.id === owner.name.id;
}

function returnSelf(method: FunctionDef, returns: Expression, owner: ClassDef, { edit, semantic }: RuleContext): Fix {
  const { name, annotation } = method.parameters.all[0];

  // `Self` cannot be used where the first parameter is declared to be of one fixed class.
  const isFixed = annotation !== null && namesClass(classArgument(semantic, annotation) ?? annotation, owner);
  return (isGeneric(semantic, owner) ? suggestion : unsafe)(
    "Return `Self`",
    isFixed && edit.remove(range(name.end, edit.rangeWithParens(annotation).end)),
    edit.replaceExpression(returns, edit.use("typing.Self", returns, "from")),
  );
}

function isGeneric(semantic: SemanticModel, owner: ClassDef): boolean {
  if (owner.typeParams !== null) return true;
  return (owner.arguments?.args ?? []).some((base) => {
    if (base.kind !== Kind.Subscript) return false;
    return someNode(base.slice, (node) => {
      const value = node.kind === Kind.Name ? semantic.bindingOf(node)?.value : null;
      return value?.kind === Kind.Call && TYPE_VARIABLES.has(semantic.typingName(value.func) ?? "");
    });
  });
}
