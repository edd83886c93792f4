import { describe, expect, test } from "vitest";
import { isIdentifier, isKeyword } from "../../src/syntax/identifiers.js";
import { Kind } from "../../src/syntax/kind.js";
import { parse, parseExpression } from "../../src/syntax/parse.js";
import { Token } from "../../src/syntax/tokens.js";
import { someNode, walk } from "../../src/syntax/walk.js";
import { expressionOf, outline, problemsOf } from "./outline.js";

test.each([
  ["a - b - c * d", "BinOp(BinOp(a, b), BinOp(c, d))"],
  ["-a ** -b ** c", "UnaryOp(BinOp(a, UnaryOp(BinOp(b, c))))"],
  ["not a < b is not c or d and e or f", "BoolOp(UnaryOp(Compare(a, b, c)), BoolOp(d, e), f)"],
  ["a if b else lambda: c if d else e", "IfExp(a, b, Lambda(IfExp(c, d, e)))"],
  ["f(k=1, *r, **o)", "Call(f, Arguments(Keyword(1), Starred(r), Keyword(o)))"],
  ["m[1:, ::2]", "Subscript(m, Tuple(Slice(1), Slice(2)))"],
  ["m[*k]", "Subscript(m, Tuple(Starred(k)))"],
  ["{k: v, **o}", "Dict(k, v, o)"],
  ["(*a or b for a in c if d)", "GeneratorExp(Starred(BoolOp(a, b)), Comprehension(a, c, d))"],
  ["{**a or b for a in c}", "DictComp(BoolOp(a, b), Comprehension(a, c))"],
  ["f'<{n!r:>{w}}'", "FString(InterpolatedPart(<, Interpolation(n, FormatSpec(>, Interpolation(w)))))"],
  ["1if a else 2", "IfExp(1, a, 2)"],
])("the expression %s", (text, expected) => {
  expect(problemsOf(text)).toEqual([]);
  expect(outline(expressionOf(text), text)).toBe(expected);
});

test.each([
  ["with (a, b): pass", "With(WithItem(a), WithItem(b), pass)"],
  ["with (a, b) as c: pass", "With(WithItem(Tuple(a, b), c), pass)"],
  ["with (a, b := c): pass", "With(WithItem(Tuple(a, NamedExpr(b, c))), pass)"],
  ["match (a)", "ExprStatement(Call(match, Arguments(a)))"],
  ["match[a]: b", "AnnAssign(Subscript(match, a), b)"],
  [
    "match (a):\n case [1, *r] | P(k=r) if g: pass",
    "Match(a, MatchCase(MatchOr(MatchSequence(MatchValue(1), *r), MatchClass(P, PatternArguments(PatternKeyword(r)))), g, pass))",
  ],
  ["type L[T: int] = T", "TypeAlias(L, TypeParams(TypeParam(int)), T)"],
  ["type = lazy = case", "Assign(type, lazy, case)"],
  ["lazy from . import a as b", "ImportFrom(a as b)"],
  [
    "if a:\r\tb\relif c:\r\td\relse: e",
    "If(a, ExprStatement(b), ElseClause(c, ExprStatement(d)), ElseClause(ExprStatement(e)))",
  ],
])("the statement %j", (text, expected) => {
  expect(problemsOf(text)).toEqual([]);
  expect(outline(parse(text).module.body[0], text)).toBe(expected);
});

test("ranges leave out a node's own grouping brackets, and take in its children's", () => {
  const { module, tokens } = parse("((a) + b)");
  const sum = module.body[0].value;
  expect(sum).toMatchObject({ start: 1, end: 8, parens: 1, left: { start: 2, end: 3, parens: 1 } });
  expect(tokens.withParens(sum)).toEqual({ start: 0, end: 9 });
});

test("targets, parameters and operators are labelled", () => {
  const [assign, shift, define] = parse("a, *b.c = d\nn >>= 1\ndef f(p, /, q, *r, s, **t): pass").module.body;
  expect(assign.targets[0].elts).toMatchObject([{ ctx: "store" }, { value: { ctx: "store", value: { ctx: "load" } } }]);
  expect(shift.op).toBe(">>");
  expect(define.parameters.all.map(({ category }) => category).join(" ")).toBe(
    "positional-only regular var-positional keyword-only var-keyword",
  );
});

test("offsets count code units, and names are normalised", () => {
  const text = "s = '🐍é' # ß\nﬁle = s\n";
  const { module, comments, tokens } = parse(text);
  expect(comments.map(({ start, end }) => text.slice(start, end))).toEqual(["# ß"]);
  expect(module.body[1].targets[0]).toMatchObject({ id: "file", start: text.indexOf("ﬁ") });
  expect([...tokens.kinds.slice(-3)]).toEqual([Token.Name, Token.Newline, Token.EndOfFile]);
});

test("many distinct names keep their spellings", () => {
  const names = Array.from({ length: 20_000 }, (_, number) => `n${number}`);
  expect(expressionOf([...names, ...names].join()).elts.map(({ id }) => id)).toEqual([...names, ...names]);
});

test.each([
  ["0x_fF", "int", 255],
  ["9007199254740993", "int", 9007199254740993n],
  ["1_0.5e1", "float", 105],
  ["07j", "complex", 7],
])("the number %s", (text, type, value) => {
  expect(expressionOf(text)).toMatchObject({ type, value });
});

describe("string values", () => {
  test.each([
    [String.raw`"\101\x41\u0041\U0001F40D\q" r"\n"`, "AAA🐍\\q\\n"],
    [String.raw`b"\777\u0041"`, "\xff\\u0041"],
    ['"""a\r\nb\\\r\nc"""', "a\nbc"],
    [String.raw`"\N{snake}\N{NBSP}\N{ABACUS}\N{ZOMBIE}"`, "🐍\xa0🧮🧟"],
    [String.raw`"\N{HANGUL SYLLABLE HAN}\N{CJK UNIFIED IDEOGRAPH-5B57}"`, "한字"],
  ])("%s", (text, value) => {
    expect(problemsOf(text)).toEqual([]);
    expect(expressionOf(text).value).toBe(value);
  });

  test("f-string text has its braces and escapes decoded", () => {
    const { elements } = expressionOf(String.raw`f"{{\N{DIGIT ONE}}}\{a=}"`).parts[0];
    expect(elements[0].value).toBe("{1}\\");
    expect(elements[1].isDebug).toBe(true);
  });
});

describe("notebooks", () => {
  test.each(["%time f(", "%%bash", "!ls 'a", "!!ls", "?a", "a?", "a.b[0]??", "/f 1", ",f a", ";f a", "!a \\\n  b"])(
    "%j",
    (line) => {
      const { module, problems } = parse(`${line}\nrest`, { isNotebook: true });
      expect(problems).toEqual([]);
      expect(module.body).toMatchObject([{ kind: Kind.MagicStatement, start: 0, end: line.length }, {}]);
      expect(parse(line).hasGrammarError).toBe(true);
    },
  );

  test("an escape can be assigned, and `await` needs no function", () => {
    const { module, problems } = parse("a = !ls -l\nb = (c\n% d)\nawait e", { isNotebook: true });
    expect(problems).toEqual([]);
    expect(module.body.map(({ value }) => value.kind)).toEqual([Kind.MagicExpression, Kind.BinOp, Kind.Await]);
  });
});

describe("parseExpression", () => {
  const inside = (text, isParenthesized) =>
    parseExpression(
      `<<${text}>>`,
      { start: 2, end: 2 + text.length },
      { firstIndex: 50, parent: null, isParenthesized },
    );

  test("keeps offsets, and numbers its nodes from the given index", () => {
    expect(inside("a | b", false)).toMatchObject({
      nodeCount: 53,
      expression: { start: 2, end: 7, right: { id: "b" } },
    });
    expect(inside("*Ts", false).expression.kind).toBe(Kind.Starred);
  });

  test("allows line breaks and leading space only as if in brackets", () => {
    expect(inside("\n  a |\n b\n", true).expression.kind).toBe(Kind.BinOp);
    for (const text of [" a", "a |\n b", "", "a b", "a[", "a)"]) expect(inside(text, false)).toBeNull();
    for (const text of ["", "a[", "a) + (b"]) expect(inside(text, true)).toBeNull();
  });
});

test("walk goes in source order, and skips what it is told to", () => {
  const { module } = parse("a = b(c) if d else [e]");
  const names = [];
  walk(module, (node) => {
    if (node.kind === Kind.Name) names.push(node.id);
    return node.kind !== Kind.Arguments;
  });
  expect(names).toEqual(["a", "b", "d", "e"]);
  expect([Kind.List, Kind.Dict].map((kind) => someNode(module, (node) => node.kind === kind))).toEqual([true, false]);
});

test("keywords are not identifiers, but soft keywords are", () => {
  expect(["match", "größe", "_1", "class", "1a", "a-b", ""].filter(isIdentifier)).toEqual(["match", "größe", "_1"]);
  expect(["None", "type"].filter(isKeyword)).toEqual(["None"]);
});

test("a file mentions its identifiers, however they are spelt, and not the words in strings or comments", () => {
  const parsed = parse('a.b(c=1)  # d\nｅ = "f"\né = f"{g}"\n');
  parse("later = 1\n");
  const asked = ["a", "b", "c", "d", "e", "f", "g", "é", "later", "never_seen", "False", ""];
  expect(asked.filter(parsed.mentions)).toEqual(["a", "b", "c", "e", "g", "é"]);
});
