import {
  type Directive,
  type DirectiveUse,
  defineOption,
  defineRule,
  type Edit,
  type JudgedCode,
  optionTypes,
  type SourceText,
  safe,
  safeIf,
} from "burnish/plugin";

const external = defineOption({
  key: "lint.external",
  type: optionTypes.strings,
  default: [],
  docs: "Codes, or their prefixes, that belong to other tools and must stay in suppression comments.",
});

const REASONS: Partial<Record<DirectiveUse, string>> = { unused: "unused", off: "not selected", repeated: "repeated" };
const PRAGMA = /\b(?:type|pylint|pyright|mypy|ty|pyre|pragma|fmt|isort|yapf)\s*:|\bnosec\b/;

export default defineRule({
  code: "RUF100",
  name: "unused-suppression-comment",
  docs: `A \`noqa\`, \`ignore\` or \`disable\` comment that suppresses nothing would hide the next finding there.
A code is kept if burnish does not have its rule, and a bare \`noqa\` if any selected rule is one that burnish lacks.
The fix removes the reason that follows the codes too. It is unsafe if that holds another tool's directive,
or if an \`ignore\` or \`disable\` shares its comment with other text.`,
  fixable: true,
  options: [external],
  directives(directive, { source, report, option }) {
    const { codes, closer } = directive;
    const isSpare = ({ text, use }: JudgedCode): boolean =>
      use in REASONS && !option(external).some((prefix) => text.startsWith(prefix));
    const spare = codes.filter(isSpare);
    if (codes.length === 0 ? directive.use !== "unused" : spare.length === 0) return;

    const comments = closer === null ? [directive] : [directive, closer];
    const list = spare.map(({ text, use }) => `\`${text}\` is ${REASONS[use]}`).join(", ");
    const message = codes.length === 0 ? "This `noqa` suppresses nothing" : `Needless suppression: ${list}`;
    report(directive, message, () => {
      if (spare.length < codes.length) {
        const isKept = codes.map((code) => !isSpare(code));
        return safe(
          "Remove the needless codes",
          comments.map((each) => keepCodes(each, isKept)),
        );
      }
      const edits = comments.map((each) => remove(each, source));
      const isSafe = comments.every((each, at) => !isEntangled(each, source) && !PRAGMA.test(source.slice(edits[at])));
      return safeIf(isSafe, "Remove the suppression", edits);
    });
  },
});

function isNoqa({ kind }: Directive): boolean {
  return kind === "noqa" || kind === "file-noqa";
}

/** What these directives mean depends on what stands before them on their line. */
function isEntangled(directive: Directive, source: SourceText): boolean {
  return !isNoqa(directive) && source.slice(directive) !== source.slice(directive.comment);
}

function keepCodes(directive: Directive, isKept: readonly boolean[]): Edit {
  const { codes, tool } = directive;
  const kept = codes.filter((_, at) => isKept[at]).map(({ text }) => text);
  if (isNoqa(directive)) {
    const text = `# ${tool === "" ? "" : `${tool}: `}noqa: ${kept.join(", ")}`;
    return { start: directive.start, end: directive.end, text, takesComments: true };
  }
  if (kept.length < codes.length - 1) {
    return { start: codes[0].start, end: codes[codes.length - 1].end, text: kept.join(", ") };
  }
  const at = isKept.indexOf(false);
  return at < kept.length
    ? { start: codes[at].start, end: codes[at + 1].start, text: "" }
    : { start: codes[at - 1].end, end: codes[at].end, text: "" };
}

/** Takes the directive and its reason, and leaves whatever follows another `#`. */
function remove({ start, end, comment }: Directive, source: SourceText): Edit {
  const deletion = (from: number, to: number): Edit => ({ start: from, end: to, text: "", takesComments: true });
  const rest = source.text.slice(end, comment.end);
  if (rest.includes("#")) return deletion(start, end + rest.indexOf("#"));
  const lineStart = source.lineStart(start);
  const before = source.text.slice(lineStart, start).trimEnd();
  // After a backslash, the line is needed to end the one above.
  const isContinued = /\\(?:\r\n?|\n)$/.test(source.text.slice(Math.max(0, lineStart - 3), lineStart));
  const isWholeLine = before === "" && rest.trim() === "" && !isContinued;
  return deletion(lineStart + before.length, isWholeLine ? source.fullLineEnd(end) : comment.end);
}
