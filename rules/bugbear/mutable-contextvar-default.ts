import { defineRule, findArgument, Kind } from "burnish/plugin";
import { extendImmutableCalls, givesImmutable, isMutableContainer } from "./shared/mutability.js";

export default defineRule({
  code: "B039",
  name: "mutable-contextvar-default",
  docs: `The default of a \`ContextVar\` is one object for all contexts, so changes to it leak between them. Default to \`None\`, and
call \`set\` in each context.`,
  options: [extendImmutableCalls],
  references: {
    "contextvars.ContextVar"({ parent }, context) {
      const call = parent?.kind === Kind.Subscript ? parent.parent : parent;
      const value = call?.kind === Kind.Call ? findArgument(call, "default") : null;
      if (value === null) return;
      const mayChange =
        value.kind === Kind.Call ? !givesImmutable(value, context) : isMutableContainer(context.semantic, value);
      if (mayChange) context.report(value, "All contexts share this mutable default");
    },
  },
});
