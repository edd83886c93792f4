/**
 * What fixes assume of a value, put as questions for `--types`. "yes" makes a fix safe, "no" removes the finding, and
 * "unknown" changes nothing. Without `--types`, that is the only answer.
 */
import type { Expression, RuleContext, Verdict } from "burnish/plugin";
import { originsOf } from "./origins.js";
import { definesMethod, definesSubclassOf } from "./own-methods.js";
import { PLAIN_DICTS } from "./plain-dicts.js";

/** The classes for which a fix is right, and the methods of theirs that it relies on. */
export interface Role {
  readonly classes: readonly string[];
  readonly methods: readonly string[];
}

/** Each argument is some names with spaces between them. A class without a module is a builtin. */
export function role(classes: string, methods = ""): Role {
  const words = (text: string): string[] => text.match(/\S+/g) ?? [];
  return {
    classes: words(classes).map((name) => (name.includes(".") ? name : `builtins.${name}`)),
    methods: words(methods),
  };
}

export const DICTS = PLAIN_DICTS.join(" ");
export const BOOLEAN = role("bool");
const DICT = role("dict");

export function plays(context: RuleContext, value: Expression, wanted: Role): Verdict {
  const verdict = context.typeOf(value).actsAs(wanted.classes, wanted.methods);
  return verdict === "yes" && mayBeUnderstudy(context, value, wanted) ? "unknown" : verdict;
}

/**
 * For a fix that trades one method of a mapping for others. Those of a `dict` ignore each other, so a subclass must
 * leave them all alone. Those that `Mapping` supplies are built on the others, whatever these do.
 */
export function playsMapping(context: RuleContext, value: Expression, method: string, others: string): Verdict {
  const isDict = plays(context, value, DICT) === "yes";
  return plays(context, value, isDict ? role(DICTS, `${method} ${others}`) : role("typing.Mapping", method));
}

/** One wrong type spoils a fix, and it takes all of them to prove it. */
export function allOf(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes("no") ? "no" : verdicts.includes("unknown") ? "unknown" : "yes";
}

/** For a fix that is right if any of several things holds. */
export function anyOf(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes("yes") ? "yes" : verdicts.includes("unknown") ? "unknown" : "no";
}

/** Whether the file shows a subclass with methods of its own that could stand where its base is declared. */
function mayBeUnderstudy({ semantic, typeOf }: RuleContext, value: Expression, { classes, methods }: Role): boolean {
  if (methods.length === 0 || typeOf(value).isExactly(...classes) === "yes") return false;
  const bases = classes.filter((name) => name !== "builtins.object");
  const hasSubclass = definesMethod(semantic, ...methods) && definesSubclassOf(semantic, ...bases);
  if (hasSubclass && bases.some((base) => definesSubclassOf(semantic, base) && typeOf(value).isInstance(base) !== "no"))
    return true;
  return originsOf(semantic, value).some((origin) => {
    const type = typeOf(origin);
    return type.actsAs(classes, methods) === "no" && type.isInstance(...classes) === "yes";
  });
}
