import { isIdentifier } from "./identifiers.js";
import { Kind } from "./kind.js";
import type { ClassDef, Node } from "./tree.js";

/**
 * The name that, written at `at`, Python would take for the string `value`: after a dot, or as a variable or field.
 * Null if there is none, because Python would reject, normalise or mangle it.
 */
export function nameFromString(value: string, at: Node): string | null {
  const isPlain = isIdentifier(value) && value !== "__debug__" && value.normalize("NFKC") === value;
  return isPlain && stringFromName(value, at) === value ? value : null;
}

/** The string that Python makes of a name written at `at`: `_Shape__size` for `__size` in the class `Shape`. */
export function stringFromName(name: string, at: Node): string {
  const id = name.normalize("NFKC");
  return isPrivateName(id) ? mangled(id, manglingClass(at)) : id;
}

/** What a name stands for in the body of a class, if there is one. */
export function mangled(id: string, owner: ClassDef | null): string {
  const prefix = isPrivateName(id) ? owner?.name.id.replace(/^_+/, "") : undefined;
  return prefix ? `_${prefix}${id}` : id;
}

/** Whether a name is mangled inside a class. */
export function isPrivateName(name: string): boolean {
  return name.startsWith("__") && !name.endsWith("__");
}

/** The class whose body holds a node. Its decorators and bases are outside it. */
export function manglingClass(node: Node): ClassDef | null {
  for (let at = node.parent; at !== null; at = at.parent) {
    if (at.kind === Kind.ClassDef && node.start >= at.body[0].start) return at;
  }
  return null;
}
