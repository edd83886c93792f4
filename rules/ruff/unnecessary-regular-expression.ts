import {
  type Bytes,
  type Call,
  type Code,
  defineRule,
  type Editor,
  type Expression,
  findArgument,
  isTestedForTruth,
  Kind,
  type RuleContext,
  type SemanticModel,
  type Str,
  safeIf,
  soleArgument,
} from "burnish/plugin";
import { catchesAnywhere, isGuardedAgainst } from "../shared/handlers.js";
import { mayBeOtherThan, originsOf } from "../shared/origins.js";
import { definesSubclassOf } from "../shared/own-methods.js";
import { mayBeReadByName } from "../shared/reflection.js";
import { plays, role } from "../shared/roles.js";

const METACHARACTER = /[.^$*+?{[\\|()]/;
const METHODS = "replace split startswith __contains__ __eq__ __ne__";
const TEXT = role("str", METHODS);
const BYTES = role("bytes", METHODS);

export default defineRule({
  code: "RUF055",
  name: "unnecessary-regular-expression",
  docs: `A pattern without special characters needs no regex engine: \`replace\`, \`split\`, \`startswith\`, \`in\` and \`==\` are
plainer and faster. Calls that give a \`Match\` count only where it is tested for truth or against \`None\`. The fix is
unsafe if the subject is known not to be a plain \`str\` or, for a bytes pattern, not known to be \`bytes\`: \`re\`
searches any buffer.

With \`--types\`, a subject of the pattern's own class makes the fix safe, and one of another class is not reported.`,
  preview: true,
  fixable: true,
  calls: {
    "re.sub"(call, context) {
      const parts = plainParts(call, 3, context.semantic);
      const replacement = findArgument(call, "repl", 1);
      const template = replacement && literalOf(replacement, context.semantic);
      if (parts === null || replacement === null || template?.kind !== parts.literal.kind) return;
      // `re.sub` reads escapes in the replacement. Those before other letters and digits are groups or errors.
      const escapes = [...template.value.matchAll(/\\(.?)/gs)].map(([, character]) => character);
      if (escapes.some((character) => character === "" || /(?![abfnrtv])[a-zA-Z\d]/.test(character))) return;
      const isLiteral = !escapes.some((character) => /[a-z\\]/.test(character));
      reportCall(call, parts, context, (edit) =>
        isLiteral ? edit.expression`${parts.subject}.replace(${parts.pattern}, ${replacement})` : edit.decline(),
      );
    },
    "re.split"(call, context) {
      const parts = plainParts(call, 2, context.semantic);
      if (parts === null || parts.literal.value === "") return;
      reportCall(call, parts, context, (edit) => edit.expression`${parts.subject}.split(${parts.pattern})`);
    },
    "re.match re.prefixmatch re.search re.fullmatch"(call, context, callee) {
      const parts = plainParts(call, 2, context.semantic);
      const test = parts && testOf(call, context.semantic);
      if (!parts || !test) return;
      const { subject, pattern } = parts;
      reportCall(test.whole, parts, context, (edit) => {
        if (callee === "re.search") return edit.expression`${pattern} ${test.isNegated ? "not in" : "in"} ${subject}`;
        if (callee === "re.fullmatch") return edit.expression`${subject} ${test.isNegated ? "!=" : "=="} ${pattern}`;
        return edit.expression`${test.isNegated ? "not " : ""}${subject}.startswith(${pattern})`;
      });
    },
  },
});

interface Parts {
  readonly pattern: Expression;
  readonly literal: Str | Bytes;
  readonly subject: Expression;
}

/** The arguments of a call that has a plain pattern, and no flags or count. */
function plainParts(call: Call, count: number, semantic: SemanticModel): Parts | null {
  if (call.arguments.args.length + call.arguments.keywords.length !== count) return null;
  const pattern = findArgument(call, "pattern", 0);
  const subject = findArgument(call, "string", count - 1);
  const literal = pattern && literalOf(pattern, semantic);
  return pattern && subject && literal && !METACHARACTER.test(literal.value) ? { pattern, literal, subject } : null;
}

function literalOf(node: Expression, semantic: SemanticModel): Str | Bytes | null {
  const value = semantic.onlyBindingOf(node)?.value ?? node;
  return value.kind === Kind.Str || value.kind === Kind.Bytes ? value : null;
}

/** The expression that asks only whether there is a match, and whether it is true when there is none. */
function testOf(call: Call, semantic: SemanticModel): { whole: Expression; isNegated: boolean } | null {
  const { parent } = call;
  if (parent?.kind === Kind.Compare) {
    const [op] = parent.ops;
    const isAgainstNone = parent.ops.length === 1 && parent.comparators[0].kind === Kind.None;
    return isAgainstNone && (op === "is" || op === "is not") ? { whole: parent, isNegated: op === "is" } : null;
  }
  const outer = parent?.parent;
  const isCast =
    outer?.kind === Kind.Call && soleArgument(outer) === call && semantic.builtinName(outer.func) === "bool";
  return isCast || isTestedForTruth(call) ? { whole: call, isNegated: false } : null;
}

function reportCall(whole: Expression, parts: Parts, context: RuleContext, rewrite: (edit: Editor) => Code): void {
  const { report, edit, semantic } = context;
  const proof = plays(context, parts.subject, parts.literal.kind === Kind.Str ? TEXT : BYTES);
  if (proof === "no") return;
  report(whole, "This pattern is plain text, and needs no regular expression", () => {
    const variable = semantic.onlyBindingOf(parts.pattern);
    const isSettled = variable === null || !mayBeReadByName(semantic, variable);
    const isSafe = isSettled && (proof === "yes" || isPlainText(parts, context));
    return safeIf(isSafe, "Use a string operation", edit.replaceExpression(whole, edit.unparse(rewrite(edit))));
  });
}

/** `re` raises `TypeError` for what is not text, reads any buffer as bytes, and passes over the methods of a subclass. */
function isPlainText({ literal, subject }: Parts, context: RuleContext): boolean {
  const { semantic, typeOf } = context;
  const name = literal.kind === Kind.Str ? "builtins.str" : "builtins.bytes";
  const type = typeOf(subject);
  if (type.isExactly(name) === "yes") return true;
  if (mayBeOtherThan(context, subject, name) || definesSubclassOf(semantic, name)) return false;
  if (type.isInstance(name) === "yes") return true;
  const mayBeNone = (): boolean => originsOf(semantic, subject).some(({ kind }) => kind === Kind.None);
  const expectsError =
    isGuardedAgainst(semantic, subject, "TypeError", "Exception") ||
    (catchesAnywhere(semantic, "TypeError") && mayBeNone());
  return literal.kind === Kind.Str && !expectsError;
}
