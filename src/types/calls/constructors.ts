/** Calling a class: the metaclass's `__call__`, then `__new__`, then `__init__`. */

import { upperBound } from "../annotations/type-variables.js";
import type { ClassInfo } from "../classes/class-info.js";
import { typedDictKeys } from "../classes/fields.js";
import { defaultInstance, ownInstance, variablesOf } from "../classes/generics.js";
import { ancestryOf, baseInstance, derivesFrom, derivesFromKnown, isTypedDict, metaclassOf } from "../classes/mro.js";
import { signaturesOf } from "../infer/function-info.js";
import { classMember } from "../members/class-members.js";
import { readThrough } from "../members/descriptors.js";
import { exactClass, toInstance } from "../members/meta.js";
import { numericTower } from "../model/known.js";
import type { Member } from "../model/member.js";
import { gradualSignature, parameter, type Signature, signature } from "../model/signature.js";
import { mapChildren } from "../model/transform.js";
import { shapeOf, tupleOf } from "../model/tuples.js";
import {
  type ClassType,
  type InstanceType,
  membersOf,
  type SubclassType,
  type Type,
  type TypeVarType,
  UNKNOWN,
} from "../model/type.js";
import { type Argument, type Problem, typed } from "./arguments.js";
import { bindSignature, bindSignatures } from "./bind-self.js";
import { call, returning, together } from "./call.js";
import { signaturesOfValue } from "./callable.js";
import { callOverloads } from "./overloads.js";
import type { CallResult } from "./signature-call.js";

/** A class about to be called. */
class Construction {
  readonly cls: ClassInfo;
  /** Its type parameters, if the call is to solve them. */
  readonly variables: readonly TypeVarType[];
  readonly classObject: Type;

  /** @param made What the call gives, which for `type[T]` is `T`. */
  constructor(
    readonly instance: InstanceType,
    readonly made: Type,
    isOpen: boolean,
    readonly depth: number,
  ) {
    this.cls = instance.cls;
    this.variables = isOpen ? variablesOf(this.cls) : [];
    this.classObject = made.kind === "typevar" ? { kind: "subclass", of: made } : exactClass(instance);
  }

  /** What the call gives if nothing is learnt from it. */
  get plain(): Type {
    return this.variables.length > 0 ? defaultInstance(this.cls) : this.made;
  }

  get metaclassCall(): Type | null {
    const metaclass = metaclassOf(this.cls);
    const method = metaclass.kind === "instance" ? classMember(metaclass, "__call__", { skipsRoots: true }) : null;
    const owner = this.variables.length > 0 ? this.cls.type : this.classObject;
    return method === null || method.type.kind === "dynamic"
      ? null
      : readThrough(method.type, { instance: owner, owner: null });
  }

  member(name: "__new__" | "__init__"): Member | null {
    return classMember(this.instance, name, {
      skipsRoots: this.cls.known !== "builtins.type" && !derivesFromKnown(this.cls, "builtins.type"),
    });
  }

  /** Null if the member is no plain function. */
  signatures(name: "__new__" | "__init__", method: Type): Signature[] | null {
    const isFunction =
      method.kind === "function"
        ? !method.info.isClassMethod
        : method.kind === "callable" && (name === "__new__" || method.style === "function");
    const written = !isFunction
      ? null
      : method.kind === "function"
        ? signaturesOf(method)
        : method.kind === "callable"
          ? method.signatures
          : null;
    if (written === null) return null;
    const bound = name === "__new__" ? this.bindNew(written) : this.bindInit(written);
    return bound.map((each) => ({ ...each, variables: [...this.variables, ...each.variables] }));
  }

  private bindNew(written: readonly Signature[]): Signature[] {
    const bound =
      this.variables.length > 0
        ? written.flatMap((each) => bindSignature(each, this.classObject))
        : bindSignatures(written, this.classObject);
    return bound.map((each) => ({
      ...each,
      returns: each.returns === UNKNOWN ? this.made : each.returns,
      rejectsSelf: this.variables.length === 0 ? each.rejectsSelf : undefined,
    }));
  }

  /** `self: Box[int]` says what an unspecialised `Box(...)` makes. */
  private bindInit(written: readonly Signature[]): Signature[] {
    if (this.variables.length === 0)
      return bindSignatures(written, this.made).map((each) => ({ ...each, returns: this.made }));
    return written.flatMap((each): Signature[] => {
      const [self, ...parameters] = each.parameters;
      if (self?.isAnnotated && self.type.kind === "instance" && self.type.cls === this.cls)
        return [{ ...each, parameters, returns: self.type }];
      return bindSignature(each, this.made).map((bound) => ({ ...bound, returns: this.made, rejectsSelf: undefined }));
    });
  }

  isInstance(type: Type): boolean {
    return (
      type.kind !== "never" &&
      membersOf(type).every((each) => {
        const bound = each.kind === "typevar" ? upperBound(each) : each;
        return bound === UNKNOWN || (bound.kind === "instance" && derivesFrom(bound.cls, this.cls));
      })
    );
  }

  run(args: readonly Argument[], expected: Type | null): CallResult {
    const special = specialSignatures(this);
    if (special !== null) return callOverloads(special, args, expected);
    const { metaclassCall } = this;
    const viaMetaclass = metaclassCall && call(metaclassCall, args, expected, this.depth + 1);
    if (viaMetaclass !== null) {
      const isFinal = viaMetaclass.problems.length > 0 || derivesFromKnown(this.cls, "enum.Enum");
      const isVague = viaMetaclass.type.kind === "dynamic";
      if (isFinal || (!isVague && !this.isInstance(viaMetaclass.type)))
        return isVague ? { ...viaMetaclass, type: this.plain } : viaMetaclass;
    }
    const allocated = this.step("__new__", args, expected);
    if (allocated !== null && !this.isInstance(allocated.type)) return allocated;
    if (allocated?.problems[0]?.rule === "no-matching-overload") return this.withoutMatch(allocated);
    const initialised = this.step("__init__", args, expected);
    if (initialised === null)
      return allocated ?? callOverloads([signature([], this.made, this.variables)], args, expected);
    const type = initialised.type === UNKNOWN ? this.plain : initialised.type;
    if (allocated === null) return { ...initialised, type };
    return {
      type: this.merge(allocated.type, type),
      problems: [...allocated.problems, ...initialised.problems],
      checked: initialised.checked,
    };
  }

  private withoutMatch(result: CallResult): CallResult {
    const overloads = this.signatures("__new__", this.member("__new__")?.type ?? UNKNOWN) ?? [];
    return overloads.some(({ returns }) => this.isInstance(returns)) ? { ...result, type: this.plain } : result;
  }

  /** What `__new__` gives, with the type arguments that it leaves open taken from `__init__`. */
  private merge(allocated: Type, initialised: Type): Type {
    if (
      allocated.kind !== "instance" ||
      initialised.kind !== "instance" ||
      allocated.args.length !== initialised.args.length
    )
      return allocated;
    const defaults = defaultInstance(allocated.cls).args;
    let at = 0;
    return allocated.tuple !== null
      ? allocated
      : mapChildren(allocated, (arg) => (arg === defaults[at++] || arg === UNKNOWN ? initialised.args[at - 1] : arg));
  }

  private step(name: "__new__" | "__init__", args: readonly Argument[], expected: Type | null): CallResult | null {
    const member = this.member(name);
    if (member === null) return null;
    const results = membersOf(member.type).map((method): CallResult => {
      const signatures = this.signatures(name, method);
      if (signatures !== null) return callOverloads(signatures, args, expected);
      const owner = this.variables.length > 0 ? this.cls.type : this.classObject;
      const bound = readThrough(
        method,
        name === "__new__" ? { instance: null, owner } : { instance: this.plain, owner: null },
      );
      const result = call(bound, name === "__new__" ? [typed(owner), ...args] : args, null, this.depth + 1);
      if (bound.kind === "class" || bound.kind === "subclass") {
        // A class in the place of a method may lead back here, so only what it finally makes is of interest.
        return returning(name === "__init__" || result.type.kind === "dynamic" ? this.plain : result.type);
      }
      return name === "__init__" || result.type.kind === "dynamic" ? { ...result, type: this.plain } : result;
    });
    const result = results.length === 0 ? returning(this.plain) : together(results);
    const doubt: Problem = {
      rule: "possibly-missing-implicit-call",
      at: null,
      message: () => `\`${this.cls.name}.${name}\` may not be defined`,
    };
    return member.isDefinite ? result : { ...result, problems: [...result.problems, doubt] };
  }
}

function specialSignatures({ cls, instance, made, variables }: Construction): Signature[] | null {
  if (cls.origin === "NewType") {
    const base = baseInstance(cls, 0);
    return [
      signature(
        [parameter("item", "positional-only", base === null ? UNKNOWN : (numericTower(base.cls) ?? base))],
        made,
      ),
    ];
  }
  const allocator =
    variables.length === 0 && shapeOf(instance)?.rest === null ? classMember(instance, "__new__")?.type : null;
  const shape =
    allocator?.kind === "function" && allocator.info.owner?.known === "builtins.tuple" ? shapeOf(instance) : null;
  if (shape !== null) {
    return [
      signature(
        [parameter("iterable", "positional-only", tupleOf(shape), shape.prefix.length === 0 ? "..." : null)],
        made,
      ),
    ];
  }
  if (!isTypedDict(cls)) return null;
  const keys = [...typedDictKeys(instance).values()].map((key) =>
    parameter(key.name, "keyword-only", key.type, key.default),
  );
  return [variables.length > 0 ? signature(keys, made, variables) : gradualSignature(made)];
}

function constructions(callee: ClassType | SubclassType, depth: number): Construction[] | null {
  if (callee.kind === "class") {
    const instance = callee.instance ?? ownInstance(callee.cls);
    return [new Construction(instance, instance, callee.instance === null, depth)];
  }
  const bounds = membersOf(callee.of.kind === "typevar" ? upperBound(callee.of) : callee.of);
  if (!bounds.every((each) => each.kind === "instance")) return null;
  return bounds.map((instance) => new Construction(instance, callee.of, false, depth));
}

export function construct(
  callee: ClassType | SubclassType,
  args: readonly Argument[],
  expected: Type | null,
  depth: number,
): CallResult {
  const all = constructions(callee, depth);
  return all?.length ? together(all.map((each) => each.run(args, expected))) : returning(toInstance(callee) ?? UNKNOWN);
}

/** The class as a function, for when it is passed as one. */
export function constructorSignatures(callee: ClassType | SubclassType, depth: number): readonly Signature[] {
  const [only, other] = constructions(callee, depth) ?? [];
  if (only === undefined || other !== undefined || ancestryOf(only.cls).hasUnknownBase)
    return [gradualSignature(toInstance(callee) ?? UNKNOWN)];
  const special = specialSignatures(only);
  if (special !== null) return special;
  const viaMetaclass = only.metaclassCall && signaturesOfValue(only.metaclassCall, depth + 1);
  if (viaMetaclass?.some(({ returns }) => returns.kind !== "dynamic")) return viaMetaclass;
  const [allocating, initialising] = (["__new__", "__init__"] as const).map((name) => {
    const member = only.member(name);
    return member && (only.signatures(name, member.type) ?? [gradualSignature(only.plain)]);
  });
  if (allocating?.some(({ returns }) => !only.isInstance(returns))) return allocating;
  return initialising ?? allocating ?? [signature([], only.made, only.variables)];
}
