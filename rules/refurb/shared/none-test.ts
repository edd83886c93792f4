import { type Edit, type Editor, type Expression, isExpression, Kind } from "burnish/plugin";

/** Puts `subject is None` in the place of `old`. Within a larger expression, brackets set it apart. */
export function testForNone(edit: Editor, old: Expression, subject: Expression, op: string): Edit {
  const test = edit.unparse(edit.expression`${subject} ${op} None`);
  const { parent } = old;
  const isNested =
    parent !== null && (isExpression(parent) || parent.kind === Kind.Arguments || parent.kind === Kind.Keyword);
  return edit.replaceExpression(old, isNested && old.parens === 0 ? `(${test.text})` : test);
}
