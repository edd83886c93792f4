/** The type of an expression, given what is expected of it. */

import { isExpression } from "../../syntax/categories.js";
import { Kind } from "../../syntax/kind.js";
import type {
  Attribute,
  BoolOp,
  Expression,
  FString,
  IfExp,
  Interpolation,
  Lambda,
  TString,
} from "../../syntax/tree.js";
import { walk } from "../../syntax/walk.js";
import { unfolded } from "../annotations/type-expressions.js";
import { signaturesOfValue } from "../calls/callable.js";
import { checkAssignment } from "../check/assignments.js";
import type { ClassInfo } from "../classes/class-info.js";
import { isAnnotated, writtenMember } from "../classes/own-members.js";
import { memo, memoWithNotes, type Recovery } from "../engine/memo.js";
import { capture, hasErrors, report } from "../engine/notes.js";
import { pythonVersion } from "../engine/program.js";
import type { Scope } from "../flow/scope.js";
import { hasBrokenGetter, isDataDescriptor } from "../members/descriptors.js";
import { hasBrokenHook, memberOf } from "../members/lookup.js";
import { quoted } from "../model/display.js";
import { subtract } from "../model/intersection.js";
import { keyOf } from "../model/keys.js";
import { knownInstance, noneType, strType } from "../model/known.js";
import { callable, isPositional, type Parameter, signature } from "../model/signature.js";
import { contains, hasDynamic, variablesIn } from "../model/transform.js";
import {
  boolLiteral,
  FALSY,
  intLiteral,
  isInstanceOf,
  LITERAL_STRING,
  membersOf,
  NEVER,
  PENDING,
  TRUTHY,
  type Type,
  textLiteral,
  UNKNOWN,
  UNSOLVED,
} from "../model/type.js";
import { union } from "../model/union.js";
import { hasBrokenGetattr, submodule } from "../modules/imports.js";
import { isAssignable } from "../relations/assignable.js";
import { checkTruthTest, truthOf } from "../relations/truthiness.js";
import { expectedFor } from "./assignments.js";
import { callType } from "./calls.js";
import { collectionType, generatorType, tupleType } from "./collections.js";
import { comparisonType } from "./comparisons.js";
import { onAnySystem } from "./declarations.js";
import { yieldType } from "./generators.js";
import { awaited, iteratedShape } from "./iteration.js";
import { nameType, narrowedMember } from "./names.js";
import { binaryType, unaryType } from "./operators.js";
import { showDefault } from "./signatures.js";
import { sliceType, subscriptType } from "./subscripts.js";

const PASSING: Recovery<Type> = { initial: PENDING, reenters: true, vague: UNKNOWN };
const DISPLAYS = new Set([Kind.List, Kind.SetDisplay, Kind.Dict, Kind.ListComp, Kind.SetComp, Kind.DictComp]);
const CONTEXTUAL = new Set([
  ...DISPLAYS,
  Kind.Tuple,
  Kind.GeneratorExp,
  Kind.Lambda,
  Kind.Call,
  Kind.IfExp,
  Kind.BoolOp,
  Kind.BinOp,
  Kind.Await,
  Kind.NamedExpr,
]);
const INT_LIMIT = 2n ** 63n;
export const MAX_LITERAL_LENGTH = 4096;

/** Also reports what is wrong inside the expression. */
export function infer(node: Expression, scope: Scope, expected: Type | null = null): Type {
  if (isConstant(node)) return compute(node, scope, null);
  const context = usefulContext(node, scope, expected);
  return memoWithNotes(scope.cell(node, context === null ? undefined : keyOf(context)), PASSING, () =>
    compute(node, scope, context),
  );
}

/** Reports nothing. */
export function peek(node: Expression, scope: Scope, expected: Type | null = null): Type {
  if (isConstant(node)) return compute(node, scope, null);
  const context = usefulContext(node, scope, expected);
  return memo(scope.cell(node, context === null ? undefined : keyOf(context)), PASSING, () =>
    compute(node, scope, context),
  );
}

/** These are quicker to infer again than to remember. */
function isConstant({ kind }: Expression): boolean {
  return kind >= Kind.Str && kind <= Kind.Ellipsis;
}

/** Most expressions come out the same whatever is expected, and are then inferred only once. */
function usefulContext(node: Expression, scope: Scope, wanted: Type | null): Type | null {
  const expected = wanted && unfolded(wanted);
  if (expected === null || !CONTEXTUAL.has(node.kind) || (expected.kind === "dynamic" && node.kind !== Kind.Lambda))
    return null;
  if (node.kind !== Kind.Call && node.kind !== Kind.BinOp && node.kind !== Kind.Await) return expected;
  const { value, notes } = capture(() => infer(node, scope));
  const isGeneric = contains(
    value,
    (each) => each.kind === "callable" || each.kind === "dynamic" || (each.kind === "instance" && each.args.length > 0),
  );
  if (!isGeneric && notes === null) return isAssignable(value, expected) ? null : expected;
  return hasErrors(notes) || hasDynamic(value) || hasDynamic(expected) || !isAssignable(value, expected)
    ? expected
    : null;
}

function compute(node: Expression, scope: Scope, expected: Type | null): Type {
  switch (node.kind) {
    case Kind.Name:
      return nameType(node, scope);
    case Kind.Attribute:
      return unfolded(attributeType(node, scope));
    case Kind.Subscript:
      return subscriptType(node, scope);
    case Kind.Call:
      return unfolded(callType(node, scope, expected));
    case Kind.Str:
      return node.value.length > MAX_LITERAL_LENGTH ? LITERAL_STRING : textLiteral(node.value);
    case Kind.Bytes:
      return node.value.length > MAX_LITERAL_LENGTH
        ? knownInstance("builtins.bytes")
        : textLiteral(node.value, "bytes");
    case Kind.NumberLiteral:
      return node.type === "int" && node.value < INT_LIMIT
        ? intLiteral(node.value)
        : knownInstance(`builtins.${node.type}`);
    case Kind.BooleanLiteral:
      return boolLiteral(node.value);
    case Kind.None:
      return noneType();
    case Kind.Ellipsis:
      return knownInstance("types.EllipsisType");
    case Kind.FString:
    case Kind.TString:
      return interpolatedType(node, scope);
    case Kind.Tuple:
      return tupleType(node, scope, expected);
    case Kind.List:
    case Kind.SetDisplay:
    case Kind.Dict:
    case Kind.ListComp:
    case Kind.SetComp:
    case Kind.DictComp:
      return collectionType(node, scope, expected);
    case Kind.GeneratorExp:
      return generatorType(node, scope, expected);
    case Kind.BinOp:
      return binaryType(node, scope, expected);
    case Kind.UnaryOp:
      return unaryType(node, scope);
    case Kind.Compare:
      return comparisonType(node, scope);
    case Kind.BoolOp:
      return shortCircuitType(node, scope, expected);
    case Kind.IfExp:
      return conditionalType(node, scope, expected);
    case Kind.Lambda:
      return lambdaType(node, scope, expected);
    case Kind.NamedExpr: {
      const type = infer(node.value, scope, expectedFor(node.target, scope) ?? expected);
      checkAssignment(node.target, node.value, scope, type);
      return type;
    }
    case Kind.Await: {
      const value = infer(node.value, scope, expected && knownInstance("typing.Awaitable", expected));
      const result = awaited(value);
      if (result === null) report("invalid-await", node.value, `${quoted(value)} cannot be awaited`);
      return result ?? UNKNOWN;
    }
    case Kind.Yield:
    case Kind.YieldFrom:
      return yieldType(node, scope);
    case Kind.Slice:
      return sliceType(node, scope);
    case Kind.Starred:
      iteratedShape(infer(node.value, scope), false, node.value);
      return UNKNOWN;
    default:
      return UNKNOWN;
  }
}

/** Infers an expression whose truth decides something. */
export function inferTest(node: Expression, scope: Scope): Type {
  const type = infer(node, scope);
  checkTruthTest(type, node);
  return type;
}

function attributeType(node: Attribute, scope: Scope): Type {
  const owner = infer(node.value, scope);
  const name = node.attr.id;
  return narrowedMember(node, scope, () => {
    const member = memberOf(owner, name);
    const lacking =
      owner.kind === "union" && !member?.isDefinite
        ? owner.members.filter((each) => memberOf(each, name) === null)
        : [];
    if (member === null && owner.kind === "module" && submodule(owner.module, name, scope.module) !== null) {
      report("possibly-missing-submodule", node, `\`${owner.module.name}.${name}\` may not have been imported`);
    } else if (member === null) {
      report("missing-attribute", node, `${quoted(owner)} has no attribute \`${name}\``);
    } else if (lacking.length > 0) {
      report(
        "missing-union-attribute",
        node,
        `${quoted(union(lacking))}, in ${quoted(owner)}, has no attribute \`${name}\``,
      );
    }
    if ((owner.kind === "instance" || owner.kind === "class") && hasBrokenGetter(owner, name))
      report("invalid-attribute-access", node, `the getter of \`${name}\` does not work on ${quoted(owner)}`);
    if (
      owner.kind === "module"
        ? hasBrokenGetattr(owner.module, name, scope.module)
        : owner.kind === "instance" && hasBrokenHook(owner, name)
    )
      report("invalid-attribute-access", node, `\`__getattr__\` of ${quoted(owner)} does not take \`${name}\``);
    if (owner.kind === "class" && member !== null && isGenericAttribute(owner.cls, name)) {
      report(
        "invalid-attribute-access",
        node,
        `the type of \`${name}\` depends on the instance, so it cannot be used on the class`,
      );
    }
    const type = member?.type ?? UNKNOWN;
    return owner.kind === "module" ? onAnySystem(type, `${owner.module.name}.${name}`, scope) : type;
  });
}

function isGenericAttribute(cls: ClassInfo, name: string): boolean {
  const member = !cls.scope.module.isStub && isAnnotated(cls, name) ? writtenMember(cls, name) : null;
  return (
    member !== null &&
    !isDataDescriptor(member.type) &&
    variablesIn([member.type]).some(({ info, binder }) => binder === cls.node && info.flavour !== "Self")
  );
}

function interpolatedType(node: FString | TString, scope: Scope): Type {
  let text: string | null = "";
  let isLiteral = true;
  const field = ({ expression, conversion, formatSpec, isDebug }: Interpolation): string | null => {
    const type = infer(expression, scope);
    if (formatSpec !== null) walk(formatSpec, (inner) => !isExpression(inner) || !infer(inner, scope));
    const isPlain = conversion === null && formatSpec === null && !isDebug;
    isLiteral &&= isPlain && isAssignable(type, LITERAL_STRING) && !hasDynamic(type);
    if (!isPlain || type.kind !== "literal" || type.base === "bytes") return null;
    return type.base === "bool" ? (type.value ? "True" : "False") : String(type.value);
  };
  for (const part of node.parts) {
    for (const element of part.kind === Kind.StringPart ? [part] : part.elements) {
      const piece = element.kind === Kind.Interpolation ? field(element) : element.value;
      text = text === null || piece === null ? null : text + piece;
    }
  }
  if (node.kind === Kind.TString) return pythonVersion() >= 14 ? knownInstance("string.templatelib.Template") : UNKNOWN;
  return text !== null && text.length <= MAX_LITERAL_LENGTH
    ? textLiteral(text)
    : isLiteral
      ? LITERAL_STRING
      : strType();
}

/** With nothing expected, a display takes its type arguments from the other operands, as in `names or []`. */
function inferBeside(node: Expression, scope: Scope, expected: Type | null, peers: () => Type): Type {
  if (!DISPLAYS.has(node.kind) || (expected !== null && expected !== UNSOLVED)) return infer(node, scope, expected);
  const peer = union(
    membersOf(peers()).map((each) => (each.kind === "intersection" ? (each.positive[0] ?? NEVER) : each)),
  );
  const hinted = capture(() => infer(node, scope, peer));
  return infer(node, scope, hasErrors(hinted.notes) ? null : peer);
}

function shortCircuitType({ op, values }: BoolOp, scope: Scope, expected: Type | null): Type {
  const types: Type[] = [];
  let isDecided = false;
  for (const [at, node] of values.entries()) {
    const type = inferBeside(node, scope, expected, () => union(values.slice(0, at).map((each) => peek(each, scope))));
    const isLast = at === values.length - 1;
    if (!isLast) checkTruthTest(type, node);
    const truth = isLast ? null : truthOf(type);
    if (isDecided || truth === (op === "and")) continue;
    isDecided = truth !== null;
    types.push(isLast || isDecided ? type : subtract(type, op === "and" ? TRUTHY : FALSY));
  }
  return union(types);
}

function conditionalType({ test, body, orelse }: IfExp, scope: Scope, expected: Type | null): Type {
  const truth = truthOf(inferTest(test, scope));
  const peerOf = (other: Expression) => () => (DISPLAYS.has(other.kind) ? NEVER : peek(other, scope));
  const types = [
    inferBeside(body, scope, expected, peerOf(orelse)),
    inferBeside(orelse, scope, expected, peerOf(body)),
  ];
  return truth === null ? union(types) : types[truth ? 0 : 1];
}

function lambdaType(node: Lambda, scope: Scope, expected: Type | null): Type {
  const wanted = membersOf(expected ?? NEVER).filter(
    (each) => each.kind === "callable" || (each.kind === "instance" && !isInstanceOf(each, "builtins.object")),
  );
  const [model, other] = wanted.flatMap((each) => signaturesOfValue(each) ?? []);
  const offered = other === undefined ? (model?.parameters.filter(isPositional) ?? []) : [];
  const nodes = node.parameters?.all ?? [];
  const types = nodes.map(({ category }, at) => {
    const type = category === "regular" || category === "positional-only" ? offered[at]?.type : undefined;
    return type === undefined || contains(type, (each) => each === UNSOLVED) ? null : type;
  });
  const parameters = nodes.map(({ name, category, default: given }, at): Parameter => {
    if (given !== null) infer(given, scope);
    return {
      name: name.id,
      category,
      type: types[at] ?? UNKNOWN,
      isAnnotated: types[at] !== null,
      default: given && showDefault(given),
    };
  });
  const inner = scope.lambda(node, types);
  const returns = infer(node.body, inner, other === undefined ? (model?.returns ?? null) : null);
  return callable([signature(parameters, inner.index.isGenerator ? UNKNOWN : returns)], "function");
}
