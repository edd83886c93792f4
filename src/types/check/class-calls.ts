/** Calls that make a class: `type`, `namedtuple`, `NamedTuple` and `TypedDict`. */

import { Kind } from "../../syntax/kind.js";
import type { Call, Expression, Keyword } from "../../syntax/tree.js";
import { annotationOf } from "../annotations/qualifiers.js";
import type { ClassInfo, ClassOrigin } from "../classes/class-info.js";
import { isFinal } from "../classes/enums.js";
import { isFieldName, keywordOf, listedNames, listedPairs, switchOf } from "../classes/fields.js";
import { givenBases } from "../classes/mro.js";
import { report } from "../engine/notes.js";
import type { Scope } from "../flow/scope.js";
import { peek } from "../infer/expressions.js";
import { quoted } from "../model/display.js";
import { knownInstance, objectType, strType } from "../model/known.js";
import type { Type } from "../model/type.js";
import { ANY, isSpecial, membersOf } from "../model/type.js";
import { isAssignable } from "../relations/assignable.js";
import { canBeBase, checkAncestry } from "./classes.js";

export function checkClassCall(origin: ClassOrigin, node: Call, scope: Scope): void {
  const { args, keywords } = node.arguments;
  if (args.some(({ kind }) => kind === Kind.Starred) || keywords.some(({ name }) => name === null)) return;
  if (origin === "type" && args.length === 3) checkTypeCall(node, scope);
  else if (origin === "namedtuple") checkFieldNames(node, listedNames(args[1], scope), scope);
  else if (origin === "NamedTuple" || origin === "TypedDict") checkTypedFields(origin, node, scope);
}

function expect(node: Expression, expected: Type, scope: Scope): void {
  const type = peek(node, scope, expected);
  if (!isAssignable(type, expected))
    report("invalid-argument-type", node, `this argument must be ${quoted(expected)}, not ${quoted(type)}`);
}

function checkTypeCall(node: Call, scope: Scope): void {
  const [name, bases, namespace] = node.arguments.args;
  expect(name, strType(), scope);
  expect(bases, knownInstance("builtins.tuple", objectType()), scope);
  expect(namespace, knownInstance("typing.Mapping", strType(), ANY), scope);
}

/** The bases of a class that `type` or `types.new_class` makes. */
export function checkGivenBases(cls: ClassInfo): void {
  const bases = givenBases(cls);
  for (const base of bases?.kind === Kind.Tuple ? bases.elts : []) {
    const value = peek(base, cls.scope);
    if (!membersOf(value).every(canBeBase) || isSpecial(value, "TypedDict"))
      report("invalid-base", base, `${quoted(value)} cannot be a base class`);
    else if (value.kind === "class" && isFinal(value.cls))
      report("subclass-of-final-class", base, `\`${value.cls.name}\` is final`);
  }
  checkAncestry(cls, cls.node);
}

function checkFieldNames(node: Call, names: readonly string[] | null, scope: Scope): void {
  if (names === null || (keywordOf(node, "rename") !== null && switchOf(node, "rename", scope) !== false)) return;
  for (const [at, name] of names.entries()) {
    if (!isFieldName(names, at)) report("invalid-named-tuple", node, `\`${name}\` cannot be the name of this field`);
  }
  const defaults = keywordOf(node, "defaults");
  if ((defaults?.kind === Kind.List || defaults?.kind === Kind.Tuple) && defaults.elts.length > names.length)
    report("invalid-named-tuple", defaults, "there are more defaults than fields");
}

function checkTypedFields(origin: "NamedTuple" | "TypedDict", node: Call, scope: Scope): void {
  const { args, keywords } = node.arguments;
  if (args.length < 2) report("missing-argument", node, `\`${origin}\` takes a name and the fields`);
  if (args.length > 2) report("too-many-positional-arguments", args[2], "at most 2 positional arguments are taken");
  if (args.length > 0) expect(args[0], strType(), scope);
  if (args.length !== 2) return;
  const pairs = listedPairs(args[1], scope);
  for (const [, annotation] of pairs ?? []) annotationOf(annotation, scope);
  if (origin === "NamedTuple") {
    if (pairs === null) report("invalid-named-tuple", args[1], "the fields must be written as pairs of name and type");
    checkFieldNames(node, pairs?.map(([name]) => name) ?? null, scope);
    for (const keyword of keywords) report("unknown-argument", keyword, "`NamedTuple` takes no keywords");
    return;
  }
  if (pairs === null || args[1].kind !== Kind.Dict)
    report("invalid-argument-type", args[1], "the fields must be written as a dictionary with literal keys");
  checkRecordKeywords(keywords, scope);
}

/** The keywords of a typed dictionary, in a call or in a `class` statement. */
export function checkRecordKeywords(keywords: readonly Keyword[], scope: Scope): void {
  for (const keyword of keywords) {
    const name = keyword.name?.id;
    if (name === "metaclass" || name === undefined)
      report("invalid-typed-dict-header", keyword, "a typed dictionary takes only its own keywords");
    else if (name === "total" || name === "closed") {
      const type = peek(keyword.value, scope);
      if (type.kind !== "literal" || type.base !== "bool")
        report("invalid-argument-type", keyword, `\`${name}\` must be \`True\` or \`False\``);
    } else if (name !== "extra_items") report("unknown-argument", keyword, `there is no parameter named \`${name}\``);
  }
}
