import type { Node } from "../../syntax/tree.js";
import { upperBound } from "../annotations/type-variables.js";
import { callWithTypes } from "../calls/call.js";
import { enumMembers, isFinal } from "../classes/enums.js";
import { typedDictKeys } from "../classes/fields.js";
import { ancestryOf, isTypedDict, mroOf } from "../classes/mro.js";
import { cellIn, memo, type Recovery } from "../engine/memo.js";
import { report } from "../engine/notes.js";
import { program } from "../engine/program.js";
import { specialMethod } from "../members/lookup.js";
import { instanceFallback, runtimeInstance } from "../members/meta.js";
import { quoted } from "../model/display.js";
import { keyOf } from "../model/keys.js";
import { boolType } from "../model/known.js";
import { shapeOf } from "../model/tuples.js";
import { boolLiteral, type InstanceType, integerOf, isNone, membersOf, type Type } from "../model/type.js";
import { isAssignable } from "./assignable.js";

const UNDECIDED: Recovery<boolean | null> = { initial: null };

/** What `bool(value)` always gives, or null if that varies. */
export function truthOf(type: Type): boolean | null {
  switch (type.kind) {
    case "literal":
      return Boolean(type.value);
    case "truthy":
    case "function":
    case "method":
    case "module":
    case "special":
    case "form":
    case "typevar-object":
    case "alias-object":
    case "property":
    case "super":
      return true;
    case "falsy":
      return false;
    case "callable":
      return type.style === "plain" ? null : true;
    case "union": {
      const first = truthOf(type.members[0]);
      return first !== null && type.members.every((each) => truthOf(each) === first) ? first : null;
    }
    case "intersection":
      return type.positive.map(truthOf).find((each) => each !== null) ?? null;
    case "typevar":
      return truthOf(upperBound(type));
    case "instance":
      return isNone(type) ? false : type.isEmpty === undefined ? truthOfInstance(runtimeInstance(type)) : !type.isEmpty;
    case "class":
    case "subclass":
    case "enum-member": {
      const instance = instanceFallback(type);
      return instance.kind === "instance"
        ? truthByMethods(instance, type.kind === "enum-member" || isFinal(instance.cls))
        : null;
    }
    default:
      return null;
  }
}

function truthOfInstance(type: InstanceType): boolean | null {
  const shape = type.tuple ?? (definesBool(type) ? null : shapeOf(type));
  if (shape !== null) return shape.prefix.length + shape.suffix.length > 0 ? true : shape.rest === null ? false : null;
  if (isTypedDict(type.cls)) return [...typedDictKeys(type).values()].some((key) => key.default === null) || null;
  return truthByMethods(type, isFinal(type.cls) && enumMembers(type.cls)?.isClosed !== false);
}

function definesBool({ cls }: InstanceType): boolean {
  return mroOf(cls).some((base) => base?.body?.index.places.has("__bool__"));
}

function truthByMethods(type: InstanceType, isExact: boolean): boolean | null {
  return memo(cellIn(program().truths, `${isExact} ${keyOf(type)}`), UNDECIDED, () => {
    const method = specialMethod(type, "__bool__") ?? (isExact ? specialMethod(type, "__len__") : null);
    if (method === null) return isExact && !ancestryOf(type.cls).hasUnknownBase ? true : null;
    const value = method.isDefinite ? integerOf(callWithTypes(method.type, []).type) : null;
    return value === null ? null : value !== 0n;
  });
}

export function truthType(truth: boolean | null): Type {
  return truth === null ? boolType() : boolLiteral(truth);
}

/** Reports a value whose `__bool__` cannot work. */
export function checkTruthTest(type: Type, node: Node): void {
  const broken = membersOf(type).find((each) => {
    const instance =
      each.kind === "class" || each.kind === "subclass" || each.kind === "enum-member" ? instanceFallback(each) : each;
    if (instance.kind !== "instance" || instance.cls.scope.module.isStdlib || !definesBool(instance)) return false;
    const method = specialMethod(each, "__bool__");
    const result = method && callWithTypes(method.type, []);
    return result !== null && (result.problems.length > 0 || !isAssignable(result.type, boolType()));
  });
  if (broken !== undefined)
    report("unsupported-bool-conversion", node, `${quoted(broken)} has no working \`__bool__\``);
}
