import { defineOption, dottedName, type FunctionDef, optionTypes, type RuleContext, withoutCall } from "burnish/plugin";

export const classmethodDecorators = defineOption({
  key: "lint.pep8-naming.classmethod-decorators",
  type: optionTypes.strings,
  default: [],
  docs: "More decorators that make a class method, such as `pydantic.validator`.",
});

export const staticmethodDecorators = defineOption({
  key: "lint.pep8-naming.staticmethod-decorators",
  type: optionTypes.strings,
  default: [],
  docs: "More decorators that make a static method.",
});

const IMPLICIT = new Set(["__new__", "__init_subclass__", "__class_getitem__"]);
const CLASS_DECORATORS = ["builtins.classmethod", "abc.abstractclassmethod"];
const STATIC_DECORATORS = ["builtins.staticmethod", "abc.abstractstaticmethod"];

/** Whether a function in a class gets an instance as its first argument. */
export function isInstanceMethod(method: FunctionDef, context: RuleContext): boolean {
  if (IMPLICIT.has(method.name.id) || isStaticMethod(method, context)) return false;
  return !hasDecorator(method, [...CLASS_DECORATORS, ...context.option(classmethodDecorators)], context);
}

export function isStaticMethod(method: FunctionDef, context: RuleContext): boolean {
  return hasDecorator(method, [...STATIC_DECORATORS, ...context.option(staticmethodDecorators)], context);
}

function hasDecorator(method: FunctionDef, names: readonly string[], { semantic }: RuleContext): boolean {
  return method.decorators.some(({ expression }) => {
    const decorator = withoutCall(expression);
    // A name without a dot matches the last part of any decorator, as in `@total.expression`.
    const lastPart = dottedName(decorator)?.split(".").at(-1);
    return names.includes(semantic.qualifiedName(decorator) ?? "") || names.includes(lastPart ?? "");
  });
}
