import {
  type Binding,
  type Call,
  codeKey,
  dottedName,
  type Expression,
  Kind,
  type SemanticModel,
  soleArgument,
} from "burnish/plugin";
import { definesMethod } from "../../shared/own-methods.js";
import { perFile } from "../../shared/per-file.js";

const OPENERS = new Set(["builtins.open", "io.open", "io.open_code"]);
const PATH_CLASS = /^pathlib\.(?:Pure)?(?:Posix|Windows)?Path$/;
const FILE_CLASS =
  /^io\.(?:(?:Raw|Buffered|Text)?IOBase|(?:Bytes|String)IO|Buffered(?:Reader|Writer|Random|RWPair)|TextIOWrapper)$/;
const FILE_TYPES = new Set(["IO", "TextIO", "BinaryIO"]);

/** Whether an expression opens a file, or names a variable that was given one or is declared to hold one. */
export function isFile(semantic: SemanticModel, node: Expression): boolean {
  const annotation = node.kind === Kind.Name ? semantic.bindingOf(node)?.annotation : null;
  if (!annotation) return openingCall(semantic, node) !== null;
  return (
    FILE_CLASS.test(semantic.qualifiedName(annotation) ?? "") || FILE_TYPES.has(semantic.typingName(annotation) ?? "")
  );
}

/** The call that opened the file which an expression stands for. */
export function openingCall(semantic: SemanticModel, node: Expression): Call | null {
  const value = node.kind === Kind.Name ? valueOfVariable(semantic.bindingOf(node)) : node;
  if (value?.kind !== Kind.Call) return null;
  const { func } = value;
  if (OPENERS.has(semantic.qualifiedName(func) ?? "")) return value;
  if (func.kind !== Kind.Attribute || func.attr.id !== "open" || func.value.kind !== Kind.Call) return null;
  return PATH_CLASS.test(semantic.qualifiedName(func.value.func) ?? "") ? value : null;
}

function valueOfVariable(binding: Binding | null): Expression | null {
  const owner = binding?.node.parent;
  return owner?.kind === Kind.WithItem ? owner.value : (binding?.value ?? null);
}

/** Whether a variable that is only declared to be a file may be an object of this file's making, with this method. */
export function mayBeStandIn(semantic: SemanticModel, file: Expression, method: string): boolean {
  return openingCall(semantic, file) === null && definesMethod(semantic, method);
}

const MAY_CHANGE_FILE = /open|write|append|truncate|copy|save|dump/;
const callsByPath = perFile(indexByPath);

/** The other calls in the file that, by their names, may change the file which `opening` opens. */
export function callsOnSamePath(semantic: SemanticModel, opening: Call): Call[] {
  const index = callsByPath(semantic);
  const isMethod = opening.func.kind === Kind.Attribute && opening.func.value.kind === Kind.Call;
  const path = pathsIn(opening).at(isMethod ? -1 : 0);
  return (path && index.get(codeKey(path))?.filter((call) => call !== opening)) ?? [];
}

function indexByPath(semantic: SemanticModel): Map<string, Call[]> {
  const index = new Map<string, Call[]>();
  for (const call of semantic.nodesOf(Kind.Call)) {
    const { func } = call;
    const name = func.kind === Kind.Attribute ? func.attr.id : func.kind === Kind.Name ? func.id : "";
    if (!MAY_CHANGE_FILE.test(name)) continue;
    for (const key of pathsIn(call).map(codeKey)) if (!index.get(key)?.push(call)) index.set(key, [call]);
  }
  return index;
}

/** A call's arguments, and last its receiver, each without any `Path(...)` around it. */
function pathsIn({ func, arguments: { args } }: Call): Expression[] {
  return [...args, ...(func.kind === Kind.Attribute ? [func.value] : [])].map((each) =>
    each.kind === Kind.Call && dottedName(each.func)?.endsWith("Path") ? (soleArgument(each) ?? each) : each,
  );
}
