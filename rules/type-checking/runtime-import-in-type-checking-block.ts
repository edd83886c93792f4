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
import { buildersFor, crowdBefore } from "../shared/crowds.js";
import { mentioning } from "../shared/gates.js";
import { importWithout, optionsFor } from "../shared/import-text.js";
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
  readonly statement: Import | ImportFrom;
  readonly alias: Alias;
  readonly binding: Binding;
  readonly uses: readonly Expression[];
}

/** Names of one statement that get the same fix. */
type Group = readonly Needed[];

function runTimeUses(semantic: SemanticModel, binding: Binding): Expression[] {
  // A module's `__getattr__` can supply what `__all__` lists.
  const suppliesExports = semantic.moduleScope.latest.has("__getattr__");
  return binding.references.filter((use) => runsAtOnce(semantic, use) && !(suppliesExports && use.kind === Kind.Str));
}

/** Only a name's last import is reported. These repeat it, and would follow it out one by one, if they are many. */
function repeatsOf({ binding, alias }: Needed, { semantic, isSuppressed }: RuleContext): readonly Binding[] {
  return crowdBefore(binding, (each) => {
    const isSame =
      each.qualifiedName === binding.qualifiedName &&
      each.node.kind === Kind.Alias &&
      each.node.name.id === alias.name.id;
    return isSame && semantic.isInTypeCheckingBlock(each.node) && !isSuppressed(each, optionsFor(each.statement));
  });
}

function moveOut(groups: readonly Group[], context: RuleContext): Fix {
  const { edit, source } = context;
  const moved: Binding[][] = [];
  const additions = groups.map((needed) => {
    const [{ statement }] = needed;
    const aliases = new Set(needed.map(({ alias }) => alias));
    const others = statement.names.filter((alias) => !aliases.has(alias));
    const text = (others.length === 0 ? null : importWithout(edit, statement, others)) ?? source.slice(statement);
    const bindings = needed.flatMap((each) => [...repeatsOf(each, context), each.binding]);
    moved.push(bindings);
    const first = bindings.flatMap(({ references }) => references).reduce((a, b) => (b.start < a.start ? b : a));
    return edit.addImport(text, first);
  });
  const aliases = moved.flat().flatMap(({ node }) => (node.kind === Kind.Alias ? node : []));
  return unsafe("Move the import out of the block", additions, edit.removeImport(aliases));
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

function neededIn(semantic: SemanticModel, statement: Import | ImportFrom): Needed[] {
  const scope = semantic.scopeOf(statement);
  return statement.names.flatMap((alias) => {
    const binding = scope.get(alias.asname?.id ?? alias.name.id.split(".")[0]);
    const uses = binding?.node === alias ? runTimeUses(semantic, binding) : [];
    return binding !== null && uses.length > 0 ? { statement, alias, binding, uses } : [];
  });
}

function reportAll(statements: readonly Group[], context: RuleContext): void {
  const { semantic, option, isSuppressed } = context;
  const report = ({ binding, statement }: Needed, fix: (() => Fix | null) | null): void =>
    context.report(
      binding,
      `\`${binding.name}\` is used at run time, but imported only for type checkers`,
      fix,
      optionsFor(statement),
    );
  const isQuotable = ({ uses }: Needed): boolean =>
    option(quoteAnnotations) && uses.every((use) => semantic.isInEvaluatedAnnotation(use));
  const toMove: Group[] = [];
  for (const needed of statements) {
    const [quoted, moved]: Needed[][] = [[], []];
    for (const each of needed) {
      // The comment that hides it has to learn that it is of use.
      if (isSuppressed(each.binding, optionsFor(each.statement))) report(each, null);
      else (isQuotable(each) ? quoted : moved).push(each);
    }
    const quote = (): Fix => quoteUses(quoted, context);
    for (const each of quoted) report(each, quote);
    if (moved.length > 0) toMove.push(moved);
  }
  const builderFor = buildersFor(toMove, (groups) => moveOut(groups, context));
  for (const group of toMove) {
    const move = builderFor(group);
    for (const each of group) report(each, move);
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
  applies: mentioning("TYPE_CHECKING"),
  nodes: {
    Module(_, context) {
      const { semantic, file } = context;
      if (file.isStub) return;
      const guarded = [...semantic.nodesOf(Kind.Import), ...semantic.nodesOf(Kind.ImportFrom)]
        .filter((statement) => semantic.isInTypeCheckingBlock(statement))
        .sort((a, b) => a.start - b.start);
      reportAll(
        guarded.map((statement) => neededIn(semantic, statement)),
        context,
      );
    },
  },
});
