import type { SpecFailure } from "./markdown.js";
import { revealLine } from "./visible.js";

const KEYWORDS = ["error", "revealed"] as const;
export type AssertionKeyword = (typeof KEYWORDS)[number];

/** A `# keyword: body` comment. What its body means is up to the kind of case. */
export interface Assertion {
  readonly keyword: AssertionKeyword;
  readonly body: string;
  /** Where it stands in the spec. */
  readonly line: number;
  /** The line that it speaks of, in the code without assertions. */
  readonly row: number;
}

export interface AssertedCode {
  /** The block's lines without their assertions. */
  readonly lines: readonly string[];
  /** For each line of the code, from 0, where it stands in the spec. */
  readonly specLines: readonly number[];
  readonly assertions: readonly Assertion[];
}

const START = new RegExp(`(?:^|[ \\t]+)# (${KEYWORDS.join("|")}):(?: +|$)`);

/** Works on text and not on tokens, so that an assertion can also stand inside a string or after a backslash. */
export function takeAssertions(block: readonly string[], firstLine: number, failures: SpecFailure[]): AssertedCode {
  const lines: string[] = [];
  const specLines: number[] = [];
  const assertions: Assertion[] = [];
  for (const [index, text] of block.entries()) {
    const line = firstLine + index;
    const [code, ...pieces] = text.split(START);
    const doubt = doubtAbout(code);
    if (doubt !== null) failures.push({ line, message: doubt });
    for (let at = 0; at < pieces.length; at += 2) {
      const keyword = pieces[at] as AssertionKeyword;
      assertions.push({ keyword, body: pieces[at + 1].trim(), line, row: specLines.length + 1 });
    }
    if (code === "" && pieces.length > 0) continue;
    lines.push(code);
    specLines.push(
      ...revealLine(code)
        .split(/\n|\r(?!\n|$)/)
        .map(() => line),
    );
  }
  const dangling = assertions.find(({ row }) => row > specLines.length && specLines.length > 0);
  if (dangling) failures.push({ line: dangling.line, message: "no line of code follows this assertion" });
  return { lines, specLines, assertions };
}

/** A comment that was probably meant as an assertion would otherwise assert nothing, unnoticed. */
function doubtAbout(code: string): string | null {
  for (const [comment, word, after] of code.matchAll(/#\s*([a-z]*)\s*([:;,.=]?\s*\[[A-Z]+\d+\]|[:[])/gi)) {
    const meant = KEYWORDS.find((keyword) => resembles(word.toLowerCase(), keyword));
    if (meant === undefined && (!after.endsWith("]") || word.toLowerCase() === "noqa")) continue;
    const example = meant === "revealed" ? "# revealed: TYPE" : '# error: [CODE] "text"';
    return `\`${comment}\` looks like a misspelt assertion: write \`${example}\`, after a space`;
  }
  return null;
}

/** True if they differ only in a run of up to two letters. */
function resembles(word: string, keyword: string): boolean {
  const shortest = Math.min(word.length, keyword.length);
  let start = 0;
  while (start < shortest && word[start] === keyword[start]) start++;
  let end = 0;
  while (start + end < shortest && word.at(-1 - end) === keyword.at(-1 - end)) end++;
  return Math.max(word.length, keyword.length) - start - end <= 2;
}
