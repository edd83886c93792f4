/** The rules of calls that their signatures cannot express. */

import { Kind } from "../../syntax/kind.js";
import type { Call, Expression, Node } from "../../syntax/tree.js";
import { typeExpression } from "../annotations/type-expressions.js";
import { mentionedVariables, useOfVariable } from "../annotations/type-variables.js";
import { type Argument, typeOfArgument } from "../calls/arguments.js";
import { isDecoratedWith } from "../classes/decorations.js";
import { defaultInstance } from "../classes/generics.js";
import { ancestryOf, isProtocol, isTypedDict } from "../classes/mro.js";
import { report } from "../engine/notes.js";
import type { Scope } from "../flow/scope.js";
import { peek } from "../infer/expressions.js";
import { classMember } from "../members/class-members.js";
import { display, quoted } from "../model/display.js";
import { strType } from "../model/known.js";
import { variablesIn } from "../model/transform.js";
import { elementsOf } from "../model/tuples.js";
import { isNone, stringOf, type Type, UNKNOWN } from "../model/type.js";
import { isAssignable } from "../relations/assignable.js";
import { protocolMembers } from "../relations/protocols.js";

/** The second argument of `isinstance` or `issubclass`. */
export function checkClassInfo(args: readonly Argument[], node: Node, isOfClass: boolean): void {
  const visit = (info: Type): void => {
    if (info.kind === "instance" && info.tuple !== null) elementsOf(info.tuple).forEach(visit);
    else if (info.kind === "class" && isTypedDict(info.cls))
      report(
        "isinstance-against-typed-dict",
        node,
        `\`${info.cls.name}\` is a typed dictionary, which cannot be tested for`,
      );
    else if (info.kind === "class" && isProtocol(info.cls) && !isDecoratedWith(info.cls, "typing.runtime_checkable")) {
      report("isinstance-against-protocol", node, `the protocol \`${info.cls.name}\` is not \`@runtime_checkable\``);
    } else if (
      info.kind === "class" &&
      isOfClass &&
      isProtocol(info.cls) &&
      !info.cls.scope.module.isStdlib &&
      protocolMembers(info.cls).some((name) => classMember(defaultInstance(info.cls), name)?.type.kind !== "function")
    ) {
      report(
        "isinstance-against-protocol",
        node,
        `\`issubclass\` cannot test for the data members of \`${info.cls.name}\``,
      );
    } else if (info.kind === "special" && info.name === "Any")
      report("invalid-argument-type", node, "`Any` cannot be tested for");
    else if (info.kind === "form" && info.operands !== undefined) {
      const isClass = (each: Type) =>
        isNone(each) ||
        (each.kind === "class" && each.instance === null) ||
        (each.kind === "form" && each.style === "union") ||
        (each.kind === "special" && each.name !== "Any");
      if (!info.operands.every(isClass))
        report("invalid-argument-type", node, "every member of a union that is tested for must be a class");
    }
  };
  if (args.length === 2) visit(typeOfArgument(args[1]));
}

const KEYWORDS = new Set(["name", "bound", "default", "covariant", "contravariant", "infer_variance"]);

/** False if the call does not make a usable type variable. */
export function checkVariableCall(node: Call, flavour: string): boolean {
  const { args, keywords } = node.arguments;
  const keyword = (label: string) => keywords.find(({ name }) => name?.id === label)?.value;
  const isOn = (label: string) => {
    const value = keyword(label);
    return value?.kind === Kind.BooleanLiteral && value.value;
  };
  const statement = node.parent;
  const faults: [boolean, string][] = [
    [
      statement?.kind !== Kind.Assign || statement.targets.length !== 1 || statement.targets[0].kind !== Kind.Name,
      "must be assigned straight to one name",
    ],
    [(args[0] ?? keyword("name"))?.kind !== Kind.Str, "needs its name as a literal string"],
    [
      args.some(({ kind }) => kind === Kind.Starred) || keywords.some(({ name }) => !KEYWORDS.has(name?.id ?? "")),
      "does not take these arguments",
    ],
    [isOn("covariant") && isOn("contravariant"), "cannot be both covariant and contravariant"],
    [args.length > 1 && (keyword("bound") !== undefined || flavour !== "TypeVar"), "cannot have these constraints"],
    [args.length === 2, "needs at least two constraints, or none"],
    [
      ["covariant", "contravariant"].some(
        (label) => keyword(label) !== undefined && keyword(label)?.kind !== Kind.BooleanLiteral,
      ),
      "needs its variance as `True` or `False`",
    ],
  ];
  const fault = faults.find(([isFound]) => isFound);
  if (fault !== undefined)
    report(
      flavour === "ParamSpec" ? "invalid-paramspec" : "invalid-legacy-type-variable",
      node,
      `a \`${flavour}\` ${fault[1]}`,
    );
  return fault === undefined;
}

/** False if the call does not make a usable type. */
export function checkNewType(node: Call, scope: Scope): boolean {
  const { args, keywords } = node.arguments;
  const isWellFormed = args.length === 2 && keywords.length === 0 && stringOf(peek(args[0], scope)) !== null;
  const base = isWellFormed ? typeExpression(args[1], scope) : null;
  const isNumber = base?.kind === "union" && /^(float|complex)$/.test(display(base));
  const isClass =
    base?.kind === "instance" && !isProtocol(base.cls) && !isTypedDict(base.cls) && variablesIn([base]).length === 0;
  if (base === null) report("invalid-newtype", node, "`NewType` takes a literal name and a class");
  else if (!isNumber && !isClass && base !== UNKNOWN)
    report("invalid-newtype", args[1], `${quoted(base)} cannot be the base of a \`NewType\``);
  return isWellFormed;
}

/** The functions that take only some kinds of class, or no class. */
export function checkClassArgument(callee: string, argument: Type, node: Node): void {
  if (argument.kind !== "class") return;
  const needsProtocol = callee === "typing.get_protocol_members" || callee === "typing.runtime_checkable";
  if (needsProtocol && !isProtocol(argument.cls) && !ancestryOf(argument.cls).hasUnknownBase)
    report("invalid-argument-type", node, `\`${argument.cls.name}\` is not a protocol`);
  else if (callee === "dataclasses.asdict" || callee === "dataclasses.astuple")
    report("invalid-argument-type", node, "this takes an instance of a dataclass, not the class");
}

export function checkAliasCall(node: Call, value: Expression, listed: Expression | undefined, scope: Scope): void {
  const fail = (at: Node, message: string) => report("invalid-type-alias-type", at, message);
  const [name] = node.arguments.args;
  if (name !== undefined && !isAssignable(peek(name, scope), strType()))
    fail(name, "the name of an alias must be a string");
  if (listed !== undefined && listed.kind !== Kind.Tuple) {
    fail(listed, "`type_params` must be written as a tuple");
    return;
  }
  const variables = (listed?.elts ?? []).flatMap((each) => {
    const type = peek(each, scope);
    if (type.kind !== "typevar-object" && type.kind !== "dynamic") fail(each, "only type variables can be listed here");
    return type.kind === "typevar-object" ? type.info : [];
  });
  for (const info of mentionedVariables([value], scope)) {
    if (!variables.includes(info) && useOfVariable(info, node, scope).binder === null)
      fail(value, `\`${info.name}\` must be listed in \`type_params\``);
  }
}
