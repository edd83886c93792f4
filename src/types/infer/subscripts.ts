import { Kind } from "../../syntax/kind.js";
import type { Slice, Subscript } from "../../syntax/tree.js";
import { subscriptedForm } from "../annotations/form-values.js";
import { unfolded } from "../annotations/type-expressions.js";
import { upperBound } from "../annotations/type-variables.js";
import { typed, written } from "../calls/arguments.js";
import { call, callSpecial, commitArguments } from "../calls/call.js";
import type { CallResult } from "../calls/signature-call.js";
import { definesOutsideStdlib } from "../classes/enums.js";
import { isTypedDictInstance } from "../classes/mro.js";
import { adopt, capture, hasErrors, report } from "../engine/notes.js";
import { pythonVersion } from "../engine/program.js";
import type { Scope } from "../flow/scope.js";
import { memberOf } from "../members/lookup.js";
import { quoted } from "../model/display.js";
import { intersect } from "../model/intersection.js";
import { intType, knownInstance, noneType } from "../model/known.js";
import { elementAt, fixedShape, type SliceBounds, shapeOf, sliceItems, sliceShape, tupleOf } from "../model/tuples.js";
import {
  integerOf,
  intLiteral,
  isInstanceOf,
  isNone,
  type LiteralType,
  type TupleShape,
  type Type,
  textLiteral,
  UNKNOWN,
} from "../model/type.js";
import { mapUnion, union } from "../model/union.js";
import { infer, peek } from "./expressions.js";
import { narrowedMember } from "./names.js";
import { typedDictItem } from "./typed-dicts.js";

export function sliceType({ lower, upper, step }: Slice, scope: Scope): Type {
  return knownInstance(
    "builtins.slice",
    ...[lower, upper, step].map((each) => (each === null ? noneType() : infer(each, scope))),
  );
}

export function subscriptType(node: Subscript, scope: Scope): Type {
  const owner = infer(node.value, scope);
  return narrowedMember(node, scope, () => unfolded(itemType(owner, node, scope)));
}

/** The same for tuples and for `sys.version_info`, whose first two elements are known. */
export function indexableShape(type: Type): TupleShape | null {
  const shape = shapeOf(type);
  if (shape === null || !isInstanceOf(type, "sys._version_info")) return shape;
  return fixedShape([intLiteral(3), intLiteral(pythonVersion()), intType(), ...shape.prefix.slice(3)]);
}

export function itemType(owner: Type, node: Subscript, scope: Scope): Type {
  return mapUnion(owner, (each) => subscriptedForm(each, node, scope) ?? itemOfOne(each, node, scope));
}

function itemOfOne(owner: Type, node: Subscript, scope: Scope): Type {
  if (owner.kind === "intersection" && owner.positive.length > 0) {
    const tried = owner.positive.map((each) => capture(() => itemType(each, node, scope)));
    const working = tried.filter(({ notes }) => !hasErrors(notes));
    adopt((working[0] ?? tried[0]).notes);
    return working.length === 0 ? UNKNOWN : intersect(working.map(({ value }) => value));
  }
  const core = owner.kind === "typevar" ? upperBound(owner) : owner;
  if (isTypedDictInstance(core)) return typedDictItem(core, infer(node.slice, scope), node.slice);
  const isPlainTuple =
    core.kind === "instance" && (core.tuple !== null || !definesOutsideStdlib(core.cls, "__getitem__"));
  const sequence =
    core.kind === "literal" && typeof core.value === "string" ? core : isPlainTuple ? indexableShape(core) : null;
  if (
    isInstanceOf(core, "builtins.list") &&
    node.slice.kind === Kind.Slice &&
    node.slice.step !== null &&
    integerOf(peek(node.slice.step, scope)) === 0n
  )
    report("zero-stepsize-in-slice", node, "the step of a slice cannot be zero");
  if (sequence === null) return throughMethod(owner, node, scope, null);
  return mapUnion(
    infer(node.slice, scope),
    (index) => preciseItem(sequence, index, node) ?? throughMethod(owner, node, scope, index),
  );
}

function boundsOf(index: Type): SliceBounds | null {
  if (index.kind !== "instance" || !isInstanceOf(index, "builtins.slice")) return null;
  const [start, stop, step] = index.args.map((each) => (isNone(each) ? null : Number(integerOf(each) ?? Number.NaN)));
  return [start, stop, step].some(Number.isNaN) ? null : { start, stop, step: step ?? 1 };
}

function preciseItem(sequence: TupleShape | LiteralType, index: Type, node: Subscript): Type | null {
  const [position, bounds] = [integerOf(index), boundsOf(index)];
  if (bounds?.step === 0) {
    report("zero-stepsize-in-slice", node, "the step of a slice cannot be zero");
    return UNKNOWN;
  }
  const characters = "kind" in sequence ? [...String(sequence.value)] : [];
  const base = "kind" in sequence && sequence.base === "bytes" ? "bytes" : "str";
  if (bounds !== null)
    return "kind" in sequence
      ? textLiteral(sliceItems(characters, bounds).join(""), base)
      : tupleOf(sliceShape(sequence, bounds));
  if (position === null) return null;
  const character = characters.at(Number(position));
  const spelled =
    character === undefined ? null : base === "bytes" ? intLiteral(character.charCodeAt(0)) : textLiteral(character);
  const item = "kind" in sequence ? spelled : elementAt(sequence, Number(position));
  if (item === null) report("index-out-of-bounds", node, `there is no item at index ${position}`);
  return item ?? UNKNOWN;
}

function throughMethod(owner: Type, node: Subscript, scope: Scope, index: Type | null): Type {
  const args = [index === null ? written(node.slice, scope) : typed(index)];
  const isClass = owner.kind === "class" || owner.kind === "subclass";
  const onInstance = callSpecial(owner, "__getitem__", args);
  const hook = isClass && !onInstance?.isDefinite ? memberOf(owner, "__class_getitem__") : null;
  const result = onInstance ?? (hook && { ...call(hook.type, args, null), isDefinite: hook.isDefinite });
  if (result === null) {
    infer(node.slice, scope);
    report("not-subscriptable", node, `${quoted(owner)} cannot be subscripted`);
    return UNKNOWN;
  }
  commitArguments(result, args);
  reportItemProblems(result, result.isDefinite || hook?.isDefinite === true, owner, node, peek(node.slice, scope));
  return onInstance !== null && hook !== null ? union([result.type, call(hook.type, args, null).type]) : result.type;
}

function reportItemProblems(
  { problems }: CallResult,
  isDefinite: boolean,
  owner: Type,
  node: Subscript,
  index: Type,
): void {
  if (!isDefinite)
    report("possibly-missing-implicit-call", node, `\`__getitem__\` of ${quoted(owner)} may not be defined`);
  if (problems.length === 0) return;
  if (problems[0].rule === "not-callable") report("not-callable", node, problems[0].message());
  else report("invalid-argument-type", node, `${quoted(owner)} cannot be subscripted with ${quoted(index)}`);
}
