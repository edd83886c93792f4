import { type Call, hasUnpacking, isIdentifier, Kind } from "burnish/plugin";

/** The name in the second argument of `getattr` or `setattr`, if it could be written after a dot. */
export function constantAttribute(call: Call, argumentCount: number): string | null {
  const { args, keywords } = call.arguments;
  if (args.length !== argumentCount || keywords.length > 0 || args[1].kind !== Kind.Str || hasUnpacking(call))
    return null;
  const name = args[1].value;
  // A class would mangle a private name.
  const isPrivate = name.startsWith("__") && !name.endsWith("__");
  return isIdentifier(name) && !isPrivate ? name : null;
}
