import type { ClassInfo } from "../classes/class-info.js";
import { defaultInstance } from "../classes/generics.js";
import { cellIn, isPure, memo } from "../engine/memo.js";
import { program } from "../engine/program.js";
import { exportedSymbol } from "../modules/exports.js";
import { tupleOf } from "./tuples.js";
import { type LiteralType, type Type, UNKNOWN } from "./type.js";
import { union } from "./union.js";

const RECOVERY = { initial: UNKNOWN as Type, reenters: true };

/** The value of a name in typeshed, such as `builtins.int`. */
export function knownValue(qualifiedName: string): Type {
  return memo(cellIn(program().knownTypes, qualifiedName), RECOVERY, () => {
    const dot = qualifiedName.lastIndexOf(".");
    const resolved = program().resolve(qualifiedName.slice(0, dot), true);
    const module = resolved && program().sourceOf(resolved);
    return (module && exportedSymbol(module, qualifiedName.slice(dot + 1))?.type) ?? UNKNOWN;
  });
}

export function knownClass(qualifiedName: string): ClassInfo | null {
  const value = knownValue(qualifiedName);
  return value.kind === "class" ? value.cls : null;
}

function plainInstance(qualifiedName: string): Type {
  const cell = cellIn(program().knownInstances, qualifiedName);
  if (isPure(cell)) return cell.value;
  return memo(cell, RECOVERY, () => {
    const cls = knownClass(qualifiedName);
    return cls === null ? UNKNOWN : defaultInstance(cls);
  });
}

const LITERAL_CLASSES = { int: "builtins.int", bool: "builtins.bool", str: "builtins.str", bytes: "builtins.bytes" };

export function classOfLiteral({ base }: LiteralType): Type {
  return plainInstance(LITERAL_CLASSES[base]);
}

export function knownInstance(qualifiedName: string, ...args: Type[]): Type {
  if (args.length === 0) return plainInstance(qualifiedName);
  const cls = knownClass(qualifiedName);
  if (cls === null) return UNKNOWN;
  if (qualifiedName === "builtins.tuple") return tupleOf({ prefix: [], rest: args[0], suffix: [] });
  return { kind: "instance", cls, args, tuple: null };
}

export const objectType = (): Type => knownInstance("builtins.object");
export const noneType = (): Type => knownInstance("types.NoneType");
export const boolType = (): Type => knownInstance("builtins.bool");
export const intType = (): Type => knownInstance("builtins.int");
export const strType = (): Type => knownInstance("builtins.str");
export const typeType = (): Type => knownInstance("builtins.type");

/** What `float` and `complex` mean in an annotation, where they take in the narrower kinds of number. */
export function numericTower(cls: ClassInfo): Type | null {
  if (cls.known === "builtins.float") return union([intType(), defaultInstance(cls)]);
  if (cls.known !== "builtins.complex") return null;
  return union([intType(), knownInstance("builtins.float"), defaultInstance(cls)]);
}
