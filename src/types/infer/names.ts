/** The types of names, attributes and items at the point where they are used. */
import { Kind } from "../../syntax/kind.js";
import type { Attribute, Name, Node, Subscript } from "../../syntax/tree.js";
import { classAt } from "../classes/class-info.js";
import { report } from "../engine/notes.js";
import { isCautious, program, pythonVersion } from "../engine/program.js";
import { placeKey, rootName } from "../flow/places.js";
import { narrowOuter, typeOfValues, valuesAt } from "../flow/reaching.js";
import { DEFERRED, type Scope } from "../flow/scope.js";
import { type Place, RESET, type State, UNBOUND } from "../flow/states.js";
import { nestedWrites, symbolAnywhere } from "../flow/symbols.js";
import { memberOf } from "../members/lookup.js";
import { boolType, intType, knownInstance, knownValue, noneType, strType } from "../model/known.js";
import { found } from "../model/member.js";
import { ANY, NEVER, type Type, UNKNOWN } from "../model/type.js";
import { union } from "../model/union.js";
import { exportedSymbol, hasOpaqueStarImport, withStarImports } from "../modules/exports.js";
import { bindingType } from "./bindings.js";

/** One step of a lookup on its way outwards. */
interface Visit {
  readonly use: Name;
  readonly scope: Scope;
  /** When the use is evaluated, or the scope that holds it is defined. */
  readonly time: number;
  /** The use runs at some later time. */
  readonly isLater: boolean;
  /** False for a class body around the scope of the use. */
  readonly isVisible: boolean;
}

interface Resolved {
  readonly type: Type;
  /** It is not assigned again, so that what was tested before a function was defined still holds inside it. */
  readonly isConstant: boolean;
  /** Some function assigns it from outside its scope, so any call may undo what a test has shown. */
  readonly isShared?: boolean;
}

export function nameType(use: Name, scope: Scope): Type {
  const time = scope.timeOf(use);
  const visit = { use, scope, time, isLater: time === DEFERRED, isVisible: true };
  // A stub may use a name before its definition, and an annotation that is never evaluated may too.
  const resolved = lookUp(visit) ?? (scope.module.isStub ? lookUp({ ...visit, isLater: true }) : null);
  if (resolved !== null) return resolved.type;
  if (use.id === "reveal_type") return knownValue("typing_extensions.reveal_type");
  if (use.id !== "" && !hasOpaqueStarImport(scope.module.scope)) {
    report("unresolved-reference", use, `\`${use.id}\` is not defined here`);
  }
  return UNKNOWN;
}

function lookUp(visit: Visit): Resolved | null {
  const { use, scope, isLater, isVisible } = visit;
  const place = scope.index.places.get(use.id);
  const isLocal = isVisible && place?.isOwn === true && place.belongsTo === null;
  const resolved = isLater && isLocal ? lookUpLater(visit, place) : lookUpNow(visit, place, isLocal);
  const mayBeWritten =
    isVisible && (isLocal || scope.parent === null) && !scope.isClass && (!place?.declarations || resolved === null);
  const writes = mayBeWritten ? nestedWrites(scope, use.id).map(bindingType) : [];
  if (writes.length === 0) return resolved;
  const written = union(writes);
  const isTested = place?.isNarrowed && !isLater && !isCautious();
  const type = isTested ? narrowOuter(place.states.at(visit.time), place, () => written, written) : written;
  return { type: union([resolved?.type ?? NEVER, type]), isConstant: false, isShared: true };
}

function lookUpLater(visit: Visit, place: Place): Resolved | null {
  const { use, scope, time } = visit;
  const isSettled = place.bindings.length === 1 || (place.lastAssigned <= time && !isCautious());
  const isConstant = scope.isLazy && isSettled && nestedWrites(scope, use.id).length === 0;
  const values = isConstant && time !== DEFERRED ? valuesAt(place.states.at(time), place) : null;
  if (values !== null && !values.mayBeUnbound) return { type: typeOfValues(values), isConstant };
  const own = scope.isClass && isOwnAnnotation(use, place) ? null : symbolAnywhere(place);
  const member = scope.parent === null ? withStarImports(scope, use.id, Infinity, own, place.bindings) : own;
  return member === null ? lookOutside(visit, place) : { type: member.type, isConstant };
}

/** In `date: date` or `def list(self) -> list[int]`, the annotation cannot mean the member that it describes. */
function isOwnAnnotation(use: Name, place: Place): boolean {
  const holds = (node: Node | null) => node !== null && node.start <= use.start && use.end <= node.end;
  const definitions = place.declarations?.bindings ?? [];
  return (
    definitions.length > 0 &&
    definitions.every(({ node }) => node.kind === Kind.FunctionDef || (node.kind === Kind.Name && holds(node.parent)))
  );
}

function lookUpNow(visit: Visit, place: Place | undefined, isLocal: boolean): Resolved | null {
  const { use, scope, time, isLater, isVisible } = visit;
  const state = place === undefined || time === DEFERRED ? UNBOUND : place.states.at(time);
  const values = place !== undefined && state !== UNBOUND ? valuesAt(state, place) : null;
  const entries = isVisible && !isLater && values !== null ? values.entries : [];
  const own = values !== null && entries.length > 0 ? typeOfValues(values) : null;
  const mayBeUnbound = values === null || values.mayBeUnbound || !isVisible || isLater;

  if (scope.index.starImports.length > 0) {
    const member = own && found(own, !mayBeUnbound);
    const definitions = entries.map(({ definition }) => definition);
    const merged = withStarImports(scope, use.id, isLater ? Infinity : time, member, definitions);
    if (merged !== member && merged !== null) {
      const isTested = own === null && place !== undefined && !isLater;
      return { type: isTested ? narrowOuter(state, place, () => merged.type) : merged.type, isConstant: false };
    }
  }
  if (!mayBeUnbound) return { type: own ?? NEVER, isConstant: false };
  const isSealed = isLocal && !scope.isClass && scope.parent !== null;
  const outer = isSealed ? null : lookOutside(visit, place);
  if (outer === null) return own && { type: own, isConstant: false };
  const testsApply =
    place?.isNarrowed &&
    (!isLater || outer.isConstant) &&
    values?.mayBeUnbound !== false &&
    !(outer.isShared && isCautious());
  const type = testsApply ? narrowOuter(state, place, () => outer.type) : outer.type;
  return { type: own === null ? type : union([own, type]), isConstant: outer.isConstant, isShared: outer.isShared };
}

function lookOutside(visit: Visit, place: Place | undefined): Resolved | null {
  const { use, scope, isLater, isVisible } = visit;
  const implicit = implicitName(visit);
  if (implicit !== null) return { type: implicit, isConstant: false };
  if (scope.parent === null) return builtin(use.id, scope);

  const skipsToGlobal =
    isVisible && (place?.belongsTo === "global" || (scope.isClass && place?.isOwn === true && !place.belongsTo));
  let inner = scope;
  let later = isLater || scope.isLazy;
  while (skipsToGlobal && inner.parent?.parent) {
    inner = inner.parent;
    later ||= inner.isLazy;
  }
  const parent = inner.parent ?? scope.parent;
  const seesClass = isVisible && inner.node.kind === Kind.TypeParams && use.start < headerEnd(inner.node.parent);
  return lookUp({ use, scope: parent, time: inner.startTime, isLater: later, isVisible: !parent.isClass || seesClass });
}

function headerEnd(node: Node | null): number {
  return node?.kind === Kind.FunctionDef || node?.kind === Kind.ClassDef ? (node.body[0]?.start ?? node.end) : Infinity;
}

function implicitName({ use: { id }, scope, isVisible }: Visit): Type | null {
  if (!id.startsWith("__")) return null;
  const { node, outer } = scope;
  if (node.kind === Kind.ClassDef && outer !== null) {
    if (!isVisible) return id === "__class__" ? classAt(node, outer).type : null;
    if (id === "__firstlineno__" && pythonVersion() >= 13) return intType();
    return id === "__module__" || id === "__qualname__" ? strType() : null;
  }
  if (scope.parent !== null) return null;
  if (id === "__file__") return strType();
  if (id === "__debug__") return boolType();
  if (id === "__builtins__") return ANY;
  if (id === "__warningregistry__") return knownInstance("builtins.dict", ANY, intType());
  if (id === "__cached__") return union([strType(), noneType()]);
  const isGlobal = /^__(name|doc|package|path|spec|loader|annotations|annotate)__$/.test(id);
  return isGlobal ? (memberOf(knownInstance("types.ModuleType"), id, { noFallback: true })?.type ?? null) : null;
}

function builtin(name: string, scope: Scope): Resolved | null {
  if (/^(_[^_]|function$)/.test(name) && !scope.module.isStdlib) return null;
  const resolved = program().resolve("builtins", true);
  const module = resolved && program().sourceOf(resolved);
  const member = module === null || module === scope.module ? null : exportedSymbol(module, name);
  return member && { type: member.type, isConstant: false };
}

/** Applies what assignments and tests have shown about `a.b` or `a[0]` to the type that looking it up gives. */
export function narrowedMember(node: Attribute | Subscript, scope: Scope, lookedUp: () => Type): Type {
  const key = placeKey(node);
  const time = scope.timeOf(node);
  if (key === null || time === DEFERRED) return lookedUp();
  let plain: Type | undefined;
  const fresh = () => {
    plain ??= lookedUp();
    return plain;
  };
  const root = rootName(node) ?? "";
  const inScope = (at: Scope, when: number): Type => {
    const place = at.index.places.get(key);
    const rootPlace = at.index.places.get(root);
    const hasOwnRoot = rootPlace?.isOwn === true && !(at.isClass && rootPlace.states.at(when) === UNBOUND);
    if (at !== scope && at.isClass && rootPlace?.isOwn && at.parent !== null) return inScope(at.parent, at.startTime);
    const isReplaced = hasOwnRoot || ownerWasAssigned(node, at, when);
    const outer = (state: State) =>
      state === RESET || isReplaced || at.isLazy || at.parent === null ? fresh() : inScope(at.parent, at.startTime);
    if (place === undefined) return outer(UNBOUND);
    const state = place.states.at(when);
    const values = valuesAt(state, place);
    return values.mayBeUnbound ? union([narrowOuter(state, place, outer), typeOfValues(values)]) : typeOfValues(values);
  };
  return inScope(scope, time);
}

function ownerWasAssigned(node: Attribute | Subscript, scope: Scope, time: number): boolean {
  if (scope.isLazy || scope.parent === null) return false;
  for (let owner = node.value; owner.kind === Kind.Attribute || owner.kind === Kind.Subscript; owner = owner.value) {
    if (scope.index.places.get(placeKey(owner) ?? "")?.bindings.some((each) => each.time < time)) return true;
  }
  return false;
}
