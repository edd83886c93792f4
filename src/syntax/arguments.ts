import { Kind } from "./kind.js";
import type { Arguments, Expression, Keyword } from "./tree.js";

/** A call, or a class with its bases. */
interface HasArguments {
  readonly arguments: Arguments | null;
}

export function findKeyword(call: HasArguments, name: string): Keyword | null {
  return call.arguments?.keywords.find((keyword) => keyword.name?.id === name) ?? null;
}

/** The argument at a position, counted from 0. Null if a `*args` hides what is there. */
export function findPositional(call: HasArguments, position: number): Expression | null {
  const args = call.arguments?.args ?? [];
  if (position >= args.length) return null;
  for (let index = 0; index <= position; index++) if (args[index].kind === Kind.Starred) return null;
  return args[position];
}

/** The value that is visibly passed for a parameter, by keyword or at its position. */
export function findArgument(call: HasArguments, name: string, position?: number): Expression | null {
  return findKeyword(call, name)?.value ?? (position === undefined ? null : findPositional(call, position));
}

/** Whether a parameter is passed, or could be through `*args` or `**kwargs`. Give no position if it is keyword-only. */
export function mayPass(call: HasArguments, name: string, position?: number): boolean {
  if (call.arguments === null) return false;
  const { args, keywords } = call.arguments;
  if (keywords.some((keyword) => keyword.name === null || keyword.name.id === name)) return true;
  return position !== undefined && (position < args.length || args.some((each) => each.kind === Kind.Starred));
}

/** Whether there is a `*args` or a `**kwargs`. */
export function hasUnpacking(call: HasArguments): boolean {
  if (call.arguments === null) return false;
  const { args, keywords } = call.arguments;
  return args.some((each) => each.kind === Kind.Starred) || keywords.some((keyword) => keyword.name === null);
}

/** The argument of a call that has exactly one, given by position and not starred. */
export function soleArgument(call: HasArguments): Expression | null {
  return call.arguments?.args.length === 1 && call.arguments.keywords.length === 0 ? findPositional(call, 0) : null;
}

/** Positional and keyword arguments together, as they were written. */
export function argumentsInOrder(call: HasArguments): (Expression | Keyword)[] {
  if (call.arguments === null) return [];
  return [...call.arguments.args, ...call.arguments.keywords].sort((a, b) => a.start - b.start);
}
