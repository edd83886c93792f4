import { defineRule, type ExceptHandler, Kind, type Node, type Raise } from "burnish/plugin";
import { exceptKeyword } from "./shared/handlers.js";

export default defineRule({
  code: "B904",
  name: "raise-without-from-inside-except",
  docs: `An exception raised in a handler without \`from\` is shown as an accident that happened while handling the first.
Write \`from error\` to name its cause, or \`from None\` to hide the first.`,
  nodes: {
    Raise(raise, { report }) {
      const { exc, cause } = raise;
      const handler = exc === null || cause !== null ? null : handlerAround(raise);
      if (handler === null || (exc?.kind === Kind.Name && exc.id === handler.name?.id)) return;
      report(raise, `This \`raise\` in an \`${exceptKeyword(handler)}\` block needs \`from error\` or \`from None\``);
    },
  },
});

/** An inner `try` may catch the exception itself, and a loop's `else` raises for a reason of its own. */
function handlerAround(raise: Raise): ExceptHandler | null {
  for (let at: Node | null = raise.parent; at !== null; at = at.parent) {
    if (at.kind === Kind.ExceptHandler) return at;
    if (at.kind === Kind.Try || at.kind === Kind.FunctionDef || at.kind === Kind.ClassDef) return null;
    if ((at.kind === Kind.For || at.kind === Kind.While) && raise.start > at.body[at.body.length - 1].end) return null;
  }
  return null;
}
