/** Everything that a rule may import, built-in or not. The package exports it as `burnish/plugin`. */

export type { Code } from "./edit/code.js";
export type { Editor, Operand } from "./edit/editor.js";
export { type Edit, type Edits, type Fix, type Safety, safe, safeIf, suggestion, unsafe } from "./edit/fix.js";
export type { Hole } from "./edit/holes.js";
export type { ImportStyle } from "./edit/importer.js";
export type { RemovalOptions } from "./edit/lists.js";
export { type EscapeOptions, escapeText, type QuoteMark } from "./edit/literals.js";
export type { Style } from "./edit/style.js";
export { defineOption, type Option, type OptionType, optionTypes } from "./lint/options.js";
export {
  defineRule,
  type FixBuilder,
  type MethodCall,
  type NodeOf,
  type ReportOptions,
  type Rule,
  type RuleContext,
  type TextContext,
} from "./lint/rule.js";
export {
  dummyVariablePattern,
  futureAnnotations,
  indentWidth,
  lineLength,
  typingExtensions,
  typingModules,
} from "./lint/shared-options.js";
export type {
  Directive,
  DirectiveCode,
  DirectiveKind,
  DirectiveUse,
  JudgedCode,
  JudgedDirective,
} from "./lint/suppression/directive.js";
export type { AttributeChange, Change, Changes, KeywordChange, Move, Removal, Rewrite } from "./migrate/changes.js";
export { type ImportSwap, swapImports } from "./migrate/imports/swap.js";
export { defineMigration, defineMigrationRule, type Migration, type MigrationRule } from "./migrate/migration.js";
export type { Located } from "./migrate/project/meaning.js";
export { type NamePattern, type ProjectQueries, projectOf } from "./migrate/project/queries.js";
export type { Binding, BindingKind, Reference } from "./semantic/binding.js";
export { builtinSince } from "./semantic/builtins.js";
export type { ImportCandidate, NameUse } from "./semantic/import-candidates.js";
export type { SemanticModel } from "./semantic/model.js";
export type { Scope, ScopeKind } from "./semantic/scope.js";
export type { UnresolvedName } from "./semantic/tables.js";
export type { TypeInfo, Verdict } from "./semantic/type-info.js";
export type { FileView } from "./source/files.js";
export type { PythonFile } from "./source/python-file.js";
export { contains, overlaps, type Range, range } from "./source/range.js";
export type { SourceText } from "./source/text.js";
export { displayWidth } from "./source/width.js";
export {
  argumentsInOrder,
  findArgument,
  findKeyword,
  findPositional,
  hasUnpacking,
  mayPass,
  soleArgument,
} from "./syntax/arguments.js";
export { isExpression, isPattern, isStatement } from "./syntax/categories.js";
export { commentsIn, hasComments, pragmaOffset } from "./syntax/comments.js";
export { codeKey, isSameCode } from "./syntax/equality.js";
export { isIdentifier, isKeyword } from "./syntax/identifiers.js";
export { Kind } from "./syntax/kind.js";
export { nameFromString, stringFromName } from "./syntax/mangling.js";
export {
  ancestorOf,
  docstringOf,
  dottedName,
  enclosingStatement,
  isDocstring,
  isTestedForTruth,
  nextStatement,
  previousStatement,
  suiteOf,
  withoutCall,
  withoutSubscript,
} from "./syntax/navigation.js";
export type { Parsed, PythonVersion, SyntaxProblem } from "./syntax/parsed.js";
export { allFormatFields, type FieldAccess, type FormatField, parseFormatTemplate } from "./syntax/templates/format.js";
export { parseFormatSpec, type StandardSpec } from "./syntax/templates/format-spec.js";
export { type PercentField, parsePercentTemplate } from "./syntax/templates/percent.js";
export { LiteralSpelling } from "./syntax/templates/spelling.js";
export type { Template, TemplateError } from "./syntax/templates/template.js";
export { Token, type Tokens } from "./syntax/tokens.js";
export type * from "./syntax/tree.js";
export { forEachChild, someNode, walk } from "./syntax/walk.js";
