import {
  type Alias,
  type Binding,
  defineOption,
  defineRule,
  type Edit,
  type Expression,
  type Fix,
  type Import,
  type ImportFrom,
  Kind,
  optionTypes,
  type RuleContext,
  type SemanticModel,
  unsafe,
} from "burnish/plugin";
import { importWithout } from "../shared/import-text.js";
import { quoteType } from "./shared/quoting.js";
import { runsAtOnce } from "./shared/run-time.js";

const quoteAnnotations = defineOption({
  key: "lint.flake8-type-checking.quote-annotations",
  type: optionTypes.boolean,
  default: false,
  docs: "Whether to quote the annotations that use an import, so that it can stay under `TYPE_CHECKING`.",
});

/** An imported name that only a type checker gets, and the places where Python needs it. */
interface Needed {
  readonly alias: Alias;
  readonly binding: Binding;
  readonly uses: readonly Expression[];
}

function runTimeUses(semantic: SemanticModel, binding: Binding): Expression[] {
  // A module's `__getattr__` can supply what `__all__` lists.
  const suppliesExports = semantic.moduleScope.latest.has("__getattr__");
  return binding.references.filter((use) => runsAtOnce(semantic, use) && !(suppliesExports && use.kind === Kind.Str));
}

function moveOut(statement: Import | ImportFrom, needed: readonly Needed[], { edit, source }: RuleContext): Fix {
  const aliases = needed.map(({ alias }) => alias);
  const others = statement.names.filter((alias) => !aliases.includes(alias));
  const text = (others.length === 0 ? null : importWithout(edit, statement, others)) ?? source.slice(statement);
  const first = needed.flatMap(({ binding }) => binding.references).reduce((a, b) => (b.start < a.start ? b : a));
  return unsafe("Move the import out of the block", edit.addImport(text, first), edit.removeImport(aliases));
}

/** A string cannot be subscripted, called or joined with `|`, so the quotes must go around all that. */
function quotable(use: Expression): Expression {
  const { parent } = use;
  const isOperand =
    parent?.kind === Kind.Attribute ||
    (parent?.kind === Kind.Subscript && parent.value === use) ||
    (parent?.kind === Kind.Call && parent.func === use) ||
    (parent?.kind === Kind.BinOp && parent.op === "|");
  return isOperand ? quotable(parent) : use;
}

function quoteUses(needed: readonly Needed[], context: RuleContext): Fix {
  const types = needed.flatMap(({ uses }) => uses.map(quotable)).sort((a, b) => a.start - b.start || b.end - a.end);
  const edits: Edit[] = [];
  for (const type of types) if (type.start >= (edits.at(-1)?.end ?? 0)) edits.push(quoteType(type, context));
  return unsafe("Quote the annotations", edits);
}

function reportStatement(statement: Import | ImportFrom, all: readonly Needed[], context: RuleContext): void {
  const { semantic, option, report, isSuppressed } = context;
  const options = statement.kind === Kind.ImportFrom ? { parent: statement.start } : undefined;
  const isQuotable = ({ uses }: Needed): boolean =>
    option(quoteAnnotations) && uses.every((use) => semantic.isInEvaluatedAnnotation(use));
  for (const each of all) {
    const { binding } = each;
    report(
      binding,
      `\`${binding.name}\` is used at run time, but imported only for type checkers`,
      () => {
        const alike = all.filter(
          (other) =>
            other === each || (isQuotable(other) === isQuotable(each) && !isSuppressed(other.binding, options)),
        );
        return isQuotable(each) ? quoteUses(alike, context) : moveOut(statement, alike, context);
      },
      options,
    );
  }
}

export default defineRule({
  code: "TC004",
  name: "runtime-import-in-type-checking-block",
  docs:
    "An import under `if TYPE_CHECKING:` never runs, so code that uses the name gets `NameError`. " +
    "The fix is unsafe, since the import may have been put there to break a cycle.",
  fixable: true,
  options: [quoteAnnotations],
  nodes: {
    Alias(alias, context) {
      const { semantic, file } = context;
      const statement = alias.parent;
      if (!semantic.isInTypeCheckingBlock(alias) || file.isStub) return;
      if (statement?.kind !== Kind.Import && statement?.kind !== Kind.ImportFrom) return;
      if (statement.names[0] !== alias) return;
      const scope = semantic.scopeOf(statement);
      const needed = statement.names.flatMap((each) => {
        const binding = scope.get(each.asname?.id ?? each.name.id.split(".")[0]);
        const uses = binding?.node === each ? runTimeUses(semantic, binding) : [];
        return binding !== null && uses.length > 0 ? { alias: each, binding, uses } : [];
      });
      reportStatement(statement, needed, context);
    },
  },
});
