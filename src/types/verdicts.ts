/** Turns an inferred type into the proofs that rules ask for. */
import type { Verdict } from "../semantic/type-info.js";
import { Kind } from "../syntax/kind.js";
import type { Expression } from "../syntax/tree.js";
import { aliasedClass } from "./annotations/special-forms.js";
import { upperBound } from "./annotations/type-variables.js";
import type { ClassInfo } from "./classes/class-info.js";
import { definesOutsideStdlib, isFinal } from "./classes/enums.js";
import { unknownInstance } from "./classes/generics.js";
import { ancestryOf, derivesFrom, isProtocol, isTypedDict, metaclassOf, mroOf } from "./classes/mro.js";
import { definitionsAt } from "./flow/reaching.js";
import { DEFERRED, type Scope } from "./flow/scope.js";
import { nestedWrites, symbolAtEnd } from "./flow/symbols.js";
import { peek } from "./infer/expressions.js";
import { memberOf } from "./members/lookup.js";
import { instanceFallback, runtimeInstance } from "./members/meta.js";
import { knownClass } from "./model/known.js";
import { membersOf, type Type } from "./model/type.js";
import { resolveFrom, submodule } from "./modules/imports.js";
import type { SourceModule } from "./modules/source-module.js";
import { relates } from "./relations/assignable.js";
import { classesAreDisjoint } from "./relations/disjoint.js";
import { protocolMembers } from "./relations/protocols.js";

const DISPLAYS = new Set([
  Kind.List,
  Kind.ListComp,
  Kind.SetDisplay,
  Kind.SetComp,
  Kind.Dict,
  Kind.DictComp,
  Kind.Tuple,
  Kind.FString,
  Kind.NumberLiteral,
]);
const MAX_STEPS = 8;

export type Question = "isInstance" | "isExactly";

/** The class that a dotted name leads to, through any re-exports. */
export function classNamed(qualifiedName: string, importer: SourceModule): ClassInfo | null {
  const own = importer.name !== null && qualifiedName.startsWith(`${importer.name}.`) ? importer.name : null;
  const [first, ...rest] = qualifiedName.split(".");
  const module = resolveFrom(importer, first);
  let value: Type | null = module && { kind: "module", module, importer };
  for (const name of rest) {
    const member: Type | undefined = value === null ? undefined : memberOf(value, name, { noFallback: true })?.type;
    const isUsable: boolean = member?.kind === "class" || member?.kind === "module" || member?.kind === "special";
    value =
      member !== undefined && isUsable
        ? member
        : value?.kind === "module"
          ? submodule(value.module, name, importer)
          : null;
  }
  const unsaved =
    value === null && own !== null ? importer.scope.index.places.get(qualifiedName.slice(own.length + 1)) : undefined;
  value ??= unsaved === undefined ? null : (symbolAtEnd(unsaved)?.type ?? null);
  return value?.kind === "class" ? value.cls : value?.kind === "special" ? aliasedClass(value.name) : null;
}

/** A null class is one that could not be found, of which nothing can be proven. */
export function answer(
  question: Question,
  node: Expression,
  scope: Scope,
  classes: readonly (ClassInfo | null)[],
): Verdict {
  const isExact = isMadeHere(node, scope, 0);
  const ask = (type: Type): Verdict => {
    if (type.kind === "typevar") return agreed(membersOf(upperBound(type)).map(ask));
    const verdicts = classes.map((cls) => (cls === null ? "unknown" : about(question, type, cls, isExact)));
    return verdicts.includes("yes") ? "yes" : verdicts.every((each) => each === "no") ? "no" : "unknown";
  };
  return agreed(membersOf(peek(node, scope)).map(ask));
}

export function agreed(verdicts: readonly Verdict[]): Verdict {
  return verdicts.length > 0 && verdicts.every((each) => each === verdicts[0]) ? verdicts[0] : "unknown";
}

function about(question: Question, type: Type, target: ClassInfo, isMadeExactly: boolean): Verdict {
  if (type.kind === "typevar")
    return agreed(membersOf(upperBound(type)).map((each) => about(question, each, target, false)));
  if (type.kind === "intersection") {
    const isExcluded = type.negative.some(
      (each) =>
        each.kind === "instance" &&
        each.cls.origin !== "NewType" &&
        derivesFrom(target, each.cls) &&
        each.args.every(({ kind }) => kind === "dynamic"),
    );
    const verdicts = type.positive.map((each) =>
      about(question, each, target, isMadeExactly && type.positive.length === 1),
    );
    return isExcluded ? "no" : verdicts.includes("yes") ? "yes" : verdicts.includes("no") ? "no" : "unknown";
  }
  const instance =
    type.kind === "special" || type.kind === "form" || type.kind === "callable" || type.kind === "function"
      ? null
      : instanceFallback(type);
  if (instance?.kind !== "instance") return "unknown";
  const cls = isTypedDict(instance.cls) ? (knownClass("builtins.dict") ?? instance.cls) : runtimeInstance(instance).cls;
  const isKnown = !ancestryOf(cls).hasUnknownBase;
  const isExact = isKnown && (isMadeExactly || isFinal(cls) || type.kind === "literal" || type.kind === "enum-member");
  const derives = derivesFrom(cls, target);
  if (question === "isExactly") {
    if (cls.is(target)) return isExact ? "yes" : "unknown";
    return isExact ||
      (!isProtocol(cls) &&
        !mayBeRegistered(cls) &&
        !derivesFrom(target, cls) &&
        !ancestryOf(target).hasUnknownBase &&
        isKnown)
      ? "no"
      : "unknown";
  }
  if (derives) return "yes";
  if (isProtocol(target)) {
    if (isKnown && relates(type, unknownInstance(target), "certain") && cls.known !== "builtins.object") return "yes";
    return isExact && protocolMembers(target).some((name) => memberOf(type, name) === null) ? "no" : "unknown";
  }
  if (isProtocol(cls) || (mayBeRegistered(target) && !cls.scope.module.isStdlib)) return "unknown";
  return isExact || classesAreDisjoint(cls, target) ? "no" : "unknown";
}

/** Any class can be declared a virtual subclass of an abstract base class, with no trace in its own definition. */
function mayBeRegistered(cls: ClassInfo): boolean {
  const metaclass = metaclassOf(cls);
  return (
    /^(numbers|typing)\./.test(cls.known ?? "") ||
    (metaclass.kind === "instance" && metaclass.cls.known === "abc.ABCMeta" && cls.scope.module.name !== "builtins")
  );
}

/** Whether the value comes straight from a display or a constructor, so that it is of no subclass. */
function isMadeHere(node: Expression, scope: Scope, steps: number): boolean {
  if (DISPLAYS.has(node.kind)) return true;
  if (node.kind === Kind.Call) {
    const callee = peek(node.func, scope);
    if (callee.kind !== "class" || callee.cls.origin === "NewType" || definesOutsideStdlib(callee.cls, "__new__"))
      return false;
    const metaclass = metaclassOf(callee.cls);
    const choosesClass = mroOf(callee.cls).some(
      (base) => base === null || /^(pathlib\.|builtins\.(str|bytes|OSError|type|super)$)/.test(base.known ?? ""),
    );
    return !choosesClass && metaclass.kind === "instance" && !definesOutsideStdlib(metaclass.cls, "__call__");
  }
  const place = node.kind === Kind.Name && steps < MAX_STEPS ? scope.index.places.get(node.id) : undefined;
  const time = scope.timeOf(node);
  if (place === undefined || time === DEFERRED || place.belongsTo !== null || nestedWrites(scope, place.key).length > 0)
    return false;
  const { definitions, mayBeUnbound } = definitionsAt(place.states.at(time));
  return (
    !mayBeUnbound &&
    definitions.every(
      ({ node: { parent } }) =>
        parent?.kind === Kind.Assign && isMadeHere(parent.value, scope, steps + definitions.length),
    )
  );
}
