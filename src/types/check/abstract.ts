import { Kind } from "../../syntax/kind.js";
import type { Call, FunctionDef, Node } from "../../syntax/tree.js";
import type { ClassInfo } from "../classes/class-info.js";
import { ancestryOf, derivesFromKnown, isProtocol, isTypedDict, metaclassOf, mroOf } from "../classes/mro.js";
import { ownMember, writtenMember } from "../classes/own-members.js";
import { memo } from "../engine/memo.js";
import { report } from "../engine/notes.js";
import type { Scope } from "../flow/scope.js";
import { peek } from "../infer/expressions.js";
import { functionAt } from "../infer/function-info.js";
import type { Type } from "../model/type.js";
import { hasStubBody, isAbstract } from "./functions.js";

/** The abstract methods that no class before theirs in the MRO has replaced. */
export function abstractMethods(cls: ClassInfo): readonly string[] {
  return memo(cls.cell<readonly string[]>("abstract"), { initial: [] }, () => {
    if (ancestryOf(cls).hasUnknownBase || isTypedDict(cls)) return [];
    const order = mroOf(cls).filter((base) => base !== null);
    // The abstract bases that typeshed gives to built-in classes are not there at run time.
    const builtIn = order.findIndex((base) => base.scope.module.name === "builtins");
    return order.slice(0, builtIn).flatMap((base, at) => {
      const { body } = base;
      return [...(body?.index.places.values() ?? [])].flatMap(({ key, bindings }) => {
        const node = bindings.at(-1)?.node;
        const isDeclaredAbstract =
          body !== null &&
          node?.kind === Kind.FunctionDef &&
          (isAbstract(functionAt(node, body)) || isLeftOpen(base, node));
        return isDeclaredAbstract &&
          writtenMember(base, key) !== null &&
          order.slice(0, at).every((earlier) => ownMember(earlier, key) === null)
          ? [key]
          : [];
      });
    });
  });
}

/** A method of a protocol that promises a value but has no body. */
function isLeftOpen(cls: ClassInfo, node: FunctionDef): boolean {
  return (
    isProtocol(cls) &&
    !cls.scope.module.isStub &&
    hasStubBody(node) &&
    node.returns !== null &&
    node.returns.kind !== Kind.None
  );
}

export function checkInstantiable(cls: ClassInfo, node: Node): void {
  if (isProtocol(cls)) {
    report("abstract-class-instantiation", node, `\`${cls.name}\` is a protocol, and has no instances of its own`);
    return;
  }
  const [first] = cls.scope.module.isStdlib ? [] : abstractMethods(cls);
  const metaclass = first === undefined ? null : metaclassOf(cls);
  const isEnforced =
    metaclass?.kind === "instance" &&
    (derivesFromKnown(metaclass.cls, "abc.ABCMeta") || mroOf(cls).some((base) => base && isProtocol(base)));
  if (isEnforced)
    report("abstract-class-instantiation", node, `\`${cls.name}\` does not implement the abstract \`${first}\``);
}

/** An abstract class or static method without a body does nothing when it is called on its own class. */
export function checkAbstractCall(callee: Type, node: Call, scope: Scope): void {
  const info = callee.kind === "method" ? callee.func.info : callee.kind === "function" ? callee.info : null;
  if (
    info === null ||
    node.func.kind !== Kind.Attribute ||
    info.scope.module.isStub ||
    !(info.isClassMethod || info.isStatic)
  )
    return;
  const isEmpty =
    hasStubBody(info.node) ||
    info.node.body.every((each) =>
      each.kind === Kind.ExprStatement
        ? each.value.kind === Kind.Str
        : each.kind === Kind.Raise && /\bNotImplementedError\b/.test(info.scope.module.parsed.source.slice(each)),
    );
  if (isEmpty && isAbstract(info) && peek(node.func.value, scope).kind === "class")
    report("abstract-method-call", node, `\`${info.name}\` is abstract, and has no body to run`);
}
