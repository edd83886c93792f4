import { type Call, Kind } from "burnish/plugin";

export function decoratesFunction({ parent }: Call): boolean {
  return parent?.kind === Kind.Decorator && parent.parent?.kind === Kind.FunctionDef;
}
