import { defineRule, Kind, type Statement } from "burnish/plugin";

export default defineRule({
  code: "SIM107",
  name: "return-in-try-except-finally",
  docs: "A `return` in `finally` always has the last word, so one in the `try` or `except` block never takes effect.",
  nodes: {
    Try({ body, handlers, finalbody }, { report }) {
      const last = finalbody.find(isReturn);
      if (last !== undefined && (body.some(isReturn) || handlers.some((handler) => handler.body.some(isReturn)))) {
        report(last, "This `return` overrides the one in the `try` or `except` block");
      }
    },
  },
});

function isReturn({ kind }: Statement): boolean {
  return kind === Kind.Return;
}
