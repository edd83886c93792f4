import {
  type Code,
  defineRule,
  type Editor,
  type Expression,
  isSameCode,
  Kind,
  type RuleContext,
  type SemanticModel,
  safeIf,
  type Verdict,
} from "burnish/plugin";
import { isLiteral } from "../shared/constants.js";
import { fitsLimit, maxLineLength } from "../shared/line-limit.js";
import { onEach } from "../shared/per-file.js";
import { playsMapping } from "../shared/roles.js";
import { singleComparison } from "./shared/conditions.js";
import { isDictVariable } from "./shared/dicts.js";
import { branchAssignments, hasCommentsOnLines } from "./shared/rewrites.js";

interface Lookup {
  readonly mapping: Expression;
  readonly key: Expression;
  readonly fallback: Expression;
}

export default defineRule({
  code: "SIM401",
  name: "if-else-block-instead-of-dict-get",
  docs: `Testing for a key, to take its value or else a default, is what \`dict.get\` does.

The fix is unsafe: the default is then always evaluated, and the key only once.

With \`--types\`, it is safe for a standard mapping if the default is a literal or a parameter, and other classes
are not reported.`,
  fixable: true,
  options: [maxLineLength],
  nodes: {
    ...onEach(branchAssignments, ({ statement, first, second }, context) => {
      const { semantic, report, edit } = context;
      const lookup = asLookup(semantic, statement.test, first.value, second.value);
      if (lookup === null || !semantic.onlyBindingOf(lookup.mapping) || !isDictVariable(context, lookup.mapping))
        return;
      const proof = getsTheSame(context, lookup);
      if (proof === "no") return;
      const line = edit.attempt(() => edit.unparse(edit.statements`${first.targets[0]} = ${callOfGet(edit, lookup)}`));
      if (line === null || !fitsLimit(context, statement.start, line)) return;
      report(statement, `This \`if\` can be written as \`${line}\``, () =>
        hasCommentsOnLines(context, statement)
          ? null
          : safeIf(proof === "yes", "Use `get`", edit.replace(statement, line)),
      );
    }).nodes,
    IfExp(choice, context) {
      const { semantic, report, edit } = context;
      const lookup = asLookup(semantic, choice.test, choice.body, choice.orelse);
      const proof = lookup && getsTheSame(context, lookup);
      if (lookup === null || proof === "no") return;
      report(choice, "This conditional does what `get` does", () =>
        hasCommentsOnLines(context, choice)
          ? null
          : safeIf(proof === "yes", "Use `get`", edit.replaceExpression(choice, edit.unparse(callOfGet(edit, lookup)))),
      );
    },
  },
});

function asLookup(semantic: SemanticModel, test: Expression, ifTrue: Expression, ifFalse: Expression): Lookup | null {
  const membership = singleComparison(test, "in", "not in");
  if (membership === null) return null;
  const {
    left: key,
    comparators: [mapping],
  } = membership;
  const [found, fallback] = membership.ops[0] === "in" ? [ifTrue, ifFalse] : [ifFalse, ifTrue];
  if (found.kind !== Kind.Subscript || !isSameCode(found.value, mapping) || !isSameCode(found.slice, key)) return null;
  return semantic.mayHaveEffects(fallback) ? null : { mapping, key, fallback };
}

function getsTheSame(context: RuleContext, { mapping, key, fallback }: Lookup): Verdict {
  const { semantic } = context;
  const proof = playsMapping(context, mapping, "get", "__contains__ __getitem__");
  const cannotFail = isLiteral(fallback) || semantic.onlyBindingOf(fallback)?.kind === "parameter";
  return proof !== "yes" || (cannotFail && !semantic.hasEffects(mapping) && !semantic.hasEffects(key))
    ? proof
    : "unknown";
}

function callOfGet(edit: Editor, { mapping, key, fallback }: Lookup): Code {
  return edit.expression`${mapping}.get(${key}, ${fallback})`;
}
