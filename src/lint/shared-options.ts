import { defineOption, type Option, optionTypes } from "./options.js";

export const lineLength = defineOption({
  key: "line-length",
  type: optionTypes.integer(1, 65535),
  default: 88,
  docs: "The width that formatted code, and the result of a fix that joins lines, should keep within.",
});

export const indentWidth = defineOption({
  key: "indent-width",
  type: optionTypes.integer(1, 255),
  default: 4,
  docs: "The width of one level of indentation, and of a tab.",
});

export const extraBuiltins = defineOption({
  key: "builtins",
  type: optionTypes.strings,
  default: [],
  docs: "Names that are defined everywhere, beside Python's own.",
});

export const dummyVariablePattern = defineOption({
  key: "lint.dummy-variable-rgx",
  type: optionTypes.regex,
  default: /^(?:_+|_\p{XID_Continue}*[^_])$/u,
  docs: "Matches the names of variables that are unused on purpose.",
});

export const typingModules = defineOption({
  key: "lint.typing-modules",
  type: optionTypes.strings,
  default: [],
  docs: "Modules whose members count as those of `typing`.",
});

export const typingExtensions = defineOption({
  key: "lint.typing-extensions",
  type: optionTypes.boolean,
  default: true,
  docs: "Whether a fix may import from `typing_extensions` what the target version's `typing` lacks.",
});

export const futureAnnotations = defineOption({
  key: "lint.future-annotations",
  type: optionTypes.boolean,
  default: false,
  docs: "Whether a fix may add `from __future__ import annotations`.",
});

export const extraGenerics = defineOption({
  key: "lint.pyflakes.extend-generics",
  type: optionTypes.strings,
  default: [],
  docs: "Classes, by qualified name, whose subscripts hold types.",
});

export const runtimeBaseClasses = defineOption({
  key: "lint.flake8-type-checking.runtime-evaluated-base-classes",
  type: optionTypes.strings,
  default: [],
  docs: "Base classes, by qualified name, that read their subclasses' annotations at run time.",
});

export const runtimeDecorators = defineOption({
  key: "lint.flake8-type-checking.runtime-evaluated-decorators",
  type: optionTypes.strings,
  default: [],
  docs: "Decorators, by qualified name, that read annotations at run time.",
});

/** The options that the engine or many rules read. No rule needs to list them. */
export const sharedOptions: readonly Option<unknown>[] = [
  lineLength,
  indentWidth,
  extraBuiltins,
  dummyVariablePattern,
  typingModules,
  typingExtensions,
  futureAnnotations,
  extraGenerics,
  runtimeBaseClasses,
  runtimeDecorators,
];
