import { Kind, type Node, type SemanticModel } from "burnish/plugin";
import { perFile } from "./per-file.js";
import { mentionsMember } from "./reflection.js";
import { isIntrospectable, isPipe, outermostPipe, pipeMembers } from "./unions.js";

/** These show or compare their first argument, or take it apart. */
const INSPECTOR =
  /^(?:builtins\.(?:getattr|hasattr|isinstance|issubclass|repr|str|type)|typing(?:_extensions)?\.get_(?:args|origin))$/;
const READS_ANNOTATIONS = /\.(?:get_type_hints|get_annotations)$/;
const PARTS_OF_TYPES = new Set([Kind.Subscript, Kind.Tuple, Kind.List, Kind.SetDisplay, Kind.Starred, Kind.Str]);
/** Bounds the work of following one type through its aliases. */
const MOST_USES = 64;

const readsAnnotations = perFile(findsReader);

/**
 * Whether the program can tell the type at `node` from another that means the same, as `List[int]` from `list[int]`:
 * the file reads annotations, looks into the type, or joins it to a string with `|`.
 */
export function isTypeInspected(semantic: SemanticModel, node: Node): boolean {
  if (!isIntrospectable(semantic, node)) return false;
  const uses = new Set([node]);
  for (const use of uses) {
    if (isInspectedAt(semantic, use)) return true;
    for (const alias of usesOfAlias(semantic, wholeType(use))) if (uses.size < MOST_USES) uses.add(alias);
  }
  return false;
}

function isInspectedAt(semantic: SemanticModel, use: Node): boolean {
  if (joinsString(semantic, use)) return true;
  if (semantic.isInAnnotation(use)) return readsAnnotations(semantic);
  const whole = wholeType(use);
  // Only a base from `typing` brings `Generic` with it.
  if (whole.parent?.parent?.kind === Kind.ClassDef && whole.parent.kind === Kind.Arguments) {
    return mentionsMember(semantic, "__parameters__", "__orig_bases__", "__orig_class__", "__bases__", "__mro__");
  }
  return isLookedAt(semantic, whole);
}

function wholeType(part: Node): Node {
  let whole = part;
  while (whole.parent !== null && (PARTS_OF_TYPES.has(whole.parent.kind) || isPipe(whole.parent))) whole = whole.parent;
  return whole;
}

function usesOfAlias(semantic: SemanticModel, value: Node): readonly Node[] {
  const { parent } = value;
  const isValue = (parent?.kind === Kind.Assign || parent?.kind === Kind.AnnAssign) && parent.value === value;
  const target = isValue ? (parent.kind === Kind.Assign ? parent.targets[0] : parent.target) : null;
  return (target?.kind === Kind.Name && semantic.bindingOf(target)?.references.slice(0, MOST_USES)) || [];
}

/** Only the objects of `typing` accept a string as the other operand. */
function joinsString(semantic: SemanticModel, use: Node): boolean {
  const operand = use.parent?.kind === Kind.Subscript && use.parent.value === use ? use.parent : use;
  const { parent } = operand;
  if (parent?.kind !== Kind.BinOp || !semantic.isEvaluated(use)) return false;
  return pipeMembers(outermostPipe(parent)).some(({ kind }) => kind === Kind.Str);
}

function isLookedAt(semantic: SemanticModel, value: Node): boolean {
  const { parent } = value;
  switch (parent?.kind) {
    case Kind.Attribute:
    case Kind.Compare:
    case Kind.For:
    case Kind.Comprehension:
    case Kind.Interpolation:
    case Kind.MatchValue:
      return true;
    case Kind.Dict:
      return !semantic.isInTypeExpression(value);
    case Kind.Arguments: {
      if (parent.parent?.kind !== Kind.Call) return false;
      const { func } = parent.parent;
      if (func.kind === Kind.Name && semantic.bindingOf(func)?.kind === "function") return true;
      const callee = semantic.qualifiedName(func);
      return callee === "builtins.print" || (parent.args[0] === value && INSPECTOR.test(callee ?? ""));
    }
    default:
      return false;
  }
}

function findsReader(semantic: SemanticModel): boolean {
  if (!/annotations?\b|__annotations__|get_type_hints|signature|fields/.test(semantic.parsed.source.text)) return false;
  if (mentionsMember(semantic, "__annotations__", "annotation", "return_annotation")) return true;
  if (semantic.lookup("__annotations__", semantic.parsed.module)?.isUsed) return true;
  const readsFieldTypes = mentionsMember(semantic, "type");
  if (readsFieldTypes && mentionsMember(semantic, "__dataclass_fields__")) return true;
  return semantic.nodesOf(Kind.Call).some((call) => {
    const callee = semantic.qualifiedName(call.func) ?? "";
    if (callee === "inspect.signature") return call.parent?.kind !== Kind.Attribute && isLookedAt(semantic, call);
    return callee === "dataclasses.fields" ? readsFieldTypes : READS_ANNOTATIONS.test(callee);
  });
}
