import { argumentsInOrder, type Call, type Expression, findArgument, hasUnpacking } from "burnish/plugin";

/** The argument for each parameter. Null if the call unpacks, or passes anything else. */
export function boundArguments(call: Call, parameters: readonly string[]): (Expression | null)[] | null {
  const bound = parameters.map((name, position) => findArgument(call, name, position));
  const count = bound.filter((argument) => argument !== null).length;
  return hasUnpacking(call) || count !== argumentsInOrder(call).length ? null : bound;
}
