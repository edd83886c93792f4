import {
  type Attribute,
  ancestorOf,
  type Binding,
  type Edits,
  type Expression,
  type Fix,
  findKeyword,
  Kind,
  type Name,
  type Range,
  type RuleContext,
  type SemanticModel,
  safeIf,
  someNode,
  Token,
  type Try,
  unsafe,
} from "burnish/plugin";
import { NAMES } from "./names.generated.js";
import { type AirflowReference, airflowReferences, lastSegment } from "./references.js";

interface Move {
  readonly codes: readonly string[];
  readonly successor: string | null;
  readonly isDropIn: boolean;
}

const REMOVED_PACKAGE = /^airflow\.(?:contrib|operators\.subdag)\./;
const REMOVAL: Move = { codes: ["AIR301"], successor: null, isDropIn: false };
const IMPORT_ERRORS = ["ImportError", "ModuleNotFoundError", "AttributeError", "Exception", "BaseException"];

const moves = new Map<string, Move>();

/** The table is read when a file first mentions Airflow, so that nobody else pays for it. */
function listedMove(name: string | null): Move | undefined {
  for (const row of moves.size === 0 ? NAMES.split("\n") : []) {
    const [code, old, successor = ""] = row.split(" ");
    const codes = [...(moves.get(old)?.codes ?? []), code];
    moves.set(old, { codes, successor: successor.replace("?", "") || null, isDropIn: !successor.endsWith("?") });
  }
  return moves.get(name ?? "");
}

function moveOf({ node, name }: AirflowReference): Move | null {
  return listedMove(name) ?? (REMOVED_PACKAGE.test(name) && node.parent?.kind !== Kind.Attribute ? REMOVAL : null);
}

export interface Wording {
  /** What became of the name, as in "`x` is removed in Airflow 3". */
  readonly fate: string;
  /** Whether a finding on `module.name` covers all of it, and not just `name`. */
  readonly spansModule: boolean;
}

/** Reports the uses of the names that the table lists under one rule's code. */
export function reportMovedNames(code: string, { fate, spansModule }: Wording, context: RuleContext): void {
  for (const reference of airflowReferences(context.semantic)) {
    const move = moveOf(reference);
    if (!move?.codes.includes(code)) continue;
    const { node, name } = reference;
    const { successor } = move;
    if (successor !== null && isFallback(node, successor, context.semantic)) continue;
    const where: Range = node.kind === Kind.Attribute && !spansModule ? node.attr : node;
    if (successor === null) context.report(where, `\`${name}\` ${fate}`);
    else {
      const isDropIn = move.isDropIn && !passesDefaultVar(node);
      context.report(where, `\`${name}\` ${fate}: use \`${successor}\`${installAdvice(successor, name)}`, () =>
        needsMore(node, successor) ? null : moveFix(node, successor, isDropIn, context),
      );
    }
  }
}

/** The distribution that holds a name, if that is a provider. */
export function providerOf(name: string): string | null {
  const path = /^airflow\.providers\.((?:(?:apache|atlassian|cncf|common|dbt|microsoft)\.)?\w+)/.exec(name)?.[1];
  return path === undefined ? null : `apache-airflow-providers-${path.replace(".", "-")}`;
}

function installAdvice(successor: string, old: string): string {
  const provider = providerOf(successor);
  return provider === null || provider === providerOf(old) ? "" : `, from ${provider}`;
}

function moveFix(node: Name | Attribute, successor: string, isDropIn: boolean, context: RuleContext): Fix {
  const { edit, semantic } = context;
  const title = `Use \`${successor}\``;
  // A member such as `conf.get` is reached through what can be imported.
  const [, importable, member = ""] = /^(.+?\.(?:conf|[A-Z]\w+))(\.\w+)$/.exec(successor) ?? [successor, successor];
  const spelling = edit.attempt(() => edit.use(importable, node, "from"));
  if (spelling !== null) return safeIf(isDropIn, title, edit.replaceExpression(node, spelling + member));
  const binding = node.kind === Kind.Name ? semantic.bindingOf(node) : null;
  const name = lastSegment(successor);
  if (binding?.name === name) return unsafe(title, importAgain(binding, successor, node, context));
  // Other imports hold the name. One more does no harm if they all give, or are to give, the same thing.
  const holders = semantic.moduleScope.getAll(name);
  const isSame = ({ qualifiedName }: Binding) => (listedMove(qualifiedName)?.successor ?? qualifiedName) === successor;
  const visible = semantic.lookup(name, node);
  if (holders.length === 0 || !holders.every(isSame) || (visible !== null && !isSame(visible))) return edit.decline();
  const edits = [edit.addImport(importOf(successor), node), edit.replaceExpression(node, name)];
  return safeIf(isDropIn && visible === null, title, edits);
}

function importOf(name: string): string {
  return `from ${name.slice(0, name.lastIndexOf("."))} import ${lastSegment(name)}`;
}

/** Where the old import holds the very name that is wanted, only the import changes. */
function importAgain(
  binding: Binding,
  successor: string,
  at: Name | Attribute,
  { edit, parsed: { tokens } }: RuleContext,
): Edits {
  const { node: alias, statement } = binding;
  if (alias.kind !== Kind.Alias || statement?.kind !== Kind.ImportFrom) return edit.decline();
  const text = importOf(successor);
  const sharesLine =
    tokens.kinds[tokens.indexAfter(statement.end)] === Token.Semicolon ||
    tokens.kinds[tokens.indexBefore(statement.start)] === Token.Semicolon;
  if (statement.parent?.kind === Kind.Module && !sharesLine) {
    return [
      edit.removeImport(alias),
      edit.addImport(text, at.start > statement.end ? at : { start: statement.end, end: statement.end }),
    ];
  }
  // An import in a function or under a condition is there for a reason, and stays there.
  if (statement.names.length === 1) return edit.replaceStatement(statement, text);
  return [edit.removeImport(alias), edit.insertAfter(statement, text)];
}

/** Whether this use needs something that the successor lacks, so that a new name alone would break it. */
function needsMore({ parent }: Name | Attribute, successor: string): boolean {
  if (successor === "airflow.sdk.Variable" && parent?.kind === Kind.Attribute) {
    return !["get", "set", "delete"].includes(parent.attr.id);
  }
  if (!successor.endsWith(".SQLExecuteQueryOperator") || parent?.kind !== Kind.Call) return false;
  return parent.arguments.keywords.some(({ name }) => name?.id.endsWith("_conn_id"));
}

/** The SDK's `Variable.get` calls it `default`, and only AIR301 renames it. */
function passesDefaultVar({ parent }: Name | Attribute): boolean {
  return parent?.parent?.kind === Kind.Call && findKeyword(parent.parent, "default_var") !== null;
}

/** Whether the old name is there for Airflow 2 alone, in a `try` that also has the new one. */
function isFallback(node: Name | Attribute, successor: string, semantic: SemanticModel): boolean {
  let head: Expression = node;
  while (head.kind === Kind.Attribute) head = head.value;
  const binding = head.kind === Kind.Name ? semantic.bindingOf(head) : null;
  return [node, binding?.node].some((site) => {
    const attempt = site && ancestorOf(site, Kind.Try);
    return attempt && catchesImportErrors(attempt, semantic) && mentions(attempt, successor, semantic);
  });
}

function catchesImportErrors({ handlers }: Try, semantic: SemanticModel): boolean {
  return handlers.some(({ type }) => {
    const types = type?.kind === Kind.Tuple ? type.elts : [type];
    return types.some((each) => each === null || IMPORT_ERRORS.includes(semantic.builtinName(each) ?? ""));
  });
}

function mentions(attempt: Try, successor: string, semantic: SemanticModel): boolean {
  return someNode(attempt, (each) => {
    if (each.kind === Kind.Attribute) return semantic.qualifiedName(each) === successor;
    if (each.kind !== Kind.ImportFrom) return false;
    return each.names.some(({ name }) => `${semantic.importedModule(each)}.${name.id}` === successor);
  });
}
