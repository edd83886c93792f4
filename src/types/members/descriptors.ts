import { typed } from "../calls/arguments.js";
import { bindSignatures } from "../calls/bind-self.js";
import { callSpecial, callWithTypes } from "../calls/call.js";
import { defaultInstance } from "../classes/generics.js";
import { noneType } from "../model/known.js";
import { callable } from "../model/signature.js";
import type { ClassType } from "../model/type.js";
import { type InstanceType, membersOf, type Type, UNKNOWN } from "../model/type.js";
import { mapUnion, union } from "../model/union.js";
import { classMember } from "./class-members.js";
import { classOf } from "./meta.js";

/** Where an attribute was asked for: on an instance, or with a null `instance` on the class `owner`. */
export interface Access {
  readonly instance: Type | null;
  readonly owner: Type | null;
}

function ownerOf({ instance, owner }: Access): Type {
  return owner ?? classOf(instance ?? UNKNOWN);
}

/** The value that an attribute of a class gives when it is read. */
export function readThrough(attribute: Type, access: Access, depth = 0): Type {
  const { instance } = access;
  return mapUnion(attribute, (type) => {
    switch (type.kind) {
      case "function":
        if (type.info.isClassMethod) return { kind: "method", func: type, self: ownerOf(access) };
        return instance === null || type.info.isStatic ? type : { kind: "method", func: type, self: instance };
      case "callable": {
        const self = type.style === "classmethod" ? ownerOf(access) : type.style === "function" ? instance : null;
        return self === null ? type : callable(bindSignatures(type.signatures, self));
      }
      case "property":
        if (instance === null) return type;
        return type.getter === null ? UNKNOWN : callWithTypes(type.getter, [instance]).type;
      case "instance": {
        const getter = depth > 4 ? null : classMember(type, "__get__");
        if (getter === null || getter.type.kind === "dynamic") return type;
        const bound = readThrough(getter.type, { instance: type, owner: null }, depth + 1);
        const result = callWithTypes(bound, [instance ?? noneType(), ownerOf(access)]);
        return getter.isDefinite ? result.type : union([result.type, type]);
      }
      default:
        return type;
    }
  });
}

export function isDataDescriptor(attribute: Type): boolean {
  return membersOf(attribute).every((type) => {
    if (type.kind !== "instance") return type.kind === "property";
    const setter = classMember(type, "__set__") ?? classMember(type, "__delete__");
    return setter !== null && setter.type.kind !== "dynamic";
  });
}

/** Whether reading an attribute of an instance or class calls a getter that is missing, or does not take it. */
export function hasBrokenGetter(owner: InstanceType | ClassType, name: string): boolean {
  const isOnClass = owner.kind === "class";
  const instance = isOnClass ? (owner.instance ?? defaultInstance(owner.cls)) : owner;
  const attribute = instance.cls.scope.module.isStub ? null : classMember(instance, name)?.type;
  if (attribute?.kind === "property") return !isOnClass && attribute.getter === null;
  if (attribute?.kind !== "instance" || attribute.cls.scope.module.isStub) return false;
  const args = isOnClass ? [noneType(), owner] : [owner, classOf(owner)];
  return (
    (callSpecial(
      attribute,
      "__get__",
      args.map((each) => typed(each)),
    )?.problems.length ?? 0) > 0
  );
}
