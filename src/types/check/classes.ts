import { Kind } from "../../syntax/kind.js";
import type { ClassDef, Expression, Node } from "../../syntax/tree.js";
import { mentionedVariables } from "../annotations/type-variables.js";
import { argumentsOf, commitArgument, typeOfArgument } from "../calls/arguments.js";
import { call, reportProblems } from "../calls/call.js";
import { signaturesOfValue } from "../calls/callable.js";
import { type ClassInfo, classAt } from "../classes/class-info.js";
import { dataclassOptions, isDecoratedWith } from "../classes/decorations.js";
import { definesOutsideStdlib, isFinal } from "../classes/enums.js";
import { dataclassFields, type Field, namedTupleFields } from "../classes/fields.js";
import { ownInstance, variablesOf } from "../classes/generics.js";
import {
  ancestryOf,
  baseInstance,
  basesOf,
  classOfBase,
  derivesFrom,
  derivesFromKnown,
  isNamedTuple,
  isProtocol,
  isTypedDict,
  metaclassCandidates,
  metaclassOf,
  mroOf,
  upcast,
} from "../classes/mro.js";
import { writtenMember } from "../classes/own-members.js";
import { varianceIn } from "../classes/variance.js";
import { report } from "../engine/notes.js";
import type { Scope } from "../flow/scope.js";
import { infer, peek } from "../infer/expressions.js";
import { classMember } from "../members/class-members.js";
import { readThrough } from "../members/descriptors.js";
import { memberOf } from "../members/lookup.js";
import { toInstance } from "../members/meta.js";
import type { Variance } from "../model/declared.js";
import { quoted } from "../model/display.js";
import { Qualifier } from "../model/member.js";
import { hasDynamic } from "../model/transform.js";
import { isSpecial, membersOf, type Type, type TypeVarType } from "../model/type.js";
import { isAssignable } from "../relations/assignable.js";
import { layoutBase } from "../relations/disjoint.js";
import { abstractMethods } from "./abstract.js";
import { checkBounds } from "./annotations.js";
import { checkRecordKeywords } from "./class-calls.js";
import { checkGeneratedMembers } from "./generated-members.js";
import { checkOverrides } from "./overrides.js";
import { checkSuite } from "./statements.js";
import { checkRebinding, checkTypeParameters, refersAhead } from "./type-variables.js";

export function checkClass(node: ClassDef, scope: Scope): void {
  const cls = classAt(node, scope);
  for (const { expression } of node.decorators) infer(expression, scope);
  checkTypeParameters(node.typeParams, cls.header);
  for (const base of node.arguments?.args ?? []) checkBase(cls, base, infer(base, cls.header));
  checkKeywords(cls, node);
  checkAncestry(cls, node);
  checkGenerics(cls, node);
  checkRebinding(cls, node);
  checkFields(cls, node);
  checkGeneratedMembers(cls, node);
  checkSuite(node.body, scope.body(node));
  checkOverrides(cls);
}

export function canBeBase(value: Type): boolean {
  if (value.kind === "special") return classOfBase(value) !== null || /^(Any|Protocol|Callable)$/.test(value.name);
  if (value.kind === "form") return value.style !== "union" && value.style !== "Literal";
  if (value.kind === "class") return value.cls.origin !== "NewType";
  return (
    toInstance(value) !== null ||
    memberOf(value, "__mro_entries__") !== null ||
    (value.kind === "instance" && derivesFromKnown(value.cls, "builtins.type"))
  );
}

function checkBase(cls: ClassInfo, node: Expression, value: Type): void {
  checkBounds(node, cls.header);
  const base = classOfBase(value);
  if (!membersOf(value).every(canBeBase)) report("invalid-base", node, `${quoted(value)} cannot be a base class`);
  else if (base === null || value.kind === "special") return;
  else if (isFinal(base)) report("subclass-of-final-class", node, `\`${base.name}\` is final`);
  else if (isProtocol(cls) && !isProtocol(base) && base.known !== "builtins.object")
    report("invalid-protocol", node, `a protocol cannot derive from \`${base.name}\`, which is none`);
  else if (isNamedTuple(cls))
    report("invalid-named-tuple", node, "a named tuple can have no other base than `Generic`");
  else if (isTypedDict(cls) && !isTypedDict(base) && !ancestryOf(base).hasUnknownBase)
    report("invalid-typed-dict-header", node, "a typed dictionary can derive only from others");
  const [own, inherited] = [dataclassOptions(cls), base && dataclassOptions(base)];
  if (
    own &&
    inherited &&
    cls.statement?.decorators.length &&
    Boolean(own.get("frozen")) !== Boolean(inherited.get("frozen"))
  ) {
    report("invalid-frozen-dataclass-subclass", node, "a dataclass and its base must both be frozen, or neither");
  }
}

/** The keywords other than `metaclass` go to `__init_subclass__`, unless a metaclass takes them first. */
function checkKeywords(cls: ClassInfo, node: ClassDef): void {
  const all = node.arguments === null ? [] : argumentsOf({ ...node.arguments, args: [] }, cls.header);
  for (const argument of all) commitArgument(argument, null);
  const given = all.find(({ name }) => name === "metaclass");
  if (given?.at && signaturesOfValue(typeOfArgument(given)) === null)
    report("invalid-metaclass", given.at, "a metaclass must be callable");
  if (isTypedDict(cls)) checkRecordKeywords(node.arguments?.keywords ?? [], cls.header);
  const metaclass = metaclassOf(cls);
  const isPlain = metaclass.kind === "instance" && !definesOutsideStdlib(metaclass.cls, "__new__") && !isTypedDict(cls);
  const hook = isPlain ? classMember(ownInstance(cls), "__init_subclass__", { after: cls, skipsRoots: true }) : null;
  if (hook !== null && signaturesOfValue(hook.type) === null)
    report("non-callable-init-subclass", node, "the `__init_subclass__` of a base cannot be called");
  if (hook === null || hook.type.kind !== "function" || hook.type.info.scope.module.isStdlib) return;
  const bound = readThrough(hook.type, { instance: null, owner: cls.type });
  reportProblems(
    call(
      bound,
      all.filter((each) => each !== given),
      null,
    ),
    node,
  );
}

export function checkAncestry(cls: ClassInfo, node: Node): void {
  const bases = basesOf(cls).classes.filter((base) => base !== null);
  const { problem } = ancestryOf(cls);
  const repeated = new Set(bases.filter((base, at) => bases.indexOf(base) < at && !isTypedDict(cls)));
  const areUnrelated = (a: ClassInfo, b: ClassInfo) => !derivesFrom(a, b) && !derivesFrom(b, a);
  const layouts = bases.flatMap((base) => layoutBase(base) ?? []);
  const metaclass = metaclassOf(cls);
  for (const base of repeated) report("duplicate-base", node, `\`${base.name}\` is a base more than once`);
  if (problem === "cyclic") report("cyclic-class-definition", node, `\`${cls.name}\` derives from itself`);
  else if (problem !== null && repeated.size === 0)
    report("inconsistent-mro", node, "these bases cannot be put in one order");
  else if (layouts.some((one) => layouts.some((other) => areUnrelated(one, other))))
    report("instance-layout-conflict", node, "these bases lay out their instances in different ways");
  if (
    metaclass.kind === "instance" &&
    bases.length > 0 &&
    metaclassCandidates(cls).some(
      (each) =>
        each.kind === "instance" && areUnrelated(each.cls, metaclass.cls) && each.cls.known !== "typing._ProtocolMeta",
    )
  ) {
    report("conflicting-metaclass", node, "no one metaclass derives from those of all the bases");
  }
  const [unimplemented] = isDecoratedWith(cls, "typing.final") && !isProtocol(cls) ? abstractMethods(cls) : [];
  if (unimplemented !== undefined)
    report(
      "abstract-method-in-final-class",
      node,
      `\`${cls.name}\` is final, but does not implement \`${unimplemented}\``,
    );
}

function checkGenerics(cls: ClassInfo, node: ClassDef): void {
  const variables = variablesOf(cls);
  const subscripts = (node.arguments?.args ?? []).filter((base) => base.kind === Kind.Subscript);
  const mentioned = mentionedVariables(
    subscripts.map(({ slice }) => slice),
    cls.header,
  );
  const fail = (message: string) => report("invalid-generic-class", node, message);
  const listings = subscripts.flatMap(({ value }) =>
    ["Generic", "Protocol"].filter((name) => isSpecial(peek(value, cls.header), name)),
  );
  if (listings.length > new Set(listings).size)
    report("duplicate-base", node, `\`${listings[0]}\` is a base more than once`);
  else if (listings.length > 1) fail("`Protocol[...]` and `Generic[...]` cannot both list the type variables");
  else if (hasConflictingBases(cls)) fail("the bases give different type arguments to a class that they share");
  else if (node.typeParams === null && variables.some((_, at) => refersAhead(variables, at)))
    fail("a default can name only the type parameters before it");
  else if (node.typeParams !== null && (mentioned.length > 0 || basesOf(cls).markers.has("Generic")))
    fail("a class with type parameters cannot also use `Generic` or old-style variables");
  else if (mentioned.some((info) => !variables.some((each) => each.info === info)))
    fail("`Generic[...]` must list every type variable of the bases");
  else if (
    node.typeParams === null &&
    variables.some(
      ({ info }, at) =>
        at > 0 && variables[at - 1].info.syntax.default && !info.syntax.default && info.flavour === "TypeVar",
    )
  ) {
    fail("a type parameter without a default follows one with a default");
  }
  for (const variable of cls.scope.module.isStub ? [] : variables) checkVariance(cls, variable);
  if (variables.length > 0 && derivesFromKnown(cls, "enum.Enum"))
    report("invalid-generic-enum", node, "an enum cannot be generic");
}

function hasConflictingBases(cls: ClassInfo): boolean {
  const { classes } = basesOf(cls);
  const bases = classes.length < 2 ? [] : classes.flatMap((_, at) => baseInstance(cls, at) ?? []);
  return (
    bases.length > 1 &&
    mroOf(cls).some((shared) => {
      const [first, ...others] =
        shared === null ? [] : bases.flatMap((base) => upcast(base, shared) ?? []).filter((each) => !hasDynamic(each));
      return others.some((each) => !isAssignable(first, each) && !isAssignable(each, first));
    })
  );
}

/** A variable that is declared covariant cannot be what a method takes, nor a contravariant one what it returns. */
function checkVariance(cls: ClassInfo, variable: TypeVarType): void {
  const declared = variable.info.syntax.variance;
  if (declared !== "covariant" && declared !== "contravariant") return;
  for (const { key, bindings } of cls.body?.index.places.values() ?? []) {
    const type = /^(__init__|__new__|_[^_].*)$/.test(key) ? null : writtenMember(cls, key)?.type;
    const used: Variance = type?.kind === "function" ? varianceIn(type, variable) : declared;
    if (used !== declared && used !== "bivariant")
      report(
        "invalid-generic-class",
        bindings[0].node,
        `\`${variable.info.name}\` is ${declared}, which \`${key}\` does not respect`,
      );
  }
}

function checkFields(cls: ClassInfo, node: ClassDef): void {
  const misplaced = (fields: readonly Field[]) =>
    fields.slice(fields.findIndex((each) => each.default !== null) >>> 0).filter((each) => each.default === null);
  const message = ({ name }: Field) => `\`${name}\` has no default, but follows a field that has one`;
  if (isNamedTuple(cls)) {
    for (const field of misplaced(namedTupleFields(cls)))
      report("invalid-named-tuple", field.node ?? node, message(field));
    for (const field of namedTupleFields(cls))
      if (field.qualifiers & (Qualifier.Final | Qualifier.ClassVar))
        report("invalid-named-tuple", field.node ?? node, "a field of a named tuple takes no qualifier");
    for (const field of namedTupleFields(cls))
      if (field.name.startsWith("_"))
        report("invalid-named-tuple", field.node ?? node, "the name of a field cannot start with an underscore");
  } else if (isDecoratedWith(cls, "dataclasses.dataclass") && dataclassOptions(cls)?.get("init") !== false) {
    const positional = dataclassFields(cls).filter((each) => each.parameterName !== null && !each.isKeywordOnly);
    for (const field of misplaced(positional))
      if (field.node?.parent === node) report("invalid-dataclass-field-order", field.node, message(field));
  } else if (isTypedDict(cls)) {
    for (const statement of node.body) {
      const isAllowed =
        statement.kind === Kind.AnnAssign
          ? statement.value === null
          : [Kind.Pass, Kind.ExprStatement, Kind.If].includes(statement.kind);
      if (!isAllowed)
        report("invalid-typed-dict-statement", statement, "a typed dictionary holds only annotations without values");
    }
  }
}
