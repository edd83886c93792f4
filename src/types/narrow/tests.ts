/** What the outcome of a test says about one place. */

import { Kind } from "../../syntax/kind.js";
import type { Call, Compare, CompareOperator, Expression } from "../../syntax/tree.js";
import { signaturesOfValue } from "../calls/callable.js";
import { knownNameOf } from "../classes/decorations.js";
import { typedDictKeys } from "../classes/fields.js";
import { isTypedDictInstance } from "../classes/mro.js";
import { isCautious } from "../engine/program.js";
import { itemKey, placeKey } from "../flow/places.js";
import type { Scope } from "../flow/scope.js";
import type { Predicate } from "../flow/states.js";
import { peek } from "../infer/expressions.js";
import { displayedElements } from "../infer/iteration.js";
import { memberOf } from "../members/lookup.js";
import { intersect, subtract } from "../model/intersection.js";
import { elementAt, fixedTuple, shapeOf } from "../model/tuples.js";
import { FALSY, integerOf, NEVER, PENDING, stringOf, TRUTHY, type Type } from "../model/type.js";
import { filterUnion, union } from "../model/union.js";
import { truthOf } from "../relations/truthiness.js";
import { narrowByClassOf, narrowByIsInstance, narrowByIsSubclass, narrowToCallable, narrowToType } from "./classes.js";
import { narrowByEquality, narrowByIdentity, narrowByKey, narrowByLength, narrowByMembership } from "./equality.js";
import { narrowByCase } from "./patterns.js";

export function narrowByPredicate(type: Type, key: string, { scope, condition }: Predicate, holds: boolean): Type {
  if (type === PENDING || type.kind === "never") return type;
  if (condition.kind === "matches") return narrowByCase(type, key, condition.node, scope, holds);
  return condition.kind === "test" ? new Test(key, scope).narrow(type, condition.node, holds) : type;
}

export function narrowByTruth(type: Type, holds: boolean): Type {
  return subtract(type, holds ? FALSY : TRUTHY);
}

/** Keeps the members of a union for which a part of them, such as a tag, could pass a test. */
export function narrowByPart(type: Type, part: Expression, scope: Scope, narrow: (part: Type) => Type): Type {
  if (type.kind !== "union") return type;
  return filterUnion(type, (member) => {
    const value = partOf(member, part, scope);
    return value === null || narrow(value).kind !== "never";
  });
}

function partOf(type: Type, part: Expression, scope: Scope): Type | null {
  if (part.kind === Kind.Attribute) return memberOf(type, part.attr.id)?.type ?? null;
  if (part.kind !== Kind.Subscript || itemKey(part.slice) === null) return null;
  const core = type.kind === "intersection" ? (type.positive[0] ?? type) : type;
  const index = peek(part.slice, scope);
  if (isTypedDictInstance(core)) return typedDictKeys(core).get(stringOf(index) ?? "")?.type ?? null;
  const [shape, position] = [shapeOf(core), integerOf(index)];
  return shape === null || position === null ? null : elementAt(shape, Number(position));
}

/** What a call gives to the first parameter after any `self`, which is the one that a type guard speaks of. */
function testedArgument(callee: Type, { arguments: { args, keywords } }: Call): Expression | undefined {
  const at = callee.kind === "function" && callee.info.owner !== null && !callee.info.isStatic ? 1 : 0;
  if (at < args.length) return args[at];
  const label = signaturesOfValue(callee)?.[0]?.parameters[at]?.name;
  return keywords.find(({ name }) => name?.id === label)?.value;
}

const MIRRORED: Partial<Record<CompareOperator, CompareOperator>> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };

class Test {
  constructor(
    private readonly key: string,
    private readonly scope: Scope,
  ) {}

  narrow(type: Type, test: Expression, holds: boolean): Type {
    switch (test.kind) {
      case Kind.UnaryOp:
        return test.op === "not" ? this.narrow(type, test.operand, !holds) : type;
      case Kind.NamedExpr:
        return placeKey(test) === this.key ? narrowByTruth(type, holds) : this.narrow(type, test.value, holds);
      case Kind.BoolOp:
        if (holds === (test.op === "and"))
          return test.values.reduce((rest, each) => this.narrow(rest, each, holds), type);
        return union(
          test.values.map((each) =>
            truthOf(peek(each, this.scope)) === !holds ? NEVER : this.narrow(type, each, holds),
          ),
        );
      case Kind.Compare:
        return this.comparison(type, test, holds);
      case Kind.Call:
        return this.call(type, test, holds);
      default:
        return this.at(type, test, (value) => narrowByTruth(value, holds));
    }
  }

  private is(node: Expression | undefined): boolean {
    return node !== undefined && (placeKey(node) === this.key || (node.kind === Kind.NamedExpr && this.is(node.value)));
  }

  /** Applies what is learnt about an operand, if that is the place or a part of it. */
  private at(type: Type, operand: Expression, narrow: (value: Type) => Type): Type {
    if (this.is(operand)) return narrow(type);
    const node = operand.kind === Kind.NamedExpr ? operand.value : operand;
    const isPart = (node.kind === Kind.Attribute || node.kind === Kind.Subscript) && this.is(node.value);
    return isPart ? narrowByPart(type, node, this.scope, narrow) : type;
  }

  /** A chain that fails may have failed at any link, so nothing follows from that. */
  private comparison(type: Type, { left, ops, comparators }: Compare, holds: boolean): Type {
    if (!holds && ops.length > 1) return type;
    return ops.reduce((rest, op, at) => {
      const [one, other] = [at === 0 ? left : comparators[at - 1], comparators[at]];
      if (at > 0 && op === "is" && ops[at - 1] === "is" && this.is(other)) {
        return narrowByIdentity(
          narrowByIdentity(rest, peek(one, this.scope), true),
          peek(comparators[at - 2] ?? left, this.scope),
          true,
        );
      }
      const narrowed = this.operand(rest, one, op, other, holds);
      if (op !== "in" && op !== "not in") return this.operand(narrowed, other, MIRRORED[op] ?? op, one, holds);
      return this.is(other) ? narrowByKey(narrowed, peek(one, this.scope), holds === (op === "in")) : narrowed;
    }, type);
  }

  private operand(type: Type, subject: Expression, op: CompareOperator, other: Expression, holds: boolean): Type {
    const { scope } = this;
    const isPositive = holds === (op === "is" || op === "==" || op === "in");
    const call = subject.kind === Kind.NamedExpr && !this.is(subject) ? subject.value : subject;
    const callee =
      call.kind === Kind.Call && this.is(call.arguments.args[0]) && call.arguments.args.length === 1
        ? knownNameOf(peek(call.func, scope))
        : null;
    if (callee === "builtins.len") return narrowByLength(type, op, peek(other, scope), holds);
    const isClassOf =
      callee === "builtins.type" ||
      (call.kind === Kind.Attribute && call.attr.id === "__class__" && this.is(call.value));
    if (isClassOf)
      return op.startsWith("is") || op === "==" || op === "!="
        ? narrowByClassOf(type, peek(other, scope), isPositive)
        : type;
    return this.at(type, subject, (value) => {
      if (op === "is" || op === "is not") return narrowByIdentity(value, peek(other, scope), isPositive);
      if (op === "==" || op === "!=") return narrowByEquality(value, peek(other, scope), isPositive);
      if (op !== "in" && op !== "not in") return value;
      const elements =
        other.kind === Kind.SetDisplay && other.elts.every(({ kind }) => kind !== Kind.Starred)
          ? other.elts.map((each) => peek(each, scope))
          : other.kind === Kind.List
            ? displayedElements(other, scope)
            : null;
      return narrowByMembership(value, elements === null ? peek(other, scope) : fixedTuple(elements), isPositive);
    });
  }

  private call(type: Type, node: Call, holds: boolean): Type {
    const { scope } = this;
    const { args, keywords } = node.arguments;
    const callee = peek(node.func, scope);
    const name = keywords.length === 0 ? knownNameOf(callee) : null;
    const [first, second] = args;
    if (name === "builtins.bool") return args.length === 1 ? this.narrow(type, first, holds) : type;

    if (name === "builtins.isinstance" && args.length === 2 && first.kind === Kind.Subscript)
      return this.at(type, first, (value) => narrowByIsInstance(value, peek(second, scope), holds));
    if (!this.is(testedArgument(callee, node))) return type;
    switch (args.length === (/len$|callable$/.test(name ?? "") ? 1 : 2) ? name : null) {
      case "builtins.isinstance":
        return narrowByIsInstance(type, peek(second, scope), holds);
      case "builtins.issubclass":
        return narrowByIsSubclass(type, peek(second, scope), holds);
      case "builtins.callable":
        return narrowToCallable(type, holds);
      case "builtins.len":
        return narrowByLength(type, "!=", null, holds);
      case "builtins.hasattr": {
        const attribute = stringOf(peek(second, scope));
        if (attribute === null || (!holds && isCautious())) return type;
        return holds
          ? intersect([type, { kind: "has-attribute", name: attribute }])
          : subtract(type, { kind: "has-attribute", name: attribute });
      }
      default: {
        const result = peek(node, scope);
        if (result.kind !== "guard") return result === PENDING ? NEVER : type;
        return result.form === "TypeIs" ? narrowToType(type, result.type, holds) : holds ? result.type : type;
      }
    }
  }
}
