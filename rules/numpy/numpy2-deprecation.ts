import {
  type Attribute,
  ancestorOf,
  defineRule,
  type Editor,
  Kind,
  type Name,
  type Node,
  type SemanticModel,
  safeIf,
  someNode,
} from "burnish/plugin";
import { ADVICE, INEXACT, REPLACEMENTS } from "./shared/removed-names.js";

/** Whether a node is in a handler of one of these exceptions, whose `try` block holds the attempt. */
function isFallback(
  semantic: SemanticModel,
  node: Node,
  exceptions: readonly string[],
  isAttempt: (node: Node) => boolean,
): boolean {
  const handler = ancestorOf(node, Kind.ExceptHandler);
  if (!handler?.type || handler.parent?.kind !== Kind.Try) return false;
  const caught = handler.type.kind === Kind.Tuple ? handler.type.elts : [handler.type];
  return (
    caught.some((each) => exceptions.includes(semantic.builtinName(each) ?? "")) &&
    handler.parent.body.some((statement) => someNode(statement, isAttempt))
  );
}

/** Whether the old name is used only after the new one turned out to be missing. */
function servesOldNumpy(semantic: SemanticModel, old: Name | Attribute, replacement: string): boolean {
  if (old.kind === Kind.Attribute) {
    const reads = (node: Node): boolean => node.kind === Kind.Attribute && semantic.qualifiedName(node) === replacement;
    return isFallback(semantic, old, ["AttributeError"], reads);
  }
  const imports = (node: Node): boolean =>
    node.kind === Kind.ImportFrom && node.names.some(({ name }) => `${node.module?.id}.${name.id}` === replacement);
  const alias = semantic.bindingOf(old)?.node;
  return alias !== undefined && isFallback(semantic, alias, ["ImportError", "ModuleNotFoundError"], imports);
}

function spell(replacement: string, at: Node, edit: Editor): string {
  if (replacement.startsWith("-")) return `-${spell(replacement.slice(1), at, edit)}`;
  if (/^\d/.test(replacement)) return replacement;
  // In NumPy 1, `numpy.char` is an attribute that cannot be imported from.
  if (replacement.startsWith("numpy.char."))
    return edit.use("numpy.char", at, "from") + replacement.slice("numpy.char".length);
  return edit.use(replacement, at, "from");
}

export default defineRule({
  code: "NPY201",
  name: "numpy2-deprecation",
  docs:
    "NumPy 2.0 removed many names from its main namespace. " +
    "The fix is unsafe where the replacement is missing from NumPy 1, or behaves differently.",
  fixable: true,
  references: {
    [Object.keys(REPLACEMENTS).join(" ")](old, { semantic, edit, report }, name) {
      const replacement = REPLACEMENTS[name];
      if (servesOldNumpy(semantic, old, replacement)) return;
      report(old, `NumPy 2.0 has no \`${name}\``, () => {
        const text = spell(replacement, old, edit);
        return safeIf(
          !INEXACT.has(name),
          `Use \`${replacement.replace("builtins.", "")}\``,
          edit.replaceExpression(old, text),
        );
      });
    },
    [Object.keys(ADVICE).join(" ")](old, { report }, name) {
      const advice = ADVICE[name];
      report(old, `NumPy 2.0 has no \`${name}\`${advice === null ? "" : `: ${advice}`}`);
    },
  },
});
