import { Kind } from "../syntax/kind.js";
import { withoutSubscript } from "../syntax/navigation.js";
import type { BinOp, Call, ClassDef, Expression } from "../syntax/tree.js";
import type { Binding } from "./binding.js";
import { KNOWN_CLASSES, METHOD_CLASSES, RETURNED_CLASSES, TYPING_ALIASES } from "./known-classes.js";
import type { SemanticModel } from "./model.js";
import { type TypeInfo, UNKNOWN_TYPE, type Verdict } from "./type-info.js";

/** An instance of a class. A class of this file has no `name`. */
interface Instance {
  readonly name: string | null;
  readonly bases: readonly string[];
  /** False if it may be an instance of a subclass, as with anything known from an annotation. */
  readonly isExact: boolean;
}

/** A value is one of these. Null is "could be anything". */
type Union = readonly Instance[] | null;

/** Bounds the work for one question, which also ends cycles such as `x = x + 1`. */
const STEP_LIMIT = 64;
const NUMBERS = ["builtins.bool", "builtins.int", "builtins.float", "builtins.complex"];
const SEQUENCES = ["builtins.str", "builtins.bytes", "builtins.list", "builtins.tuple"];
const PLAIN_BASES = new Set(["builtins.object", "typing.Generic", "abc.ABC"]);

const DISPLAY_CLASSES = new Map<Kind, string>([
  [Kind.Str, "builtins.str"],
  [Kind.FString, "builtins.str"],
  [Kind.Bytes, "builtins.bytes"],
  [Kind.TString, "string.templatelib.Template"],
  [Kind.BooleanLiteral, "builtins.bool"],
  [Kind.None, "types.NoneType"],
  [Kind.Ellipsis, "types.EllipsisType"],
  [Kind.List, "builtins.list"],
  [Kind.ListComp, "builtins.list"],
  [Kind.Tuple, "builtins.tuple"],
  [Kind.SetDisplay, "builtins.set"],
  [Kind.SetComp, "builtins.set"],
  [Kind.Dict, "builtins.dict"],
  [Kind.DictComp, "builtins.dict"],
  [Kind.GeneratorExp, "types.GeneratorType"],
  [Kind.Lambda, "types.FunctionType"],
]);

/** What the file alone proves about a value: from literals, operators, constructors, annotations and assignments. */
export function localTypeOf(semantic: SemanticModel, expression: Expression): TypeInfo {
  const union = new LocalInference(semantic).ofValue(expression);
  if (union === null || union.length === 0) return UNKNOWN_TYPE;
  return {
    isInstance: (...names) => agreed(union.map((each) => isInstance(each, names))),
    isExactly: (...names) => agreed(union.map((each) => isExactly(each, names))),
    actsAs: UNKNOWN_TYPE.actsAs,
  };
}

function agreed(verdicts: readonly Verdict[]): Verdict {
  return verdicts.every((verdict) => verdict === verdicts[0]) ? verdicts[0] : "unknown";
}

function isInstance(value: Instance, names: readonly string[]): Verdict {
  if (names.some((name) => name === value.name || value.bases.includes(name))) return "yes";
  // A subclass could add any base, except that it cannot derive from two of the known classes.
  const hasKnownClass = value.name !== null || value.bases.length > 0;
  const isRuledOut = (name: string): boolean => {
    const bases = KNOWN_CLASSES.get(name);
    return bases !== undefined && (value.isExact || (hasKnownClass && !bases.includes(value.name ?? value.bases[0])));
  };
  return names.every(isRuledOut) ? "no" : "unknown";
}

function isExactly(value: Instance, names: readonly string[]): Verdict {
  if (value.name === null) return names.every((name) => KNOWN_CLASSES.has(name)) ? "no" : "unknown";
  if (value.isExact) return names.includes(value.name) ? "yes" : "no";
  return isInstance(value, names) === "no" ? "no" : "unknown";
}

function instanceOf(name: string | null | undefined, isExact = true): Union {
  const bases = KNOWN_CLASSES.get(name ?? "");
  return name && bases ? [{ name, bases, isExact: isExact || name === "builtins.bool" }] : null;
}

function unionOf(members: readonly Union[]): Union {
  return members.every((member) => member !== null) ? members.flat() : null;
}

/** The one class that all members are of. */
function soleClass(union: Union): string | null {
  return union?.every((each) => each.name === union[0].name) ? (union.at(0)?.name ?? null) : null;
}

class LocalInference {
  private steps = 0;

  constructor(private readonly semantic: SemanticModel) {}

  ofValue(node: Expression): Union {
    if (++this.steps > STEP_LIMIT) return null;
    switch (node.kind) {
      case Kind.NumberLiteral:
        return instanceOf(`builtins.${node.type}`);
      case Kind.Name:
        return this.ofVariable(this.semantic.bindingOf(node));
      case Kind.Call:
        return this.ofCall(node);
      case Kind.BinOp:
        return this.ofArithmetic(node);
      case Kind.NamedExpr:
        return this.ofValue(node.value);
      case Kind.IfExp:
        return unionOf([this.ofValue(node.body), this.ofValue(node.orelse)]);
      case Kind.BoolOp:
        return unionOf(node.values.map((value) => this.ofValue(value)));
      case Kind.UnaryOp: {
        if (node.op === "not") return instanceOf("builtins.bool");
        const rank = NUMBERS.indexOf(soleClass(this.ofValue(node.operand)) ?? "");
        return rank < 0 ? null : instanceOf(NUMBERS[Math.max(rank, 1)]);
      }
      case Kind.Compare: {
        // Any class may make `==` or `<` return what it likes.
        const isFixed = node.ops.every((op) => op.startsWith("is") || op.endsWith("in"));
        const isKnown = (each: Expression): boolean => this.ofValue(each)?.every(({ name }) => name !== null) ?? false;
        return isFixed || [node.left, ...node.comparators].every(isKnown) ? instanceOf("builtins.bool") : null;
      }
      case Kind.Subscript: {
        const owner = soleClass(this.ofValue(node.value)) ?? "";
        const keepsClass = node.slice.kind === Kind.Slice ? SEQUENCES.includes(owner) : owner === "builtins.str";
        return keepsClass ? instanceOf(owner) : null;
      }
      default:
        return instanceOf(DISPLAY_CLASSES.get(node.kind));
    }
  }

  /** Whatever any binding of the variable could have given it, unless an annotation covers them all. */
  private ofVariable(binding: Binding | null): Union {
    if (binding === null || binding.kind === "builtin" || binding.declaredAs !== null) return null;
    let count = 0;
    for (let each = binding.scope.get(binding.name); each !== null; each = each.shadowed) {
      if (++count > STEP_LIMIT) return null;
    }
    const all = binding.scope.bindingsOfVariable(binding.name).filter((each) => each.kind !== "deletion");
    const declared = all.filter((each) => each.annotation !== null).map((each) => this.ofBinding(each));
    const isLeftOut = (each: Binding): boolean => each.annotation === null && each.kind === "parameter";
    if (declared.length > 0 && !all.some(isLeftOut)) return unionOf(declared);
    return unionOf(all.map((each) => this.ofBinding(each)));
  }

  private ofBinding(binding: Binding): Union {
    const { node, annotation, value } = binding;
    if (node.kind === Kind.Parameter && node.category === "var-positional") return instanceOf("builtins.tuple");
    if (node.kind === Kind.Parameter && node.category === "var-keyword") return instanceOf("builtins.dict");
    if (node.kind === Kind.FunctionDef) return node.decorators.length === 0 ? instanceOf("types.FunctionType") : null;
    if (node.parent?.kind === Kind.Starred) return instanceOf("builtins.list");
    if (annotation !== null && this.semantic.typingName(annotation) !== "Final") return this.ofAnnotation(annotation);
    return value === null ? null : this.ofValue(value);
  }

  private ofAnnotation(node: Expression): Union {
    if (++this.steps > STEP_LIMIT) return null;
    const { semantic } = this;
    if (node.kind === Kind.None) return instanceOf("types.NoneType");
    if (node.kind === Kind.BinOp && node.op === "|")
      return unionOf([this.ofAnnotation(node.left), this.ofAnnotation(node.right)]);
    if (node.kind === Kind.Str) {
      const inner = semantic.annotationIn(node);
      return inner ? this.ofAnnotation(inner) : null;
    }
    const head = withoutSubscript(node);
    const form = semantic.typingName(head);
    if (form === null) {
      const name = semantic.qualifiedName(head);
      // An `int` is accepted wherever a `float` is declared.
      const promoted = NUMBERS.slice(1, NUMBERS.indexOf(name ?? "") + 1);
      if (promoted.length > 1) return unionOf(promoted.map((each) => instanceOf(each, false)));
      return name === null ? this.ofLocalClass(head, false) : instanceOf(name, false);
    }
    if (node.kind !== Kind.Subscript || TYPING_ALIASES.has(form)) return instanceOf(TYPING_ALIASES.get(form), false);
    const items = node.slice.kind === Kind.Tuple ? node.slice.elts : [node.slice];
    if (form === "Union") return unionOf(items.map((item) => this.ofAnnotation(item)));
    if (form === "Literal") return unionOf(items.map((item) => this.ofValue(item)));
    if (form === "Optional") return unionOf([this.ofAnnotation(node.slice), instanceOf("types.NoneType")]);
    const isWrapper = form === "Annotated" || form === "Final" || form === "ClassVar";
    return isWrapper && items.length > 0 ? this.ofAnnotation(items[0]) : null;
  }

  private ofCall({ func }: Call): Union {
    const callee = this.semantic.qualifiedName(func);
    if (callee === "builtins.open" || callee === "io.open") return instanceOf("io.IOBase", false);
    if (callee !== null) return instanceOf(RETURNED_CLASSES.get(callee) ?? callee, !callee.startsWith("pathlib."));
    if (func.kind === Kind.Attribute) {
      return instanceOf(METHOD_CLASSES.get(`${soleClass(this.ofValue(func.value))}.${func.attr.id}`));
    }
    const definition = this.semantic.onlyBindingOf(func)?.node;
    if (definition?.kind !== Kind.FunctionDef) return this.ofLocalClass(func, true);
    const isPlain = !definition.isAsync && definition.decorators.length === 0;
    return isPlain && definition.returns !== null ? this.ofAnnotation(definition.returns) : null;
  }

  /** An instance of a class of this file, if all its bases are in sight. */
  private ofLocalClass(name: Expression, isExact: boolean): Union {
    const { semantic } = this;
    const definitionOf = (node: Expression): ClassDef | null => {
      const definition = semantic.onlyBindingOf(node)?.node;
      return definition?.kind === Kind.ClassDef ? definition : null;
    };
    const definition = definitionOf(name);
    if (definition === null || semantic.scopeInside(definition).latest.has("__new__")) return null;
    const bases: string[] = [];
    for (const base of semantic.allBases(definition)) {
      const qualified = semantic.qualifiedName(base) ?? "";
      const inherited = KNOWN_CLASSES.get(qualified);
      if (inherited !== undefined) bases.push(qualified, ...inherited);
      else if (!PLAIN_BASES.has(qualified) && definitionOf(base) === null) return null;
    }
    return [{ name: null, bases, isExact }];
  }

  private ofArithmetic({ left, op, right }: BinOp): Union {
    const a = soleClass(this.ofValue(left)) ?? "";
    if (op === "%" && (a === "builtins.str" || a === "builtins.bytes")) return instanceOf(a);
    if (op === "/" && a.startsWith("pathlib.")) return instanceOf(a, false);
    const b = soleClass(this.ofValue(right)) ?? "";
    const ranks = [NUMBERS.indexOf(a), NUMBERS.indexOf(b)];
    if (ranks[0] >= 0 && ranks[1] >= 0) {
      const rank = Math.max(...ranks);
      if (op === "**" && right.kind !== Kind.NumberLiteral) return null;
      if (op === "&" || op === "|" || op === "^") return rank <= 1 ? instanceOf(NUMBERS[rank]) : null;
      return op === "@" ? null : instanceOf(NUMBERS[Math.max(rank, op === "/" ? 2 : 1)]);
    }
    if (op === "+") return a === b && SEQUENCES.includes(a) ? instanceOf(a) : null;
    if (op === "*" && a === "builtins.int") return SEQUENCES.includes(b) ? instanceOf(b) : null;
    if (op === "*" && b === "builtins.int") return SEQUENCES.includes(a) ? instanceOf(a) : null;
    const isSetOperation = a === "builtins.set" && (op === "|" || op === "&" || op === "-" || op === "^");
    return a === b && (isSetOperation || (a === "builtins.dict" && op === "|")) ? instanceOf(a) : null;
  }
}
