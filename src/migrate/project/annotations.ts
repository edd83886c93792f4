import type { SemanticModel } from "../../semantic/model.js";
import { Kind } from "../../syntax/kind.js";
import type { Expression, Subscript } from "../../syntax/tree.js";
import { lastPart } from "../table.js";
import { agreed, collectionOf, instanceOf, type Meaning, UNKNOWN } from "./meaning.js";
import type { Resolver } from "./resolver.js";

const WRAPPERS = new Set(["Optional", "Annotated", "Final", "ClassVar"]);
const SEQUENCES = new Set(
  `list List set Set frozenset FrozenSet deque Deque Sequence MutableSequence Iterable Iterator Collection Generator
  AsyncIterable AsyncIterator AsyncGenerator`.split(/\s+/),
);
const MAPPINGS = new Set("dict Dict Mapping MutableMapping defaultdict DefaultDict OrderedDict".split(" "));

/** A value of the annotated type. `None` is left out of unions, since nothing can be called on it. */
export function valueOfType(resolver: Resolver, semantic: SemanticModel, type: Expression): Meaning {
  if (!resolver.mayGoOn()) return UNKNOWN;
  if (type.kind === Kind.Str) {
    const inner = semantic.annotationIn(type);
    return inner ? valueOfType(resolver, semantic, inner) : UNKNOWN;
  }
  if (type.kind === Kind.BinOp) return valueOfUnion(resolver, semantic, [type.left, type.right]);
  if (type.kind === Kind.Subscript) return valueOfGeneric(resolver, semantic, type);
  if (semantic.typingName(type) === "Any") return UNKNOWN;
  const meaning = resolver.of(semantic, type);
  const alias = meaning.value;
  if (alias?.node.kind === Kind.Subscript || alias?.node.kind === Kind.BinOp) {
    return valueOfType(resolver, alias.semantic, alias.node);
  }
  if (alias?.node.kind === Kind.Call && alias.semantic.typingName(alias.node.func) === "TypeVar") {
    const bound = alias.node.arguments.keywords.find(({ name }) => name?.id === "bound");
    return bound ? valueOfType(resolver, alias.semantic, bound.value) : UNKNOWN;
  }
  return instanceOf(meaning);
}

function valueOfUnion(resolver: Resolver, semantic: SemanticModel, types: readonly Expression[]): Meaning {
  return agreed(types.filter(({ kind }) => kind !== Kind.None).map((type) => valueOfType(resolver, semantic, type)));
}

function valueOfGeneric(resolver: Resolver, semantic: SemanticModel, { value, slice }: Subscript): Meaning {
  const qualified = semantic.qualifiedName(value) ?? "";
  const name = /^(builtins|typing|typing_extensions|collections)\./.test(qualified) ? lastPart(qualified) : "";
  const types = slice.kind === Kind.Tuple ? slice.elts : [slice];
  const at = (index: number) => (index < types.length ? valueOfType(resolver, semantic, types[index]) : UNKNOWN);
  if (WRAPPERS.has(name)) return at(0);
  if (name === "Union") return valueOfUnion(resolver, semantic, types);
  if (name.toLowerCase() === "type") return at(0).madeBy ?? UNKNOWN;
  if (MAPPINGS.has(name)) return collectionOf(at(0), at(1));
  const isSequence = SEQUENCES.has(name) || (name.toLowerCase() === "tuple" && types[1]?.kind === Kind.Ellipsis);
  return isSequence ? collectionOf(at(0)) : instanceOf(resolver.of(semantic, value));
}
