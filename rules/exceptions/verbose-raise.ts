import { contains, defineRule, Kind, unsafe } from "burnish/plugin";

export default defineRule({
  code: "TRY201",
  name: "verbose-raise",
  docs: `A bare \`raise\` passes on the exception that is being handled, so naming it is needless. The fix is unsafe: the traceback
loses an entry, and the name may have been given another value.`,
  fixable: true,
  nodes: {
    Raise(statement, { report, edit, semantic }) {
      const { exc, cause } = statement;
      if (exc?.kind !== Kind.Name || cause !== null) return;
      // Within a further `try`, another exception may be the current one.
      let around = statement.parent;
      while (around !== null && around.kind !== Kind.ExceptHandler && around.kind !== Kind.Try) around = around.parent;
      if (around?.kind !== Kind.ExceptHandler || around.name?.id !== exc.id) return;
      const binding = semantic.bindingOf(exc);
      if (binding !== null && binding.node !== around && contains(around, binding)) return;
      report(exc, `A bare \`raise\` would raise \`${exc.id}\` again`, () =>
        unsafe("Remove the name", edit.replace(statement, "raise")),
      );
    },
  },
});
