import type { ExceptHandler } from "burnish/plugin";

/** The keyword of a handler as it is written, for messages. */
export function exceptKeyword(handler: ExceptHandler): string {
  return handler.isStar ? "except*" : "except";
}
