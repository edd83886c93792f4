import {
  ancestorOf,
  type Binding,
  contains,
  defineRule,
  type Expression,
  type Fix,
  type FunctionDef,
  Kind,
  type Name,
  type Node,
  type RuleContext,
  range,
  type SemanticModel,
  safeIf,
  typingExtensions,
  walk,
} from "burnish/plugin";
import { isTypeInspected } from "../shared/inspected-types.js";
import { isLikelyMetaclass } from "./shared/metaclasses.js";
import { isAbstract, isOverload, isPositional, ownerOf, unquoted } from "./shared/methods.js";

const IMPLICIT_CLASS_METHODS = new Set(["__new__", "__init_subclass__", "__class_getitem__"]);

export default defineRule({
  code: "PYI019",
  name: "custom-type-var-for-self",
  docs: `A type variable on \`self\` or \`cls\` is the long way to write \`Self\`. The fix leaves the definition of an old-style
variable for PYI018 to remove. Before Python 3.11 the rule needs \`lint.typing-extensions\`.`,
  fixable: true,
  applies: ({ parsed, semantic }) => semantic.nodesOf(Kind.TypeParam).length > 0 || parsed.mentions("TypeVar"),
  nodes: {
    FunctionDef(method, context) {
      const { semantic, report, option, targetVersion } = context;
      const receiver = method.parameters.all.at(0);
      if (!receiver?.annotation || !isPositional(receiver)) return;
      const owner = ownerOf(semantic, method);
      const variable = owner && receiverVariable(semantic, method, unquoted(semantic, receiver.annotation));
      if (!owner || !variable || isAbstract(semantic, method) || isOverload(semantic, method)) return;
      if (isLikelyMetaclass(semantic, owner) || (targetVersion < 11 && !option(typingExtensions))) return;
      const { annotation } = receiver;
      const signature = range(method.name.end, (method.returns ?? method.parameters).end);
      report(signature, `\`Self\` can take the place of \`${variable.name}\``, () =>
        useSelf(method, annotation, variable, context),
      );
    },
  },
});

function receiverVariable(semantic: SemanticModel, method: FunctionDef, type: Expression): Binding | null {
  if (method.name.id !== "__new__" && semantic.findDecorator(method, "builtins.staticmethod")) return null;
  const takesClass =
    IMPLICIT_CLASS_METHODS.has(method.name.id) || semantic.findDecorator(method, "builtins.classmethod") !== null;
  const isClassType = type.kind === Kind.Subscript && semantic.builtinName(type.value) === "type";
  if (takesClass !== isClassType) return null;
  const name = isClassType ? type.slice : type;
  const binding = name?.kind === Kind.Name ? semantic.bindingOf(name) : null;
  if (binding === null) return null;
  const { node, value } = binding;
  if (node.kind === Kind.TypeParam)
    return node.category === "TypeVar" && node.parent === method.typeParams ? binding : null;
  return value?.kind === Kind.Call && semantic.typingName(value.func) === "TypeVar" ? binding : null;
}

function isCastTo(semantic: SemanticModel, type: Name): boolean {
  const call = ancestorOf(type, Kind.Call);
  return call !== null && semantic.typingName(call.func) === "cast" && semantic.isInTypeExpression(type);
}

function useSelf(method: FunctionDef, annotation: Expression, variable: Binding, { edit, semantic }: RuleContext): Fix {
  const self = edit.use("typing.Self", method, "from");
  const uses: Name[] = [];
  const collect = (node: Node): boolean => {
    if (node.kind === Kind.Name && semantic.bindingOf(node) === variable) uses.push(node);
    if (node.kind === Kind.Str) walk(semantic.annotationIn(node) ?? node.parts[0], collect);
    return node !== annotation;
  };
  for (const part of [method.typeParams, method.parameters, method.returns, ...method.body])
    if (part) walk(part, collect);
  const later = uses.filter((use) => !contains(annotation, use));
  // Outside an annotation the variable is an object that the program may look at.
  const isOnlyType = later.every((use) => semantic.isInAnnotation(use) || isCastTo(semantic, use));
  // The backport may not be installed.
  const hasSelf =
    semantic.targetVersion >= 11 ||
    semantic.file.isStub ||
    semantic.bindings.some(({ qualifiedName }) => qualifiedName?.startsWith("typing_extensions"));
  return safeIf(
    isOnlyType && hasSelf && !isTypeInspected(semantic, annotation),
    "Use `Self`",
    variable.node.kind === Kind.TypeParam && edit.removeElement(variable.node, { withComments: true }),
    edit.remove(range(method.parameters.all[0].name.end, edit.rangeWithParens(annotation).end)),
    later.map((use) => edit.replaceExpression(use, self)),
  );
}
