import { Kind } from "../kind.js";
import { isPrivateName, stringFromName } from "../mangling.js";
import type { Arguments, Identifier, List, Parameter, ParameterList, Starred, Tuple, TypeParams } from "../tree.js";
import { type CheckContext, repeats } from "./context.js";

/** The bytecode for unpacking counts the targets before the star in one byte. */
export const MOST_BEFORE_STAR = 255;
const SHORT_LIST = 12;

interface Named {
  readonly name: Identifier | null;
}

/** Nearly every list is short and has no repeat, which is quicker to see without a set. */
function mayRepeat(items: readonly Named[]): boolean {
  if (items.length > SHORT_LIST) return true;
  for (let later = 1; later < items.length; later++) {
    const id = items[later].name?.id;
    for (let earlier = 0; earlier < later; earlier++) if (items[earlier].name?.id === id) return true;
  }
  return false;
}

export function checkKeywords(context: CheckContext, { keywords }: Arguments): void {
  if (!mayRepeat(keywords)) return;
  for (const keyword of repeats(keywords, ({ name }) => name?.id ?? null)) {
    context.reject(`The keyword argument \`${keyword.name?.id}\` is passed more than once`, keyword);
  }
}

function isPrivate({ name }: Parameter): boolean {
  return isPrivateName(name.id);
}

export function checkParameters(context: CheckContext, list: ParameterList): void {
  const { all } = list;
  if (!mayRepeat(all) && !all.some(isPrivate)) return;
  for (const { name } of repeats(all, ({ name }) => stringFromName(name.id, list))) {
    context.reject(`More than one parameter is named \`${name.id}\``, name);
  }
}

export function checkTypeParams(context: CheckContext, { params }: TypeParams): void {
  for (const param of repeats(params, ({ name }) => name.id)) {
    context.reject(`More than one type parameter is named \`${param.name.id}\``, param);
  }
  let hasSeenDefault = false;
  for (const param of params) {
    if (param.default !== null) hasSeenDefault = true;
    else if (hasSeenDefault)
      context.reject("This type parameter needs a default, because one before it has one", param);
  }
}

/** The parents under which the grammar lets a star through, and it has something to unpack into. */
const UNPACKING_PARENTS = new Set([
  ...[Kind.Arguments, Kind.Tuple, Kind.List, Kind.SetDisplay, Kind.Parameter, Kind.TypeParam],
  ...[Kind.ListComp, Kind.SetComp, Kind.GeneratorExp],
]);

export function checkStarred(context: CheckContext, node: Starred): void {
  const parent = node.parent?.kind ?? Kind.Module;
  if (node.ctx === "load" && !UNPACKING_PARENTS.has(parent)) {
    context.reject("Unpacking with `*` is allowed only in a call, a tuple, a list or a set", node);
  } else if (node.ctx === "store" && parent !== Kind.Tuple && parent !== Kind.List) {
    context.reject("A starred target must be part of a tuple or a list", node);
  }
}

/** A target that has a starred element. */
export function checkUnpacking(context: CheckContext, target: Tuple | List): void {
  const firstStar = target.elts.findIndex(({ kind }) => kind === Kind.Starred);
  if (target.elts.findLastIndex(({ kind }) => kind === Kind.Starred) !== firstStar) {
    context.reject("Only one target of an unpacking can be starred", target, "F622");
  } else if (firstStar > MOST_BEFORE_STAR) {
    context.reject(`At most ${MOST_BEFORE_STAR} targets can come before a starred one`, target, "F621");
  }
}
