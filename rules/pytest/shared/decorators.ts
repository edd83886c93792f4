import { type Decorator, type Expression, Kind } from "burnish/plugin";

/** The decorator that consists of this name, called or not. */
export function decoratorOf(name: Expression): Decorator | null {
  const holder = name.parent?.kind === Kind.Call ? name.parent.parent : name.parent;
  return holder?.kind === Kind.Decorator ? holder : null;
}
