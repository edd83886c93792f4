// Changes to Python source. Those that know its structure mostly keep it valid.
import type { Range } from "../../src/source/range.js";
import { isExpression, isStatement } from "../../src/syntax/categories.js";
import { parse } from "../../src/syntax/parse.js";
import type { Parsed } from "../../src/syntax/parsed.js";
import { Token } from "../../src/syntax/tokens.js";
import type { Node } from "../../src/syntax/tree.js";
import { walk } from "../../src/syntax/walk.js";
import type { Random } from "./random.js";

/** `$` stands for the code that is wrapped. */
const AROUND_EXPRESSIONS = [
  ...["($)", "(($))", "(\n$\n)", "(  # a\n$)", "($  # b\n)", "(\n# c\n$\n# d\n)", "[$]", "($,)", "$,", "{$}", "*$"],
  ...["not $", "-$", "await $", "(yield $)", "(w := $)", "lambda: $", "$ if c else d", "c if $ else d", "$ or e"],
  ...["e and $", "$ + 1", "$ ** 2", "$ | None", "$ == 1", "$ in e", "$.real", "$[0]", "$()", "g($)", "g(k=$)"],
  ...['f"{$}"', "f'{$!r:>{w}}'", 'f"""{$ = }"""', 'f"{ $ }" "s"', 't"{$}"', '"$"', "[$ for i in e]", "(i for i in $)"],
];
const ATOMS = [
  ...[
    "1",
    "1.",
    "0XfF",
    "1e3j",
    "None",
    "True",
    "...",
    "()",
    "[]",
    "{}",
    "é",
    "_",
    "match",
    '""',
    "b'\\xff'",
    "r'\\'\"'",
  ],
  ...['"😀漢"', '"{}%s"', "'a' \"b\"", '"""a\n  b"""', '"\\N{DASH}\\\n"', "f''", "a_long_name_".repeat(6)],
];
const AROUND_STATEMENTS = [
  ...["def f():\n$", "async def f(self, a):\n$", "class C:\n$", "if c:\n$", "if c:\n    pass\nelse:\n$", "while c:\n$"],
  ...[
    "for i in e:\n$",
    "with c as w:\n$",
    "try:\n$\nexcept E:\n$",
    "try:\n    pass\nfinally:\n$",
    "if TYPE_CHECKING:\n$",
  ],
];
const COMMENTS = [
  "# c",
  "#c",
  "#",
  "# noqa",
  "# noqa: F401",
  "# type: ignore",
  "# fmt: skip",
  "# fmt: off",
  "# fmt: on",
];
const NOISE = [..."()[]{}'\"\\#:;,.=*@!% \t\n\r\f\0é\u00a0\u2028\ufeff", "😀", '"""', "f'{", "\\\n", " if ", "lambda "];

/** A text, taken apart for mutation. */
export class Subject {
  readonly parsed: Parsed;
  readonly expressions: Node[] = [];
  readonly statements: Node[] = [];

  constructor(readonly text: string) {
    this.parsed = parse(text);
    walk(this.parsed.module, (node) => {
      if (isExpression(node)) this.expressions.push(node);
      else if (isStatement(node)) this.statements.push(node);
    });
  }

  slice({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  replace({ start, end }: Range, text: string): string {
    return this.text.slice(0, start) + text + this.text.slice(end);
  }

  indentOf({ start }: Range): string {
    return /^[ \t]*/.exec(this.text.slice(this.parsed.source.lineStart(start)))?.[0] ?? "";
  }

  /** A statement's code as it would be written at the margin. */
  dedented(statement: Range): string {
    return this.slice(statement).replaceAll(`\n${this.indentOf(statement)}`, "\n");
  }

  replaceStatement(statement: Range, code: string): string {
    return this.replace(statement, code.replaceAll("\n", `\n${this.indentOf(statement)}`));
  }
}

type Mutation = (subject: Subject, random: Random, donor: () => Subject) => string;

const NOWHERE: Range = { start: 0, end: 0 };
const anyOf = (nodes: readonly Range[], random: Random): Range => random.pick(nodes) ?? NOWHERE;
const indented = (code: string): string => code.replace(/^/gm, "    ");

const wrapExpression: Mutation = (subject, random) => {
  const node = anyOf(subject.expressions, random);
  return subject.replace(node, random.pick(AROUND_EXPRESSIONS).split("$").join(subject.slice(node)));
};

const plantAtom: Mutation = (subject, random) =>
  subject.replace(anyOf(subject.expressions, random), random.pick(ATOMS));

const spliceExpression: Mutation = (subject, random, donor) => {
  const from = random.oneIn(2) ? subject : donor();
  return subject.replace(anyOf(subject.expressions, random), from.slice(anyOf(from.expressions, random)));
};

const swap: Mutation = (subject, random) => {
  const nodes = random.oneIn(2) ? subject.expressions : subject.statements;
  const [first, second] = [anyOf(nodes, random), anyOf(nodes, random)].sort((a, b) => a.start - b.start);
  const between = subject.text.slice(first.end, second.start);
  return subject.replace(
    { start: first.start, end: second.end },
    subject.slice(second) + between + subject.slice(first),
  );
};

const spliceStatement: Mutation = (subject, random, donor) => {
  const from = random.oneIn(3) ? subject : donor();
  const node = anyOf(subject.statements, random);
  const [old, added] = [subject.dedented(node), from.dedented(anyOf(from.statements, random))];
  const code = random.pick([added, `${old}\n${added}`, `${added}\n${old}`, `${old}; ${added}`, `${old};`, "pass"]);
  return subject.replaceStatement(node, code);
};

const wrapStatement: Mutation = (subject, random) => {
  const node = random.oneIn(3) ? subject.parsed.module : anyOf(subject.statements, random);
  const code = random
    .pick(AROUND_STATEMENTS)
    .split("$")
    .join(indented(subject.dedented(node)));
  return subject.replaceStatement(node, code);
};

/** Puts a statement on the line of the one before it, or of its block's header. */
const joinLines: Mutation = (subject, random) => {
  const { start } = anyOf(subject.statements, random);
  const before = subject.text.slice(0, start).trimEnd();
  return before + (before.endsWith(":") ? "" : ";") + random.pick([" ", "", " \\\n  "]) + subject.text.slice(start);
};

const separateTokens: Mutation = (subject, random) => {
  const { tokens } = subject.parsed;
  const index = random.below(tokens.count);
  let depth = 0;
  for (const kind of tokens.kinds.subarray(0, index + 1)) {
    if (kind === Token.LeftParen || kind === Token.LeftBracket || kind === Token.LeftBrace) depth++;
    if (kind === Token.RightParen || kind === Token.RightBracket || kind === Token.RightBrace) depth--;
  }
  const comment = random.pick(COMMENTS);
  const breaks = depth > 0 ? ["\n", "\n\n", `  ${comment}\n`, `\n${comment}\n`, "  # e\n  # f\n", ","] : [];
  const start = tokens.ends[index];
  const end = Math.max(start, tokens.starts[index + 1] ?? start);
  return subject.replace({ start, end }, random.pick(["", " ", "\t", " \\\n", "\\\n    ", ...breaks, ...breaks]));
};

const annotateLine: Mutation = ({ text }, random) => {
  const lines = text.split("\n");
  const at = random.below(lines.length);
  const comment = random.pick(COMMENTS);
  const ownLine = `\n${" ".repeat(2 * random.below(5))}${comment}`;
  lines[at] += random.pick([`  ${comment}`, `  ${comment}`, ownLine, ownLine, "\n\n", " ", "\n\f"]);
  return lines.join("\n");
};

const respell: Mutation = ({ text }, random) =>
  random.pick([
    () => text.replace(/\r?\n/g, "\r\n"),
    () => text.replace(/\r?\n/g, "\r"),
    () => text.replaceAll("    ", random.pick(["\t", " ", "  "])),
    () => text.trimEnd(),
    () => text.replace(/["']/g, (quote) => (quote === '"' ? "'" : '"')),
    () => text.replaceAll(random.pick(text.match(/\b[a-z_]+\b/g) ?? ["x"]), random.pick(["é", "漢字", "𝐱", "list"])),
    () => `from __future__ import annotations\n${text}`,
  ])();

const corrupt: Mutation = ({ text }, random) => {
  const characters = [...text];
  const added = random.oneIn(3) ? "" : random.pick(NOISE);
  characters.splice(random.below(characters.length + 1), random.pick([0, 0, 1, 1, 3, 1000]), added);
  return characters.join("");
};

const STRUCTURAL = [
  ...[wrapExpression, wrapExpression, wrapExpression, plantAtom, spliceExpression, swap, spliceStatement],
  ...[wrapStatement, joinLines, separateTokens, separateTokens, separateTokens, annotateLine, annotateLine, respell],
];

/** One to four mutations. One that breaks the grammar is usually passed over, so that most inputs reach the rules. */
export function mutate(seed: Subject, random: Random, donor: () => Subject): string {
  let subject = seed;
  for (let left = 1 + random.below(4), tries = 8; left > 0 && tries > 0; tries--) {
    const next = new Subject(random.pick(STRUCTURAL)(subject, random, donor));
    if (next.parsed.hasGrammarError && !random.oneIn(20)) continue;
    subject = next;
    left--;
  }
  return random.oneIn(4) ? corrupt(subject, random, donor) : subject.text;
}
