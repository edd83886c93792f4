/** The members that one class has of its own, in terms of its own type variables. */

import { Kind } from "../../syntax/kind.js";
import { selfVariable } from "../annotations/type-variables.js";
import { signaturesOfValue } from "../calls/callable.js";
import { cellIn, memo } from "../engine/memo.js";
import { isCautious, pythonVersion } from "../engine/program.js";
import { MEMBER_PASSING, symbolAtEnd } from "../flow/symbols.js";
import { peek } from "../infer/expressions.js";
import { subclassOf } from "../members/meta.js";
import { boolType, knownClass, knownInstance, noneType, objectType, strType } from "../model/known.js";
import { found, type Member, Qualifier, withType } from "../model/member.js";
import {
  callable,
  gradualSignature,
  type Parameter,
  parameter,
  type Signature,
  signature,
} from "../model/signature.js";
import { fixedTuple } from "../model/tuples.js";
import { ANY, isInstanceOf, isNone, membersOf, type Type, textLiteral, UNKNOWN } from "../model/type.js";
import { mapUnion, union } from "../model/union.js";
import { promote, promoteAttribute } from "../model/widen.js";
import type { ClassInfo } from "./class-info.js";
import { type DataclassOptions, dataclassOptions, isDecoratedWith } from "./decorations.js";
import { enumMembers } from "./enums.js";
import { dataclassFields, type Field, keywordOf, namedTupleFields, typedDictKeys } from "./fields.js";
import { ownInstance } from "./generics.js";
import { implicitAttribute } from "./implicit-attributes.js";
import { ancestryOf, isNamedTuple, isTypedDict, mroOf } from "./mro.js";

const ORDERINGS = new Set(["__lt__", "__le__", "__gt__", "__ge__"]);

/** As the class body has it. */
export function writtenMember(cls: ClassInfo, name: string): Member | null {
  const place = cls.body?.index.places.get(name);
  return place?.isOwn && place.belongsTo === null ? symbolAtEnd(place) : null;
}

/** Whether the class body has an annotation for it. */
export function isAnnotated(cls: ClassInfo, name: string): boolean {
  return cls.body?.index.places.get(name)?.declarations?.bindings.some(({ node }) => node.kind === Kind.Name) ?? false;
}

export function ownMember(cls: ClassInfo, name: string): Member | null {
  return memo(cellIn(cls.members, name), MEMBER_PASSING, () => {
    const written = writtenMember(cls, name);
    const isPlain =
      written === null ||
      !written.isDeclared ||
      isInstanceOf(written.type, "enum.member") ||
      written.qualifiers !== Qualifier.None ||
      isAnnotated(cls, name);
    const original = isPlain && !name.startsWith("__") ? enumMembers(cls)?.canonical.get(name) : undefined;
    if (original !== undefined) return found({ kind: "enum-member", cls, name: original, isDeclared: false });
    if (isPlain && isNamedTuple(cls)) {
      const member = namedTupleMember(cls, name);
      if (member !== null) return member;
    }
    if (written === null || (cls.origin === "statement" && isAnnotated(cls, name) && isTypedDict(cls))) {
      const made = synthesised(cls, name);
      return made === null ? implicitAttribute(cls, name, true) : found(made);
    }
    if (written.isDeclared) return withType(written, asMethod(written, name));
    if (written.qualifiers & Qualifier.Final) return written;
    return withType(
      written,
      union([assignedMember(written.type, name), ...membersOf(implicitAttribute(cls, name, true)?.type ?? union([]))]),
    );
  });
}

/** A special method that is declared as a callable is taken for a function, which binds `self`. */
function asMethod({ type }: Member, name: string): Type {
  const isSpecialMethod = /^__.+__$/.test(name) && name !== "__new__";
  const takesSelf =
    type.kind === "callable" &&
    type.style === "plain" &&
    type.signatures.every(({ parameters }) => parameters.length > 0);
  return isSpecialMethod && takesSelf ? callable(type.signatures, "function") : type;
}

function assignedMember(type: Type, name: string): Type {
  if (type.kind === "instance" && isInstanceOf(type, "enum.nonmember")) return promoteAttribute(type.args[0]);
  const isCode = ["function", "class", "property", "callable", "form", "special", "typevar-object"].includes(type.kind);
  if (name.startsWith("__") && name.endsWith("__") && name !== "__doc__")
    return type.kind === "callable" ? promote(type) : type;
  // A subclass is free to put a value of any other type in its place.
  if (isNone(type) || (isCautious() && !isCode)) return union([promoteAttribute(type), UNKNOWN]);
  const isKept = (each: Type) =>
    each.kind === "function"
      ? isCautious() || each.info.isStatic || each.info.isClassMethod
      : each.kind === "class" || each.kind === "property";
  return mapUnion(type, (each) => (isKept(each) ? each : promoteAttribute(each)));
}

function method(cls: ClassInfo, ...overloads: [parameters: Parameter[], returns: Type][]): Type {
  const self = parameter("self", "positional-only", ownInstance(cls));
  return callable(
    overloads.map(([parameters, returns]) => signature([self, ...parameters], returns)),
    "function",
  );
}

function synthesised(cls: ClassInfo, name: string): Type | null {
  if (cls.origin === "type" && cls.node.kind === Kind.Call) {
    const namespace = cls.node.arguments.args[2];
    if (namespace.kind !== Kind.Dict || namespace.keys.some((key) => key?.kind !== Kind.Str))
      return name.startsWith("__") ? null : UNKNOWN;
    const at = namespace.keys.findIndex((key) => key?.kind === Kind.Str && key.value === name);
    return at < 0 ? null : peek(namespace.values[at], cls.scope);
  }
  if (cls.origin === "new_class") {
    const filler = cls.node.arguments?.args[3] ?? keywordOf(cls.node, "exec_body");
    return filler === null || filler.kind === Kind.None || name.startsWith("__") ? null : UNKNOWN;
  }
  if (/^(get|pop|setdefault|update|__i?or__)$/.test(name) && isTypedDict(cls)) return typedDictMethod(cls, name);
  if (!name.startsWith("__")) return null;
  if (ORDERINGS.has(name) && isDecoratedWith(cls, "functools.total_ordering")) {
    return derivedOrdering(cls, name);
  }
  const options = dataclassOptions(cls);
  return options && dataclassMember(cls, name, options);
}

/** The comparison that `total_ordering` builds the others from. */
export function rootOrdering(cls: ClassInfo): Type | null {
  for (const name of ORDERINGS) {
    const member = writtenOrdering(cls, name);
    if (member !== null) return member.type;
  }
  return null;
}

function writtenOrdering(cls: ClassInfo, name: string): Member | null {
  const base = mroOf(cls).find((each) => each === null || writtenMember(each, name) !== null);
  return base === undefined ? null : base === null ? found(UNKNOWN) : writtenMember(base, name);
}

function derivedOrdering(cls: ClassInfo, name: string): Type | null {
  const root = writtenOrdering(cls, name) === null ? rootOrdering(cls) : null;
  const signatures = root && signaturesOfValue(root);
  return (
    signatures &&
    callable(
      signatures.map((each) => ({
        ...each,
        returns: each.returns === UNKNOWN ? boolType() : union([each.returns, boolType()]),
      })),
      "function",
    )
  );
}

function dataclassMember(cls: ClassInfo, name: string, options: DataclassOptions): Type | null {
  const taken = () => dataclassFields(cls).filter(({ parameterName }) => parameterName !== null);
  if (ORDERINGS.has(name)) {
    const operands = ["self", "other"].map((each) => parameter(each, "regular", ownInstance(cls)));
    return options.get("order") ? callable([signature(operands, boolType())], "function") : null;
  }
  switch (name) {
    case "__init__": {
      if (options.get("init") === false) return null;
      // Pydantic converts its arguments and may rename them, so their declared types prove no call wrong.
      const isLax =
        ancestryOf(cls).hasUnknownBase || mroOf(cls).some((each) => each?.scope.module.name?.startsWith("pydantic"));
      if (isLax) return callable([gradualSignature(noneType())], "function");
      const parameters = taken()
        .sort((a, b) => Number(a.isKeywordOnly) - Number(b.isKeywordOnly))
        .map((each) =>
          parameter(each.parameterName, each.isKeywordOnly ? "keyword-only" : "regular", each.type, each.default),
        );
      return method(cls, [parameters, noneType()]);
    }
    case "__replace__":
      return pythonVersion() >= 13 ? method(cls, [optionalKeywords(taken()), ownInstance(cls)]) : null;
    case "__match_args__":
      if (options.get("match_args") === false) return null;
      return fixedTuple(taken().flatMap((each) => (each.isKeywordOnly ? [] : [textLiteral(each.name)])));
    case "__hash__":
      if (options.get("unsafe_hash") || options.get("frozen")) return method(cls, [[], knownInstance("builtins.int")]);
      return options.get("eq") === false ? null : noneType();
    case "__slots__":
      return options.get("slots") ? fixedTuple(dataclassFields(cls).map((each) => textLiteral(each.name))) : null;
    case "__dataclass_fields__":
      return knownInstance("builtins.dict", strType(), knownInstance("dataclasses.Field", ANY));
    case "__dataclass_params__":
      return ANY;
    default:
      return null;
  }
}

function optionalKeywords(fields: Iterable<Field>): Parameter[] {
  return [...fields].map(({ name, type }) => parameter(name, "keyword-only", type, "..."));
}

function namedTupleMember(cls: ClassInfo, name: string): Member | null {
  const fields = namedTupleFields(cls);
  const self = selfVariable(cls).boundBy(cls.node);
  const withSelf = (first: Parameter, rest: Parameter[], style: "plain" | "function") =>
    found(callable([signature([first, ...rest], self, [self])], style));
  if (name === "__new__") {
    const parameters = fields.map((each) => parameter(each.name, "regular", each.type, each.default));
    return withSelf(parameter("_cls", "regular", subclassOf(self)), parameters, "plain");
  }
  if (name === "_replace" || (name === "__replace__" && pythonVersion() >= 13)) {
    return withSelf(parameter("self", "regular", self), optionalKeywords(fields), "function");
  }
  if (name === "_fields" || name === "__match_args__")
    return found(fixedTuple(fields.map((each) => textLiteral(each.name))));
  const field = fields.find((each) => each.name === name);
  const property = knownClass("builtins.property");
  if (field !== undefined && property !== null) {
    return found({
      kind: "property",
      cls: property,
      getter: method(cls, [[], field.type]),
      setter: null,
      deleter: null,
    });
  }
  const fallback = name === "__init__" ? null : knownClass("_typeshed._type_checker_internals.NamedTupleFallback");
  return fallback && writtenMember(fallback, name);
}

function typedDictMethod(cls: ClassInfo, name: string): Type | null {
  const keys = [...typedDictKeys(ownInstance(cls)).values()];
  const positional = (label: string, type: Type) => parameter(label, "positional-only", type);
  const self = { ...positional("self", ownInstance(cls)), isAnnotated: false };
  const fallback = selfVariable(cls, "T").boundBy(cls.node);
  const keyed = (key: Type, returns: Type, given?: Type): Signature => {
    const rest = given === undefined ? [] : [parameter("default", "regular", given)];
    return signature([self, positional("key", key), ...rest], returns, given === fallback ? [fallback] : []);
  };
  const withDefault = (key: Type, type: Type, isRequired: boolean) => [
    keyed(key, type, type),
    keyed(key, isRequired ? type : union([type, fallback]), fallback),
  ];
  const overloads = keys.flatMap(({ name: key, type, default: shown }): Signature[] => {
    const [literal, isRequired] = [textLiteral(key), shown === null];
    if (name === "setdefault") return [keyed(literal, type, type)];
    if (name === "pop") return isRequired ? [] : [keyed(literal, type), ...withDefault(literal, type, false)];
    return [keyed(literal, isRequired ? type : union([type, noneType()])), ...withDefault(literal, type, isRequired)];
  });
  if (name === "get") {
    overloads.push(
      keyed(strType(), union([UNKNOWN, noneType()])),
      keyed(strType(), union([UNKNOWN, fallback]), fallback),
    );
  }
  if (/^(get|pop|setdefault)$/.test(name)) return overloads.length === 0 ? null : callable(overloads, "function");
  const pairs = knownInstance("typing.Iterable", fixedTuple([strType(), objectType()]));
  const other = union([knownInstance("typing.Mapping", strType(), objectType()), pairs]);
  if (name === "update")
    return method(cls, [[parameter("value", "positional-only", other, "..."), ...optionalKeywords(keys)], noneType()]);
  return method(cls, [[positional("value", other)], ownInstance(cls)]);
}
