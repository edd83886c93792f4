/** Call expressions, and the functions whose results are known better than their signatures say. */

import { Kind } from "../../syntax/kind.js";
import type { Call, Expression } from "../../syntax/tree.js";
import { typeExpression } from "../annotations/type-expressions.js";
import { legacyVariable } from "../annotations/type-variables.js";
import { argumentsOf, typeOfArgument } from "../calls/arguments.js";
import { call, commitArguments, reportProblems } from "../calls/call.js";
import { signaturesOfValue } from "../calls/callable.js";
import { callPartial } from "../calls/partial.js";
import { checkAbstractCall, checkInstantiable } from "../check/abstract.js";
import { checkClassCall, checkGivenBases } from "../check/class-calls.js";
import {
  checkAliasCall,
  checkClassArgument,
  checkClassInfo,
  checkNewType,
  checkVariableCall,
} from "../check/special-calls.js";
import { ClassInfo, type ClassOrigin } from "../classes/class-info.js";
import { knownNameOf } from "../classes/decorations.js";
import { listedNames, listedPairs } from "../classes/fields.js";
import { variablesOf } from "../classes/generics.js";
import { isTypedDictInstance } from "../classes/mro.js";
import { adopt, capture, report } from "../engine/notes.js";
import { isCautious } from "../engine/program.js";
import { isLive } from "../flow/reachability.js";
import type { Scope } from "../flow/scope.js";
import { subclassOf, toInstance } from "../members/meta.js";
import { AliasInfo } from "../model/declared.js";
import { display, quoted } from "../model/display.js";
import { knownInstance } from "../model/known.js";
import { callable } from "../model/signature.js";
import { contains } from "../model/transform.js";
import { membersOf, NEVER, stringOf, type Type, UNKNOWN } from "../model/type.js";
import { mapUnion } from "../model/union.js";
import { isEquivalent, isSubtype } from "../relations/assignable.js";
import { infer, peek } from "./expressions.js";
import { importedByCall, knownResult, superType } from "./known-calls.js";
import { checkKeyedMethod, typedDictDisplay } from "./typed-dicts.js";

export function callType(node: Call, scope: Scope, expected: Type | null): Type {
  const callee = infer(node.func, scope);
  const name = callee.kind === "special" ? `typing.${callee.name}` : knownNameOf(callee);
  const special = name === null ? null : specialCall(name, node, scope, expected);
  if (special?.kind === "class" && special.cls.node === node && /^(type|new_class)$/.test(special.cls.origin))
    checkGivenBases(special.cls);
  if (special !== null) return special;

  const record =
    (callee.kind === "class" && (callee.instance !== null || variablesOf(callee.cls).length === 0)) ||
    callee.kind === "subclass"
      ? toInstance(callee)
      : null;
  if (record !== null && isTypedDictInstance(record)) {
    typedDictDisplay(node, record, scope);
    return record;
  }
  const args = argumentsOf(node.arguments, scope);
  if (node.func.kind === Kind.Attribute && !checkKeyedMethod(node.func, args, scope)) return UNKNOWN;
  const isPartial = name === "functools.partial" && callee.kind === "class" && callee.instance === null;
  const result = (isPartial ? callPartial(args) : null) ?? call(callee, args, expected);
  commitArguments(result, args);
  reportProblems(result, node);
  if (callee.kind === "class") checkInstantiable(callee.cls, node);
  checkAbstractCall(callee, node, scope);
  if (name !== null && args.length === 1) checkClassArgument(name, typeOfArgument(args[0]), node);
  if (name === "builtins.isinstance" || name === "builtins.issubclass")
    checkClassInfo(args, node, name === "builtins.issubclass");
  if (name === "builtins.type" && result.problems.length > 0) return subclassOf(UNKNOWN);
  if (result.problems.length > 0) return isCautious() && callee.kind !== "class" ? UNKNOWN : result.type;
  const module = name === null ? null : importedByCall(name, args, scope);
  if (callee.kind !== "union") return module ?? knownResult(callee, name, args, result.type) ?? result.type;
  if (!callee.members.some((each) => knownNameOf(each)?.startsWith("builtins."))) return result.type;
  return mapUnion(callee, (each) => {
    const { type } = call(each, args, expected);
    return knownResult(each, knownNameOf(each), args, type) ?? type;
  });
}

/** Calls whose arguments are not all plain values, or that make a class or a type variable. */
function specialCall(name: string, node: Call, scope: Scope, expected: Type | null): Type | null {
  const { args, keywords } = node.arguments;
  const keyword = (label: string) => keywords.find((each) => each.name?.id === label)?.value;
  const isPlain = (count: number) =>
    args.length === count && keywords.length === 0 && args.every(({ kind }) => kind !== Kind.Starred);
  switch (name) {
    case "typing.reveal_type":
      return isPlain(1) ? reveal(args[0], scope, expected) : null;
    case "typing.cast": {
      const [type, value] = [args[0] ?? keyword("typ"), args[1] ?? keyword("val")];
      if (
        args.length + keywords.length < 2 &&
        args.every(({ kind }) => kind !== Kind.Starred) &&
        keywords.every((each) => each.name !== null)
      ) {
        report("missing-argument", node, "`cast` takes a type and a value");
        return UNKNOWN;
      }
      if (args.length > 2 && isPlain(args.length))
        report("too-many-positional-arguments", args[2], "`cast` takes only a type and a value");
      else if (type === undefined || value === undefined || args.length + keywords.length !== 2) return null;
      infer(value, scope);
      return typeExpression(type, scope);
    }
    case "typing.assert_type":
      return isPlain(2) ? assertType(infer(args[0], scope), typeExpression(args[1], scope), node) : null;
    case "typing.assert_never":
      if (isPlain(1)) assertType(infer(args[0], scope), NEVER, node);
      return isPlain(1) ? NEVER : null;
    case "typing.TypeVar":
    case "typing.ParamSpec":
    case "typing.TypeVarTuple": {
      const flavour =
        name === "typing.TypeVar" ? "TypeVar" : name === "typing.ParamSpec" ? "ParamSpec" : "TypeVarTuple";
      return checkVariableCall(node, flavour)
        ? { kind: "typevar-object", info: legacyVariable(node, scope, flavour) }
        : UNKNOWN;
    }
    case "typing.TypeAliasType": {
      const [label, value] = [args[0] && stringOf(infer(args[0], scope)), args[1] ?? keyword("value")];
      if (value === undefined) return null;
      checkAliasCall(node, value, keyword("type_params"), scope);
      if (!label) return knownInstance("typing_extensions.TypeAliasType");
      return {
        kind: "alias-object",
        info: scope.single(node, "alias", () => new AliasInfo(label, scope, value, keyword("type_params") ?? null)),
      };
    }
    case "builtins.classmethod":
    case "builtins.staticmethod": {
      const wrapped = isPlain(1) ? infer(args[0], scope) : UNKNOWN;
      const signatures = wrapped.kind === "function" || wrapped.kind === "callable" ? signaturesOfValue(wrapped) : null;
      return signatures && callable(signatures, name === "builtins.classmethod" ? "classmethod" : "plain");
    }
    case "builtins.super":
      return keywords.length === 0 && args.length !== 1 ? superType(node, scope) : null;
    case "builtins.dict":
      return args.length === 0 ? recordFromKeywords(node, scope, expected) : null;
    case "types.new_class": {
      const label = args[0] ?? keyword("name");
      if (
        label === undefined ||
        args.some(({ kind }) => kind === Kind.Starred) ||
        keywords.some(({ name }) => name === null)
      )
        return null;
      const given = argumentsOf(node.arguments, scope);
      const result = call(peek(node.func, scope), given, null);
      commitArguments(result, given);
      reportProblems(result, node);
      return classFromCall(stringOf(peek(label, scope)), "new_class", node, scope);
    }
    case "typing.NewType":
      return checkNewType(node, scope) ? madeClass(name, node, scope) : UNKNOWN;
    default:
      return madeClass(name, node, scope);
  }
}

function reveal(node: Expression, scope: Scope, expected: Type | null): Type {
  const type = infer(node, scope, expected);
  const isConstant = node.kind >= Kind.FString && node.kind <= Kind.Ellipsis;
  report(
    "revealed-type",
    node,
    `\`${display(isConstant || isLive(scope.index.reaches.at(scope.timeOf(node))) ? type : NEVER)}\``,
  );
  return type;
}

function assertType(actual: Type, asserted: Type, node: Call): Type {
  if (!isEquivalent(actual, asserted) && !contains(actual, (each) => each === UNKNOWN)) {
    const isUnspellable =
      !isEquivalent(asserted, NEVER) &&
      isSubtype(actual, asserted) &&
      contains(actual, ({ kind }) => kind === "intersection" || kind === "function" || kind === "class");
    report(
      isUnspellable ? "assert-type-unspellable-subtype" : "type-assertion-failure",
      node,
      `the type is ${quoted(actual)}, not ${quoted(asserted)}`,
    );
  }
  return actual;
}

/** `dict(a=1)` where a typed dictionary is expected. */
function recordFromKeywords(node: Call, scope: Scope, expected: Type | null): Type | null {
  const records = membersOf(expected ?? NEVER).filter(isTypedDictInstance);
  for (const record of records) {
    const { value: isValid, notes } = capture(() => typedDictDisplay(node, record, scope));
    if (!isValid && record !== expected) continue;
    adopt(notes);
    return record;
  }
  return null;
}

const ORIGINS: Readonly<Record<string, ClassOrigin | undefined>> = {
  "typing.NewType": "NewType",
  "typing.NamedTuple": "NamedTuple",
  "typing.TypedDict": "TypedDict",
  "collections.namedtuple": "namedtuple",
  "builtins.type": "type",
  ...Object.fromEntries(
    ["Enum", "IntEnum", "StrEnum", "Flag", "IntFlag"].map((name) => [`enum.${name}`, "Enum" as const]),
  ),
};

function madeClass(callee: string, node: Call, scope: Scope): Type | null {
  const origin = ORIGINS[callee];
  const { args, keywords } = node.arguments;
  if (origin !== undefined) checkClassCall(origin, node, scope);
  const listed = args[1] ?? keywords.find(({ name }) => name?.id === "field_names")?.value;
  if (
    origin === undefined ||
    listed === undefined ||
    (origin === "type") !== (args.length === 3) ||
    args.some(({ kind }) => kind === Kind.Starred)
  )
    return null;
  const name = args[0] === undefined ? null : stringOf(infer(args[0], scope));
  const isUnderstood =
    origin === "NewType" ||
    origin === "type" ||
    (origin !== "namedtuple" && listedPairs(listed, scope) !== null) ||
    (/^(namedtuple|Enum)$/.test(origin) && listedNames(listed, scope) !== null);
  if (origin === "type" || origin === "namedtuple") for (const each of args) infer(each, scope);
  if (!isUnderstood || (name === null && origin !== "type"))
    return origin === "NewType" ? UNKNOWN : subclassOf(UNKNOWN);
  return classFromCall(name, origin, node, scope);
}

function classFromCall(name: string | null, origin: ClassOrigin, node: Call, scope: Scope): Type {
  return scope.single(node, "class", () => new ClassInfo(name ?? "<unknown>", node, scope, origin)).type;
}
