import {
  defineOption,
  type Edit,
  type Expression,
  futureAnnotations,
  Kind,
  type Node,
  optionTypes,
  type RuleContext,
  type SemanticModel,
  type Subscript,
} from "burnish/plugin";
import { subscriptItems } from "./unions.js";

export const keepRuntimeTyping = defineOption({
  key: "lint.pyupgrade.keep-runtime-typing",
  type: optionTypes.boolean,
  default: false,
  docs: "Keeps `List[int]` and `Union[int, str]` where the target version could not evaluate their newer spellings.",
});

/** The names in `typing` that stand for a class which takes a subscript itself from Python 3.9. */
export const GENERIC_ALIASES: Readonly<Record<string, string>> = {
  "typing.DefaultDict": "collections.defaultdict",
  "typing.Deque": "collections.deque",
  "typing.Dict": "builtins.dict",
  "typing.FrozenSet": "builtins.frozenset",
  "typing.List": "builtins.list",
  "typing.Set": "builtins.set",
  "typing.Tuple": "builtins.tuple",
  "typing.Type": "builtins.type",
  "typing_extensions.DefaultDict": "collections.defaultdict",
  "typing_extensions.Deque": "collections.deque",
  "typing_extensions.Type": "builtins.type",
};

/** Which of the two forms a subscript is, if `|` could take its place. */
export function unionForm(semantic: SemanticModel, subscript: Subscript): "Union" | "Optional" | null {
  const form = semantic.typingName(subscript.value);
  if (form !== "Union" && form !== "Optional") return null;
  const has = (kind: Kind, holder: readonly Expression[]): boolean =>
    holder.some((item) => item.kind === kind || (item.kind === Kind.Tuple && has(kind, item.elts)));
  const items = subscriptItems(subscript);
  if (has(Kind.Starred, items) || semantic.isRelocated(subscript)) return null;
  const takesStrings = semantic.file.isStub
    ? semantic.isInAnnotation(subscript) || semantic.isInStringAnnotation(subscript)
    : !semantic.isEvaluated(subscript);
  return takesStrings || semantic.isInLazyType(subscript) || !has(Kind.Str, items) ? form : null;
}

/** A postponed annotation may not hold these. */
export const UNPOSTPONABLE: readonly Kind[] = [Kind.NamedExpr, Kind.Yield, Kind.YieldFrom, Kind.Await];

function isPostponable(semantic: SemanticModel): boolean {
  const isInTheWay = (node: Node): boolean => semantic.isInAnnotation(node) && !semantic.isInStringAnnotation(node);
  return !UNPOSTPONABLE.some((kind) => semantic.nodesOf(kind).some(isInTheWay));
}

/** Adds `from __future__ import annotations`. Declines if the file would not compile with it. */
export function postponeAnnotations({ semantic, edit }: RuleContext): Edit {
  if (!semantic.once(isPostponable)) edit.decline();
  return edit.addImport("from __future__ import annotations");
}

/** Whether a fix may add `from __future__ import annotations` so that its result need not run. */
export function mayPostponeAnnotations({ preview, option, semantic }: RuleContext): boolean {
  return preview && option(futureAnnotations) && !semantic.postponesAnnotations;
}

/** Whether a type may be spelt here in a way that only runs from Python 3.`version`. */
export function allowsSpellingOf(version: number, at: Node, context: RuleContext): boolean {
  const { semantic, targetVersion, file, option } = context;
  if (targetVersion >= version || file.isStub) return true;
  const isQuotedUnion = at.kind === Kind.Subscript && semantic.isInStringAnnotation(at);
  if (!(semantic.isInAnnotation(at) || isQuotedUnion) || option(keepRuntimeTyping)) return false;
  return semantic.postponesAnnotations || mayPostponeAnnotations(context);
}

/** The import that such a spelling needs, if it needs one. */
export function importForSpellingOf(version: number, context: RuleContext): Edit | null {
  const { semantic } = context;
  return semantic.targetVersion >= version || semantic.postponesAnnotations ? null : postponeAnnotations(context);
}
