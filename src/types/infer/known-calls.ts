/** Results of built-in functions that follow from their arguments. */

import { isIdentifier } from "../../syntax/identifiers.js";
import { Kind } from "../../syntax/kind.js";
import type { Call } from "../../syntax/tree.js";
import { upperBound } from "../annotations/type-variables.js";
import { type Argument, nodeOf, typeOfArgument } from "../calls/arguments.js";
import { callSpecial } from "../calls/call.js";
import { classOfBody } from "../classes/class-info.js";
import { definesOutsideStdlib } from "../classes/enums.js";
import { unknownInstance } from "../classes/generics.js";
import { ancestryOf, derivesFrom, isNamedTuple, isProtocol } from "../classes/mro.js";
import { report } from "../engine/notes.js";
import { isCautious } from "../engine/program.js";
import { placeKey } from "../flow/places.js";
import type { Scope } from "../flow/scope.js";
import { classMember, instanceAttribute } from "../members/class-members.js";
import { readThrough } from "../members/descriptors.js";
import { classOf, instanceFallback, subclassOf, toInstance } from "../members/meta.js";
import { quoted, spellLiteral } from "../model/display.js";
import { knownInstance } from "../model/known.js";
import { callable } from "../model/signature.js";
import { fixedTuple, openShape, shapeOf, tupleOf } from "../model/tuples.js";
import {
  boolLiteral,
  FALSE,
  type GuardType,
  integerOf,
  intLiteral,
  isNone,
  LITERAL_STRING,
  type MethodType,
  membersOf,
  NEVER,
  stringOf,
  TRUE,
  type Type,
  textLiteral,
  UNKNOWN,
} from "../model/type.js";
import { mapUnion, union } from "../model/union.js";
import { resolveFrom } from "../modules/imports.js";
import { areDisjoint } from "../relations/disjoint.js";
import { protocolMembers } from "../relations/protocols.js";
import { truthOf, truthType } from "../relations/truthiness.js";
import { infer } from "./expressions.js";
import { iteratedShape } from "./iteration.js";
import { parameterType } from "./signatures.js";

export function knownResult(callee: Type, name: string | null, args: readonly Argument[], result: Type): Type | null {
  // The class that `dataclass` is called on gains members that its own statement does not show.
  if (name === "types.new_class" || (name === "dataclasses.dataclass" && result.kind === "subclass"))
    return subclassOf(UNKNOWN);
  if (name === "_struct.unpack" || name === "_struct.unpack_from")
    return unpackedStruct(stringOf(typeOfArgument(args[0])));
  if (result.kind === "guard") return guardOn(result, callee, args);
  // A decorator that is called by hand is taken to give a function, as it is under `@`.
  if (
    result.kind === "callable" &&
    result.style === "plain" &&
    args.length === 1 &&
    isPlainFunction(typeOfArgument(args[0]))
  )
    return callable(result.signatures, "function");
  if (args.length > 0 && (name === "typing.is_protocol" || name === "typing.get_protocol_members"))
    return aboutProtocol(name, typeOfArgument(args[0]));
  const isKnown = name?.startsWith("builtins.") || name === "inspect.getattr_static" || callee.kind === "method";
  if (!isKnown || args.some((each) => each.spread !== null || (each.name !== null && name !== "builtins.property")))
    return null;
  if (callee.kind === "method") return args.length === 0 ? null : methodResult(callee, args);
  const types = () => args.map((each) => typeOfArgument(each));
  switch (name) {
    case "builtins.type":
      return args.length === 1 ? classOf(types()[0]) : null;
    case "builtins.bool":
      return args.length === 0 ? FALSE : truthType(truthOf(types()[0]));
    case "inspect.getattr_static":
      return staticAttribute(types());
    case "builtins.len":
      return lengthOf(types()[0]);
    case "builtins.repr":
      return reprOf(types()[0]);
    case "builtins.isinstance":
      return isAlwaysInstance(types()[0], types()[1]) ? TRUE : null;
    case "builtins.tuple":
      if (callee.kind !== "class" || callee.instance !== null) return null;
      return args.length === 0 ? fixedTuple([]) : keptShape(types()[0]);
    case "builtins.range":
      return rangeOf(types().map(integerOf), result);
    case "builtins.property": {
      const part = (at: number, label: string) => {
        const argument = args.find((each) => each.name === label) ?? (args[at]?.name === null ? args[at] : undefined);
        return argument === undefined || isNone(typeOfArgument(argument)) ? null : typeOfArgument(argument);
      };
      return callee.kind === "class"
        ? {
            kind: "property",
            cls: callee.cls,
            getter: part(0, "fget"),
            setter: part(1, "fset"),
            deleter: part(2, "fdel"),
          }
        : null;
    }
    default:
      return null;
  }
}

function isPlainFunction(type: Type): boolean {
  return type.kind === "function" && !type.info.isStatic && !type.info.isClassMethod;
}

const MAX_STRUCT_FIELDS = 32;

/** The tuple that `struct.unpack` gives for a format. */
function unpackedStruct(format: string | null): Type | null {
  if (format === null) return null;
  const vague = tupleOf(openShape(UNKNOWN));
  if (!/^[@=<>!]?(\s*\d*[xcbB?hHiIlLqQnNefdspP])*\s*$/.test(format)) return vague;
  const fields: Type[] = [];
  for (const [, digits, code] of format.matchAll(/(\d*)([a-zA-Z?])/g)) {
    const count = code === "x" ? 0 : "sp".includes(code) || digits === "" ? 1 : Number(digits);
    if (fields.length + count > MAX_STRUCT_FIELDS) return vague;
    const name = "csp".includes(code) ? "bytes" : "efd".includes(code) ? "float" : code === "?" ? "bool" : "int";
    fields.push(...new Array<Type>(count).fill(knownInstance(`builtins.${name}`)));
  }
  return fixedTuple(fields);
}

function aboutProtocol(question: string, subject: Type): Type | null {
  if (subject.kind !== "class") return null;
  if (question === "typing.is_protocol") return boolLiteral(subject.instance === null && isProtocol(subject.cls));
  const names = protocolMembers(subject.cls).toSorted();
  return isProtocol(subject.cls)
    ? knownInstance("builtins.frozenset", union(names.map((each) => textLiteral(each))))
    : null;
}

/** The module that `__import__` or `import_module` gives for a literal name. */
export function importedByCall(callee: string, args: readonly Argument[], { module: importer }: Scope): Type | null {
  const isImport = args.length === 1 && /^(builtins\.__import__|importlib\.import_module)$/.test(callee);
  const name = isImport && !isCautious() ? stringOf(typeOfArgument(args[0])) : null;
  const module =
    name?.split(".").every(isIdentifier) && (callee !== "builtins.__import__" || !name.includes("."))
      ? resolveFrom(importer, name)
      : null;
  return module && { kind: "module", module, importer };
}

function guardOn(guard: GuardType, callee: Type, args: readonly Argument[]): Type | null {
  const tested = args[callee.kind === "function" && callee.info.owner !== null && !callee.info.isStatic ? 1 : 0];
  const node = tested === undefined ? null : nodeOf(tested);
  const place = node && placeKey(node);
  return place === null ? null : { kind: "guard", form: guard.form, type: guard.type, place };
}

function methodResult({ func, self }: MethodType, args: readonly Argument[]): Type | null {
  const { name } = func.info;
  if (name === "__get__" && (self.kind === "function" || self.kind === "property")) {
    const [instance, owner] = args.map((each) => typeOfArgument(each));
    return readThrough(self, {
      instance: isNone(instance) ? null : instance,
      owner: owner === undefined || isNone(owner) ? null : owner,
    });
  }
  const text = /^(starts|ends)with$/.test(name) && args.length === 1 ? stringOf(self) : null;
  const affix = text === null ? null : stringOf(typeOfArgument(args[0]));
  return text === null || affix === null
    ? null
    : boolLiteral(name === "startswith" ? text.startsWith(affix) : text.endsWith(affix));
}

function staticAttribute([owner, label, fallback]: readonly Type[]): Type | null {
  const name = stringOf(label);
  const instance = owner.kind === "class" ? toInstance(owner) : instanceFallback(owner);
  if (name === null || instance?.kind !== "instance") return null;
  const metaclass = instanceFallback(owner);
  const member =
    classMember(instance, name) ??
    (owner.kind === "class" && metaclass.kind === "instance"
      ? classMember(metaclass, name)
      : instanceAttribute(instance, name));
  return member?.isDefinite ? member.type : union([member?.type ?? NEVER, fallback ?? NEVER]);
}

function keptShape(type: Type): Type | null {
  const shape = iteratedShape(type, false, null);
  return shape.rest === null || shape.prefix.length + shape.suffix.length > 0 ? tupleOf(shape) : null;
}

function lengthOf(type: Type): Type | null {
  const lengths = membersOf(type).map((each) => {
    if (each.kind === "literal") return intLiteral([...String(each.value)].length);
    const shape = each.kind === "instance" && !definesOutsideStdlib(each.cls, "__len__") ? shapeOf(each) : null;
    if (shape?.rest === null) return intLiteral(shape.prefix.length);
    const values = membersOf(callSpecial(each, "__len__", [])?.type ?? UNKNOWN).map(integerOf);
    return values.length > 0 && values.every((value) => value !== null && value >= 0n)
      ? union(values.map((value) => intLiteral(value ?? 0)))
      : null;
  });
  return lengths.length > 0 && lengths.every((each) => each !== null) ? union(lengths) : null;
}

function reprOf(type: Type): Type | null {
  if (type.kind === "literal-string") return LITERAL_STRING;
  if (type.kind !== "literal" || type.base === "bytes") return null;
  return typeof type.value !== "string"
    ? textLiteral(spellLiteral(type))
    : /^[ -&(-[\]-~]*$/.test(type.value)
      ? textLiteral(`'${type.value}'`)
      : LITERAL_STRING;
}

/** A rule must not take a branch for dead just because an annotation makes its test look needless. */
function isAlwaysInstance(value: Type, classes: Type): boolean {
  if (classes.kind === "instance" && classes.tuple?.rest === null) {
    const { prefix } = classes.tuple;
    return membersOf(value).every((member) => prefix.some((each) => isAlwaysInstance(member, each)));
  }
  if (classes.kind !== "class" || classes.instance !== null || isProtocol(classes.cls) || isCautious()) return false;
  const derives = (type: Type): boolean => {
    if (type.kind === "union") return type.members.every(derives);
    if (type.kind === "intersection") return type.positive.some(derives);
    const instance = instanceFallback(type);
    return type.kind === "typevar"
      ? derives(upperBound(type))
      : instance.kind === "instance" && derivesFrom(instance.cls, classes.cls);
  };
  return derives(value);
}

function rangeOf(values: readonly (bigint | null)[], result: Type): Type | null {
  const [start, stop, step] =
    values.length === 1 ? [0n, values[0], 1n] : [values[0], values[1], values.length > 2 ? values[2] : 1n];
  if (start === null || stop === null || step === null || step === 0n || result.kind !== "instance") return null;
  return {
    kind: "instance",
    cls: result.cls,
    args: [],
    tuple: null,
    isEmpty: step > 0n ? start >= stop : start <= stop,
  };
}

export function superType(node: Call, scope: Scope): Type {
  const [pivot, owner] = node.arguments.args.map((each) => infer(each, scope));
  if (pivot !== undefined && owner !== undefined) return explicitSuper(pivot, owner, node);
  let method = scope;
  while (!method.isLazy && !method.isClass && method.parent !== null) method = method.parent;
  let around = method.outer;
  while (around !== null && !around.isClass) around = around.outer;
  const cls = around && classOfBody(around);
  const first =
    method.node.kind === Kind.FunctionDef || method.node.kind === Kind.Lambda
      ? method.node.parameters?.all[0]
      : undefined;
  if (cls !== null && isNamedTuple(cls))
    report("super-call-in-named-tuple-method", node, "`super()` without arguments does not work in a named tuple");
  if (cls !== null && first !== undefined) {
    const owner = parameterType(first, method);
    const isForeign = owner.kind === "instance" && !isProtocol(owner.cls) && areDisjoint(owner, unknownInstance(cls));
    return isForeign ? explicitSuper(cls.type, owner, node) : { kind: "super", pivot: cls.type, owner };
  }
  report(
    "unavailable-implicit-super-arguments",
    node,
    "`super()` without arguments works only in a method that takes `self`",
  );
  return UNKNOWN;
}

function explicitSuper(pivot: Type, owner: Type, node: Call): Type {
  const fits = (each: Type): boolean =>
    [each, toInstance(each)].some((candidate) => {
      const instance = candidate && instanceFallback(candidate.kind === "typevar" ? upperBound(candidate) : candidate);
      if (instance === null || pivot.kind !== "class") return false;
      return (
        instance.kind !== "instance" || derivesFrom(instance.cls, pivot.cls) || ancestryOf(instance.cls).hasUnknownBase
      );
    });
  const isValid =
    pivot.kind === "class"
      ? pivot.instance === null && membersOf(owner).every(fits)
      : toInstance(pivot) !== null || pivot.kind === "special";
  if (isValid) return mapUnion(owner, (each) => ({ kind: "super", pivot, owner: each }));
  report("invalid-super-argument", node, `\`super\` cannot be given ${quoted(pivot)} and ${quoted(owner)}`);
  return UNKNOWN;
}
