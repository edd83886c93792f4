import {
  defineRule,
  type Edits,
  Kind,
  nextStatement,
  type RuleContext,
  type SemanticModel,
  type Statement,
  safeIf,
  suiteOf,
  withoutSubscript,
} from "burnish/plugin";

export default defineRule({
  code: "PIE790",
  name: "unnecessary-placeholder",
  docs: `\`pass\` and \`...\` are needed only in a block that would otherwise be empty. \`...\` is accepted in protocols, abstract
methods and \`TYPE_CHECKING\` blocks, where it tells a type checker that there is no body. The fix is unsafe before a
string, which could become a docstring.`,
  fixable: true,
  nodes: {
    Pass(statement, context) {
      if (hasCompany(statement)) check(statement, context, "pass");
    },
    Ellipsis({ parent }, context) {
      if (parent?.kind === Kind.ExprStatement && hasCompany(parent) && !marksStub(context.semantic, parent))
        check(parent, context, "...");
    },
  },
});

function hasCompany(statement: Statement): boolean {
  return suiteOf(statement).length > 1;
}

function check(statement: Statement, context: RuleContext, spelling: string): void {
  context.report(statement, `This block does not need \`${spelling}\``, () => {
    const next = nextStatement(statement);
    const isBeforeString = next?.kind === Kind.ExprStatement && next.value.kind === Kind.Str;
    return safeIf(!isBeforeString, `Remove \`${spelling}\``, removal(statement, context));
  });
}

function removal(statement: Statement, { edit, source }: RuleContext): Edits {
  const deletion = edit.deleteStatement(statement);
  const gap = source.slice({ start: statement.end, end: source.lineEnd(statement.end) }).match(/^\s*(?=#)/);
  if (gap === null) return deletion.map((each) => ({ ...each, takesComments: false }));
  // The comment stays. The group keeps other deletions from emptying the block in the same pass.
  return { ...edit.remove({ start: statement.start, end: statement.end + gap[0].length }), group: deletion[0].group };
}

function marksStub(semantic: SemanticModel, statement: Statement): boolean {
  if (semantic.isInTypeCheckingBlock(statement)) return true;
  for (let at = statement.parent; at !== null; at = at.parent) {
    if (at.kind === Kind.FunctionDef && semantic.findDecorator(at, "abc.abstractmethod") !== null) return true;
    const bases = at.kind === Kind.ClassDef ? at.arguments?.args : undefined;
    if (bases?.some((base) => semantic.typingName(withoutSubscript(base)) === "Protocol")) return true;
  }
  return false;
}
