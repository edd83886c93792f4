import { type Expression, Kind, type Node, type SemanticModel } from "burnish/plugin";

const COLLECTIONS = new Set(["list", "tuple", "set", "frozenset", "dict"]);
const SIZED = new Set([
  Kind.Str,
  Kind.Bytes,
  Kind.FString,
  Kind.List,
  Kind.Tuple,
  Kind.SetDisplay,
  Kind.Dict,
  Kind.Call,
]);
const NEVER_BLANK = new Set([
  Kind.NumberLiteral,
  Kind.BooleanLiteral,
  Kind.None,
  Kind.Ellipsis,
  Kind.Bytes,
  Kind.Lambda,
  Kind.List,
  Kind.Tuple,
  Kind.SetDisplay,
  Kind.Dict,
  Kind.ListComp,
  Kind.SetComp,
  Kind.DictComp,
  Kind.GeneratorExp,
]);

/** Whether an expression is always true or always false, as far as its spelling shows. Null if it does not. */
export function truthOf(semantic: SemanticModel, node: Expression): boolean | null {
  switch (node.kind) {
    case Kind.BooleanLiteral:
    case Kind.NumberLiteral:
    case Kind.Str:
    case Kind.Bytes:
      return Boolean(node.value);
    case Kind.None:
      return false;
    case Kind.Ellipsis:
    case Kind.Lambda:
    case Kind.GeneratorExp:
    case Kind.TString:
      return true;
    case Kind.FString:
      return printsText(node);
    case Kind.List:
    case Kind.Tuple:
    case Kind.SetDisplay:
      return anyOf(node.elts.map(({ kind }) => (kind === Kind.Starred ? null : true)));
    case Kind.Dict:
      return anyOf(node.keys.map((key) => (key === null ? null : true)));
    case Kind.Call: {
      const { args, keywords } = node.arguments;
      if (keywords.length > 0 || args.length > 1 || !COLLECTIONS.has(semantic.builtinName(node.func) ?? ""))
        return null;
      if (args.length === 0) return false;
      return SIZED.has(args[0].kind) ? truthOf(semantic, args[0]) : null;
    }
    default:
      return null;
  }
}

function anyOf(truths: readonly (boolean | null)[]): boolean | null {
  return truths.includes(true) ? true : truths.includes(null) ? null : false;
}

/** Whether a value, or a piece of an f-string, comes to at least one character. */
function printsText(node: Node): boolean | null {
  switch (node.kind) {
    case Kind.Str:
    case Kind.StringPart:
    case Kind.InterpolatedText:
      return node.value !== "";
    case Kind.FString:
      return anyOf(node.parts.map(printsText));
    case Kind.InterpolatedPart:
      return anyOf(node.elements.map(printsText));
    case Kind.Interpolation:
      if (node.isDebug) return true;
      if (node.formatSpec !== null) return null;
      return node.conversion === null ? printsText(node.expression) : null;
    default:
      return NEVER_BLANK.has(node.kind) ? true : null;
  }
}
