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
const STANDARD = [
  "builtins.classmethod",
  "builtins.staticmethod",
  "abc.abstractclassmethod",
  "abc.abstractstaticmethod",
];

/** Whether a function in a class gets an instance as its first argument. */
export function isInstanceMethod(method: FunctionDef, { semantic, option }: RuleContext): boolean {
  if (IMPLICIT.has(method.name.id)) return false;
  const names = [...STANDARD, ...option(classmethodDecorators), ...option(staticmethodDecorators)];
  return !method.decorators.some(({ expression }) => {
    const decorator = withoutCall(expression);
    // A name without a dot matches the last part of any decorator, as in `@total.expression`.
    const lastPart = dottedName(decorator)?.split(".").at(-1);
    return names.includes(semantic.qualifiedName(decorator) ?? "") || names.includes(lastPart ?? "");
  });
}
