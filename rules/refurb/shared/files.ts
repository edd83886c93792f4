import { type Binding, type Call, type Expression, Kind, type SemanticModel } from "burnish/plugin";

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
