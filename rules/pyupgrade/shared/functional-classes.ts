import {
  type Call,
  type Expression,
  type Keyword,
  Kind,
  type Node,
  nameFromString,
  type RuleContext,
  safeIf,
  someNode,
} from "burnish/plugin";

/** A field as the call gives it. The name is null if it is not a plain string or keyword. */
export interface Field {
  readonly name: string | null;
  readonly type: Expression;
}

export function keywordFields(keywords: readonly Keyword[]): Field[] {
  return keywords.map(({ name, value }) => ({ name: name?.id ?? null, type: value }));
}

/** Reports `Name = Factory("Name", ...)` if a class statement can say the same. */
export function reportFunctionalClass(
  call: Call,
  fields: readonly Field[],
  options: readonly Keyword[],
  context: RuleContext,
): void {
  const { report, edit, semantic } = context;
  const statement = call.parent;
  if (statement?.kind !== Kind.Assign || statement.value !== call || statement.targets.length !== 1) return;
  const [target] = statement.targets;
  if (target.kind !== Kind.Name || !fields.every((field) => fitsClassBody(field, call))) return;

  report(statement, `\`${target.id}\` can be written as a class`, () => {
    // Inside a function or a class, a class statement would also get another `__qualname__`.
    if (edit.indentationOf(statement) !== "" || fields.some(({ type }) => someNode(type, cannotAnnotate))) return null;
    const body = fields.map(({ name, type }) => edit.statements`${name ?? ""}: ${type}`);
    const lines = (body.length === 0 ? ["pass"] : body).map((line) => `\n ${line}`).join("");
    const definition = edit.statements`class ${target.id}(${[call.func, ...options]}):${lines}`;
    const [name] = call.arguments.args;
    const keepsName = name.kind === Kind.Str && name.value === target.id;
    // With postponed annotations, the class would see its types as strings.
    const keepsTypes = fields.length === 0 || semantic.file.isStub || !semantic.futureImports.has("annotations");
    return safeIf(keepsName && keepsTypes, "Write a class", edit.replaceStatement(statement, edit.unparse(definition)));
  });
}

/** In a class body a name with two leading underscores is mangled, or means something to Python. */
function fitsClassBody({ name, type }: Field, at: Node): boolean {
  return name !== null && !name.startsWith("__") && nameFromString(name, at) !== null && type.kind !== Kind.Starred;
}

/** What an annotation in a class body would reject, or would mangle. */
function cannotAnnotate(node: Node): boolean {
  const { kind } = node;
  const name = kind === Kind.Name ? node.id : kind === Kind.Attribute ? node.attr.id : "";
  if (name.startsWith("__") && !name.endsWith("__")) return true;
  return kind === Kind.NamedExpr || kind === Kind.Await || kind === Kind.Yield || kind === Kind.YieldFrom;
}
