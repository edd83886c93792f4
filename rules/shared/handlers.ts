import { dottedName, type Expression, Kind, type Node, type SemanticModel, type Try, type With } from "burnish/plugin";
import { perFile } from "./per-file.js";

const CATCHER = /(?:^|\.)(?:suppress|raises|assertRaises\w*)$/;

/** Whether `node` is in the body of a `try` that names one of these builtin exceptions, in the same function. */
export function isGuardedAgainst(semantic: SemanticModel, node: Node, ...exceptions: string[]): boolean {
  return guardsAround(semantic, node).some(
    (guard) =>
      guard.kind === Kind.Try &&
      guard.handlers.some(({ type }) =>
        caughtBy(type).some((each) => exceptions.includes(semantic.builtinName(each) ?? "")),
      ),
  );
}

/** Whether the function may go on if the import at `node` fails, through any handler or `contextlib.suppress`. */
export function mayFailQuietly(semantic: SemanticModel, node: Node): boolean {
  const catchesIt = (type: Expression): boolean =>
    /^(?:(?:Base)?Exception|ImportError|ModuleNotFoundError)$/.test(semantic.builtinName(type) ?? "") ||
    (semantic.onlyBindingOf(type)?.value ?? null) !== null;
  const suppressesIt = (manager: Expression): boolean =>
    manager.kind === Kind.Call &&
    /^(?:contextlib\.suppress|pytest\.raises)$/.test(semantic.qualifiedName(manager.func) ?? "") &&
    manager.arguments.args.some(catchesIt);
  return guardsAround(semantic, node).some((guard) =>
    guard.kind === Kind.Try
      ? guard.handlers.some(({ type }) => type === null || caughtBy(type).some(catchesIt))
      : guard.items.some(({ value }) => suppressesIt(value)),
  );
}

/** Whether any handler in the file names this builtin exception, or a call such as `suppress` or `raises` does. */
export function catchesAnywhere(semantic: SemanticModel, exception: string): boolean {
  const builtin = semantic.lookup(exception, semantic.parsed.module);
  const isCaught = ({ parent }: Node): boolean => {
    const owner = parent?.kind === Kind.Tuple ? parent.parent : parent;
    const call = owner?.kind === Kind.Arguments ? owner.parent : null;
    return call?.kind === Kind.Call ? CATCHER.test(dottedName(call.func) ?? "") : owner?.kind === Kind.ExceptHandler;
  };
  return builtin?.references.some(isCaught) ?? false;
}

function caughtBy(type: Expression | null): readonly Expression[] {
  return type === null ? [] : type.kind === Kind.Tuple ? type.elts : [type];
}

/** The `try` and `with` statements that would see an exception from `node`, in the same function. */
function guardsAround(semantic: SemanticModel, node: Node): (Try | With)[] {
  const guards: (Try | With)[] = [];
  for (let at = topOfChain(node, topsIn(semantic)); at.parent !== null; at = at.parent) {
    const { parent } = at;
    if (parent.kind === Kind.Lambda || (parent.kind === Kind.FunctionDef && at.start >= parent.body[0].start)) break;
    const isTried = parent.kind === Kind.Try && at.start < (parent.handlers.at(0)?.start ?? 0);
    if (isTried || parent.kind === Kind.With) guards.push(parent);
  }
  return guards;
}

const LINKS = new Set([Kind.BinOp, Kind.Call, Kind.Arguments, Kind.Attribute, Kind.Subscript]);
const topsIn = perFile(() => new Map<Node, Node>());

/** The outermost link of the operators and calls around a node. It is kept, as a long chain is climbed from every link. */
function topOfChain(node: Node, tops: Map<Node, Node>): Node {
  const climbed: Node[] = [];
  let at = node;
  for (; at.parent !== null && LINKS.has(at.parent.kind) && !tops.has(at); at = at.parent) climbed.push(at);
  const top = tops.get(at) ?? at;
  for (const link of climbed) tops.set(link, top);
  return top;
}
