/** Going between values, their classes, and the instances that stand in for special types. */
import { spelling } from "../annotations/form-values.js";
import { limitsOf, upperBound } from "../annotations/type-variables.js";
import { isFinal } from "../classes/enums.js";
import { defaultInstance } from "../classes/generics.js";
import { baseInstance, isTypedDict, metaclassOf } from "../classes/mro.js";
import { intersect } from "../model/intersection.js";
import { boolType, classOfLiteral, knownInstance, knownValue, objectType, strType, typeType } from "../model/known.js";
import { ANY, type InstanceType, isInstanceOf, isObject, type Type, UNKNOWN } from "../model/type.js";
import { mapUnion, union } from "../model/union.js";

/** `type[X]`. */
export function subclassOf(type: Type): Type {
  return mapUnion(type, (each) => {
    if (isObject(each)) return typeType();
    if (each.kind === "dynamic" || each.kind === "typevar") return { kind: "subclass", of: each };
    if (each.kind !== "instance") return classOf(each);
    const instance = runtimeInstance(each);
    return isFinal(instance.cls)
      ? exactClass(instance)
      : { kind: "subclass", of: instance.alias === undefined ? instance : { ...instance, alias: undefined } };
  });
}

export function exactClass(instance: InstanceType): Type {
  return instance.args.length === 0 ? instance.cls.type : { kind: "class", cls: instance.cls, instance };
}

/** Looks through `NewType`, which leaves no trace at run time. */
export function runtimeInstance(type: InstanceType): InstanceType {
  let instance = type;
  for (let steps = 0; instance.cls.origin === "NewType" && steps < 32; steps++)
    instance = baseInstance(instance.cls, 0) ?? instance;
  return instance;
}

/** What `type(value)` gives. */
export function classOf(type: Type): Type {
  switch (type.kind) {
    case "never":
      return type;
    case "union":
      return mapUnion(type, classOf);
    case "intersection":
      return type.positive.length === 0 ? typeType() : intersect(type.positive.map(classOf));
    case "instance":
      if (!isTypedDict(type.cls)) return subclassOf(type);
      return spelling(knownInstance("builtins.dict", strType(), objectType()));
    case "dynamic":
    case "typevar":
      return subclassOf(type);
    default: {
      if (type.kind === "subclass" && type.of.kind === "dynamic") return type;
      const instance = instanceFallback(type);
      const isOpen = ["subclass", "callable", "truthy", "falsy", "has-attribute"].includes(type.kind);
      return instance.kind === "instance" && !isOpen ? exactClass(instance) : subclassOf(instance);
    }
  }
}

/** The instances of a class object, or null if the value is not known to be one. */
export function toInstance(type: Type): Type | null {
  switch (type.kind) {
    case "dynamic":
    case "never":
      return type;
    case "class":
      return type.instance ?? defaultInstance(type.cls);
    case "subclass":
      return type.of;
    case "union": {
      const instances = type.members.map(toInstance);
      return instances.every((each) => each !== null) ? union(instances) : null;
    }
    case "intersection": {
      const instances = type.positive.flatMap((each) => toInstance(each) ?? []);
      return instances.length === 0 ? null : intersect(instances);
    }
    case "typevar":
      return limitsOf(type.info).length > 0 ? toInstance(upperBound(type)) : null;
    default:
      return isInstanceOf(type, "builtins.type") ? ANY : null;
  }
}

const FORM_CLASSES: Readonly<Record<string, string>> = { union: "types.UnionType", type: "types.GenericAlias" };

/** The nearest type that is an instance of a class: `int` for `Literal[1]`, the metaclass for a class. */
export function instanceFallback(type: Type): Type {
  switch (type.kind) {
    case "literal":
      return classOfLiteral(type);
    case "literal-string":
      return strType();
    case "enum-member":
    case "property":
      return defaultInstance(type.cls);
    case "class":
      return type.cls.origin === "NewType" ? knownInstance("typing.NewType") : metaclassOf(type.cls);
    case "subclass": {
      const bound = type.of.kind === "typevar" ? upperBound(type.of) : type.of;
      return bound.kind === "instance" ? metaclassOf(bound.cls) : typeType();
    }
    case "function":
      return knownInstance("types.FunctionType");
    case "method":
      return knownInstance("types.MethodType");
    case "callable":
      return type.style === "plain" ? objectType() : knownInstance("types.FunctionType");
    case "module":
      return knownInstance("types.ModuleType");
    case "guard":
      return boolType();
    case "special":
      if (type.name === "Protocol") return knownInstance("typing._ProtocolMeta");
      return knownInstance(/^(Any|Generic)$/.test(type.name) ? "builtins.type" : "typing._SpecialForm");
    case "form":
      return knownInstance(FORM_CLASSES[type.style] ?? "typing._SpecialForm");
    case "typevar-object":
      return (
        toInstance(
          knownValue(`${type.info.flavour === "TypeVarTuple" ? "typing_extensions" : "typing"}.${type.info.flavour}`),
        ) ?? UNKNOWN
      );
    case "alias-object":
      return knownInstance("typing_extensions.TypeAliasType");
    case "super":
      return knownInstance("builtins.super");
    case "truthy":
    case "falsy":
    case "has-attribute":
      return objectType();
    default:
      return type;
  }
}
