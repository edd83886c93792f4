import { defineRule, Kind, unsafe } from "burnish/plugin";

export default defineRule({
  code: "B011",
  name: "assert-false",
  docs: "`python -O` removes `assert False`, and the code then runs on. The fix raises instead, so it is unsafe under `-O`.",
  fixable: true,
  nodes: {
    Assert(statement, { report, edit }) {
      const { test, msg } = statement;
      if (test.kind !== Kind.BooleanLiteral || test.value) return;
      report(test, "`assert False` does nothing under `python -O`", () => {
        const error = edit.expression`${edit.use("builtins.AssertionError", statement)}(${msg === null ? [] : [msg]})`;
        return unsafe("Raise `AssertionError`", edit.replaceStatement(statement, `raise ${edit.unparse(error)}`));
      });
    },
  },
});
