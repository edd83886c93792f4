import { builtinSince, defineRule, type Expression, Kind, type SemanticModel, unsafe } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { startsSmall } from "../shared/spelling.js";
import { bareExpressions } from "../shared/subjects.js";

const EXCEPTION_NAME = /(?:Error|Exception|ExceptionGroup|Warning|Exit|Interrupt|Iteration)$/;

export default defineRule({
  code: "PLW0133",
  name: "useless-exception-statement",
  docs:
    "An exception that is made and then dropped has probably lost its `raise`. Built-in exceptions are found, and " +
    "with `preview` also those that the file defines. The fix is unsafe because the code then raises.",
  fixable: true,
  ...onEach(bareExpressions, (statement, context) => {
    const { value } = statement;
    if (value.kind !== Kind.Call) return;
    const { semantic, preview, edit, report } = context;
    if (!isBuiltinException(semantic, value.func) && !(preview && isOwnException(semantic, value.func))) return;
    report(statement, "This exception is never raised", () =>
      unsafe("Add `raise`", edit.insert(statement.start, "raise ")),
    );
  }),
});

function isBuiltinException(semantic: SemanticModel, node: Expression): boolean {
  const name = semantic.builtinName(node);
  return (
    name !== null &&
    !startsSmall(name) &&
    EXCEPTION_NAME.test(name) &&
    (builtinSince(name) ?? Infinity) <= semantic.targetVersion
  );
}

function isOwnException(semantic: SemanticModel, node: Expression): boolean {
  const definition = node.kind === Kind.Name ? semantic.bindingOf(node)?.node : null;
  return (
    definition?.kind === Kind.ClassDef &&
    semantic.allBases(definition).some((base) => isBuiltinException(semantic, base))
  );
}
