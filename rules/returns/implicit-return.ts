import { defineRule, type Expression, Kind, type Node, type SemanticModel, type Suite, unsafe } from "burnish/plugin";
import { isInline, logicalLineEnd } from "../shared/blocks.js";
import { onEach } from "../shared/per-file.js";
import { hasResult, withEarlyReturns } from "./shared/exits.js";

const NEVER_RETURN = new Set(
  `builtins.exit builtins.quit sys.exit os._exit os.abort posix._exit posix.abort _thread.exit _winapi.ExitProcess
  pytest.exit pytest.fail pytest.skip pytest.xfail`.split(/\s+/),
);

export default defineRule({
  code: "RET503",
  name: "implicit-return",
  docs: `A function that has a result on some paths, and runs off its end on others, may have missed a case.

The fix adds \`return None\`. It is unsafe because it would hide such a case.`,
  fixable: true,
  ...onEach(withEarlyReturns, (definition, { semantic, parsed, source, report, edit }) => {
    const { body } = definition;
    if (!runsOffEnd(semantic, body) || !hasResult(semantic, definition)) return;
    report(definition, `\`${definition.name.id}\` can end without a \`return\``, () => {
      const last = body[body.length - 1];
      if (isInline(parsed, body)) return unsafe("Add `return None`", edit.insertAfter(last, "return None"));

      const margin = edit.indentationOf(body[0]);
      const line = `${source.lineEnding}${margin}return None`;
      return unsafe("Add `return None`", edit.insert(logicalLineEnd(parsed, last), line));
    });
  }),
});

/** A `try` is given the benefit of the doubt, as is a `match` without a default. */
function runsOffEnd(semantic: SemanticModel, block: Suite): boolean {
  const last = block.at(-1);
  const isOpen = ({ body }: { readonly body: Suite }): boolean => runsOffEnd(semantic, body);
  switch (last?.kind) {
    case Kind.Return:
    case Kind.Raise:
    case Kind.Try:
      return false;
    case Kind.If:
      return last.clauses.at(-1)?.test !== null || isOpen(last) || last.clauses.some(isOpen);
    case Kind.While:
      return !(last.test.kind === Kind.BooleanLiteral && last.test.value) && runsOffEnd(semantic, last.orelse);
    case Kind.For:
      return runsOffEnd(semantic, last.orelse);
    case Kind.With:
      return isOpen(last);
    case Kind.Match:
      return last.cases.some(isOpen);
    case Kind.Assert:
      return last.test.kind !== Kind.BooleanLiteral || last.test.value;
    case Kind.ExprStatement:
      return last.value.kind !== Kind.Call || !neverReturns(semantic, last.value.func);
    default:
      return true;
  }
}

function neverReturns(semantic: SemanticModel, callee: Expression): boolean {
  if (NEVER_RETURN.has(semantic.qualifiedName(callee) ?? "") || semantic.typingName(callee) === "assert_never")
    return true;
  const definition = definitionOf(semantic, callee);
  const result =
    definition?.kind === Kind.FunctionDef && definition.returns ? semantic.typingName(definition.returns) : null;
  return result === "NoReturn" || result === "Never";
}

/** What binds a name, or an attribute of a class of this file. */
function definitionOf(semantic: SemanticModel, callee: Expression): Node | undefined {
  if (callee.kind === Kind.Name) return semantic.bindingOf(callee)?.node;
  if (callee.kind !== Kind.Attribute || callee.value.kind !== Kind.Name) return undefined;
  const owner = semantic.bindingOf(callee.value)?.node;
  return owner?.kind === Kind.ClassDef ? semantic.scopeInside(owner).get(callee.attr.id)?.node : undefined;
}
