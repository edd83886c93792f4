/** Whether a value behaves as the instances of some classes do, as far as some of their methods go. */
import type { Verdict } from "../semantic/type-info.js";
import { Kind } from "../syntax/kind.js";
import { upperBound } from "./annotations/type-variables.js";
import type { ClassInfo } from "./classes/class-info.js";
import { ancestryOf, derivesFrom, derivesFromKnown, isProtocol, isTypedDict, mroOf } from "./classes/mro.js";
import { instanceFallback, runtimeInstance } from "./members/meta.js";
import { knownClass } from "./model/known.js";
import { membersOf, type Type } from "./model/type.js";
import { agreed } from "./verdicts.js";

/** A null class is one that could not be found, so that nothing is ruled out. */
export function conductOf(type: Type, models: readonly (ClassInfo | null)[], methods: readonly string[]): Verdict {
  const ask = (each: Type) => conductOf(each, models, methods);
  if (type.kind === "union") return agreed(membersOf(type).map(ask));
  if (type.kind === "typevar") return ask(upperBound(type));
  if (type.kind === "intersection") return agreed(type.positive.map(ask).filter((each) => each !== "unknown"));
  const cls = classBehind(type);
  if (cls === null || ancestryOf(cls).hasUnknownBase) return "unknown";
  const isVague = isInterface(cls);
  const fitting = models.filter(
    (model): model is ClassInfo => model !== null && derivesFrom(cls, model) && !(isVague && isObject(model)),
  );
  if (fitting.length === 0) return isVague || models.includes(null) ? "unknown" : "no";
  const strangers = methods.flatMap((name) => {
    const owner = mroOf(cls).find((each) => each !== null && definesBehaviour(each, name));
    return owner && !fitting.some((model) => speaksFor(owner, model)) ? [owner] : [];
  });
  if (strangers.some((owner) => !owner.scope.module.isStdlib)) return "no";
  // `Enum` puts its own version of this before that of a class that is mixed in, which no stub shows.
  if (methods.includes("__format__") && derivesFromKnown(cls, "enum.Enum")) return "unknown";
  // The stubs of standard subclasses often repeat a method only to give it another signature.
  return strangers.length > 0 ? "unknown" : "yes";
}

function classBehind(type: Type): ClassInfo | null {
  if (type.kind === "special" || type.kind === "form" || type.kind === "callable") return null;
  const instance = instanceFallback(type);
  if (instance.kind !== "instance") return null;
  return isTypedDict(instance.cls) ? knownClass("builtins.dict") : runtimeInstance(instance).cls;
}

function isObject(cls: ClassInfo): boolean {
  return cls.known === "builtins.object";
}

/** Whether the class is declared where instances of quite different ones are expected. */
function isInterface(cls: ClassInfo): boolean {
  return isObject(cls) || isProtocol(cls) || /^(numbers|typing|os\.PathLike$)\b/.test(cls.known ?? "");
}

/** Whether the owner's version of a method is the model's, or is the standard library's way of living up to it. */
function speaksFor(owner: ClassInfo, model: ClassInfo): boolean {
  return derivesFrom(model, owner) || (owner.scope.module.isStdlib && isInterface(model) && !isObject(model));
}

/** Methods, properties and descriptors count, but not fields and their defaults. */
function definesBehaviour(cls: ClassInfo, name: string): boolean {
  const bindings = cls.body?.index.places.get(name)?.bindings ?? [];
  return bindings.some(({ node }) => {
    if (node.kind !== Kind.Name || name.startsWith("__")) return true;
    const value = node.parent?.kind === Kind.Assign ? node.parent.value : null;
    return value !== null && [Kind.Name, Kind.Attribute, Kind.Call, Kind.Lambda].includes(value.kind);
  });
}
