import { type Call, findArgument, Kind, type NumberLiteral } from "burnish/plugin";

/** The literal time in a call of `trio.sleep` or `anyio.sleep` that has no other argument. */
export function sleepTime(call: Call, callee: string): NumberLiteral | null {
  if (call.arguments.args.length + call.arguments.keywords.length !== 1) return null;
  const time = findArgument(call, callee === "trio.sleep" ? "seconds" : "delay", 0);
  return time?.kind === Kind.NumberLiteral && time.type !== "complex" ? time : null;
}
