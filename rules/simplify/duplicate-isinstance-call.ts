import {
  type BoolOp,
  defineRule,
  type Expression,
  hasUnpacking,
  isSameCode,
  Kind,
  type RuleContext,
  range,
  type SemanticModel,
  unsafe,
} from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { disjunctions } from "../shared/subjects.js";

interface Check {
  readonly call: Expression;
  readonly subject: Expression;
  readonly classes: Expression;
}

export default defineRule({
  code: "SIM101",
  name: "duplicate-isinstance-call",
  docs: `\`isinstance\` takes a tuple of classes, so one call can do the work of several.

The fix is unsafe: every class is then evaluated, even after a match.`,
  fixable: true,
  ...onEach(disjunctions, (operation, context) => {
    let run: Check[] = [];
    for (const value of operation.values) {
      const check = asCheck(context.semantic, value);
      if (run.length > 0 && (check === null || !isSameCode(check.subject, run[0].subject))) {
        reportRun(context, operation, run);
        run = [];
      }
      if (check !== null) run.push(check);
    }
    reportRun(context, operation, run);
  }),
});

function asCheck(semantic: SemanticModel, call: Expression): Check | null {
  if (call.kind !== Kind.Call || semantic.builtinName(call.func) !== "isinstance") return null;
  const { args, keywords } = call.arguments;
  return args.length === 2 && keywords.length === 0 && !hasUnpacking(call)
    ? { call, subject: args[0], classes: args[1] }
    : null;
}

function reportRun({ semantic, report, edit }: RuleContext, operation: BoolOp, run: readonly Check[]): void {
  if (run.length < 2) return;
  const [{ call, subject }] = run;
  report(operation, "`isinstance` is called more than once on the same value", () => {
    if (semantic.mayHaveEffects(subject)) return null;
    const classes = run.flatMap(({ classes }) => (classes.kind === Kind.Tuple ? classes.elts : classes));
    const comma = classes.length === 1 && classes[0].kind === Kind.Starred ? "," : "";
    const merged = edit.expression`${edit.use("builtins.isinstance", call)}(${subject}, (${classes}${comma}))`;
    if (run.length === operation.values.length)
      return unsafe("Merge the calls", edit.replaceExpression(operation, merged));
    const calls = range(edit.rangeWithParens(call).start, edit.rangeWithParens(run[run.length - 1].call).end);
    return unsafe("Merge the calls", edit.replace(calls, merged.text));
  });
}
