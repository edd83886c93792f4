import { Kind } from "../../syntax/kind.js";
import { recursesAs } from "../annotations/type-expressions.js";
import { boundSignatures } from "../calls/bind-self.js";
import type { ClassInfo } from "../classes/class-info.js";
import { instanceWith, variablesOf } from "../classes/generics.js";
import { varianceAt } from "../classes/variance.js";
import { signaturesOf } from "../infer/function-info.js";
import { exactClass, instanceFallback, toInstance } from "../members/meta.js";
import { valuesOf } from "./intersection.js";
import { objectType } from "./known.js";
import { isVariadic, type Parameter, paramSpecOf, type Signature } from "./signature.js";
import { elementsOf, isVariadicVariable } from "./tuples.js";
import {
  ANY,
  type FormType,
  type InstanceType,
  isInstanceOf,
  isNone,
  type LiteralType,
  type MethodType,
  stringOf,
  type TupleShape,
  type Type,
  type TypeVarType,
  UNKNOWN,
} from "./type.js";

/** A type in ty's notation. */
export function display(type: Type): string {
  if (type.alias !== undefined && recursesAs(type, type.alias)) return type.alias;
  const printer = new Printer(type.assignedTo);
  const text = printer.spell(type);
  const namesakes = printer.namesakes;
  return namesakes.size === 0 ? text : new Printer(type.assignedTo, namesakes).spell(type);
}

/** The same in backticks, for a message. */
export function quoted(type: Type): string {
  return `\`${display(type)}\``;
}

const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "\\": "\\\\", '"': '\\"' };

export function spellLiteral({ base, value }: LiteralType): string {
  if (typeof value !== "string") return value === true ? "True" : value === false ? "False" : String(value);
  const unprintable = base === "bytes" ? /[^ !#-[\]-~]/g : /["\\\p{Cc}\p{Cf}]/gu;
  const escaped = value.replace(unprintable, (c) => ESCAPES[c] ?? escapeByCode(c.codePointAt(0) ?? 0));
  return `${base === "bytes" ? "b" : ""}"${escaped}"`;
}

function escapeByCode(code: number): string {
  const [letter, width] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
  return `\\${letter}${code.toString(16).padStart(width, "0")}`;
}

/** Each kind of literal stands together, where the first of that kind does. */
function byKind(values: readonly Type[]): Type[] {
  const kinds = values.map((each) =>
    each.kind === "literal" ? each.base : each.kind === "enum-member" ? each.cls : null,
  );
  return [...new Set(kinds)].flatMap((kind) => values.filter((_, at) => kinds[at] === kind));
}

function qualifiedName({ name, node, scope }: ClassInfo): string {
  const parts = [name];
  for (let at = node.parent; at !== null; at = at.parent) {
    if (at.kind === Kind.ClassDef) parts.unshift(at.name.id);
    else if (at.kind === Kind.FunctionDef) parts.unshift(`<locals of function '${at.name.id}'>`);
  }
  return [scope.module.name ?? [], parts].flat().join(".");
}

class Printer {
  private readonly classes = new Map<string, ClassInfo>();
  /** The names that have stood for more than one class so far. */
  readonly namesakes = new Set<string>();
  /** The type variables of the signatures being printed, which need not say what binds them. */
  private inScope: readonly TypeVarType[] = [];
  private depth = 0;

  constructor(
    private readonly alias?: string,
    private readonly qualified?: ReadonlySet<string>,
  ) {}

  private className(cls: ClassInfo): string {
    if (this.classes.get(cls.name)?.is(cls) === false) this.namesakes.add(cls.name);
    this.classes.set(cls.name, cls);
    return this.qualified?.has(cls.name) ? qualifiedName(cls) : cls.name;
  }

  spell(type: Type): string {
    switch (type.kind) {
      case "dynamic":
        return type.name === "Pending" ? "Divergent" : type.name === "Unsolved" ? "Unknown" : type.name;
      case "never":
        return "Never";
      case "literal-string":
        return "LiteralString";
      case "truthy":
        return "AlwaysTruthy";
      case "falsy":
        return "AlwaysFalsy";
      case "literal":
      case "enum-member":
        if (type.kind === "enum-member" && valuesOf(instanceFallback(type))?.length === 1) return type.cls.name;
        return `Literal[${this.value(type)}]`;
      case "instance":
        if (isInstanceOf(type, "builtins.float") || isInstanceOf(type, "builtins.complex")) return `${type.cls.name}*`;
        if (type.partial !== undefined) return `partial[${this.nested(type.partial.rest)}]`;
        if (type.cls.known?.endsWith("._NoDefaultType")) return "NoDefault";
        return isNone(type) ? "None" : this.instance(type);
      case "class":
        if (type.cls.origin === "NewType") return `<NewType pseudo-class '${type.cls.name}'>`;
        return `<class '${type.instance === null ? this.className(type.cls) : this.instance(type.instance)}'>`;
      case "subclass":
        return `type[${this.nested(type.of).replace(/\*$/, "")}]`;
      case "function":
        return this.overloads(signaturesOf(type), `def ${type.info.name}`);
      case "method":
        return this.method(type);
      case "callable":
        if (type.style === "parameters")
          return type.signatures.length === 1
            ? this.parameters(type.signatures[0])
            : this.overloads(type.signatures, "");
        return this.overloads(type.signatures, "");
      case "module":
        return `<module '${type.module.name}'>`;
      case "union":
        return this.union(type.members);
      case "intersection":
        return [
          ...type.positive.map((each) => this.operand(each)),
          ...type.negative.map((each) => `~${this.excluded(each)}`),
        ].join(" & ");
      case "typevar":
        return this.variable(type);
      case "special":
        return `<special-form 'typing.${type.name}'>`;
      case "form":
        return this.form(type);
      case "super":
        return `<super: ${this.superPart(type.pivot)}, ${this.superPart(type.owner)}>`;
      case "guard":
        return `${type.form}[${this.nested(type.type)}${type.place === undefined ? "" : ` @ ${type.place}`}]`;
      case "has-attribute":
        return `<Protocol with members '${type.name}'>`;
      default:
        return this.spell(instanceFallback(type));
    }
  }

  private nested(type: Type): string {
    if (type.alias !== undefined) return type.alias;
    if (this.depth > 24) return "...";
    this.depth++;
    const text = this.spell(type);
    this.depth--;
    return text;
  }

  private superPart(type: Type): string {
    if (type.kind === "subclass" && type.of.kind === "instance") return this.nested(exactClass(type.of));
    return this.nested(
      type.kind === "literal" || type.kind === "function" || type.kind === "module" ? instanceFallback(type) : type,
    );
  }

  private list(types: readonly Type[]): string {
    return types.map((type) => this.nested(type)).join(", ");
  }

  private operand(type: Type): string {
    const isLoose =
      type.kind === "function" ||
      type.kind === "method" ||
      (type.kind === "callable" && type.signatures.length === 1) ||
      (type.kind === "intersection" && type.positive.length + type.negative.length > 1);
    if (type.alias !== undefined && (this.depth > 0 || type.kind === "dynamic")) return type.alias;
    const text = this.spell(type);
    return isLoose && !text.startsWith("Overload[") ? `(${text})` : text;
  }

  /** A failed `isinstance` rules out a generic class with any type arguments. */
  private excluded(type: Type): string {
    if (type.kind === "callable" && type.signatures[0].isGradual) return "Top[(...) -> object]";
    if (type.kind === "subclass" && type.of.kind === "instance" && type.of.args.includes(UNKNOWN))
      return `Top[${this.spell(type)}]`;
    if (type.kind !== "instance" || !type.args.includes(UNKNOWN)) return this.operand(type);
    const isCovariant = type.args.map((_, at) => varianceAt(type.cls, at) === "covariant");
    const widest = this.spell(
      instanceWith(
        type.cls,
        type.args.map((arg, at) => (isCovariant[at] ? objectType() : arg)),
      ),
    );
    return isCovariant.includes(false) ? `Top[${widest}]` : widest;
  }

  /** The methods of functions and strings are built in, and shown as such. */
  private method(type: MethodType): string {
    const { self, func } = type;
    const { name } = func.info;
    const subject = self.kind === "property" ? self.getter : self;
    if (subject?.kind === "function" && /^__(get|set|delete)__$/.test(name))
      return `<method-wrapper '${name}' of ${self.kind} '${subject.info.name}'>`;
    if (name === "__get__" && self.kind === "method")
      return `<method-wrapper '__get__' of method '${self.func.info.name}'>`;
    if (name === "startswith" && stringOf(self) !== null)
      return `<method-wrapper '${name}' of string '${stringOf(self)}'>`;
    return this.overloads(
      boundSignatures(type),
      `bound method ${self.kind === "callable" ? "object" : this.operand(self)}.${name}`,
    );
  }

  private value(type: Type): string {
    return type.kind === "literal"
      ? spellLiteral(type)
      : type.kind === "enum-member"
        ? `${type.cls.name}.${type.name}`
        : "";
  }

  private instance({ cls, args, tuple }: InstanceType): string {
    if (tuple !== null) return `tuple[${this.tuple(tuple)}]`;
    const spread = args.flatMap((arg, at) => {
      const isPack = arg.kind === "instance" && arg.tuple !== null && isVariadicVariable(variablesOf(cls)[at]);
      if (isPack && arg.tuple && args.length > 1 && elementsOf(arg.tuple).length === 0) return [];
      return isPack && arg.tuple ? this.pack(arg.tuple) : this.nested(arg);
    });
    return args.length === 0 ? this.className(cls) : `${this.className(cls)}[${spread.join(", ")}]`;
  }

  private pack(shape: TupleShape): string {
    const isHomogeneous =
      shape.rest !== null && !isVariadicVariable(shape.rest) && shape.prefix.length + shape.suffix.length === 0;
    return isHomogeneous ? `*tuple[${this.tuple(shape)}]` : this.tuple(shape);
  }

  private tuple({ prefix, rest, suffix }: TupleShape): string {
    if (rest === null) return prefix.length === 0 ? "()" : this.list(prefix);
    const repeated = `${this.nested(rest)}, ...`;
    if (!isVariadicVariable(rest) && prefix.length + suffix.length === 0) return repeated;
    const middle = isVariadicVariable(rest) ? `*${this.nested(rest)}` : `*tuple[${repeated}]`;
    return [this.list(prefix), middle, this.list(suffix)].filter((part) => part !== "").join(", ");
  }

  /** Literals, classes under `type[]` and the kinds of number are each gathered where the first of them stands. */
  private union(members: readonly Type[]): string {
    const has = (name: string) => members.some((member) => isInstanceOf(member, `builtins.${name}`));
    const tower = !(has("int") && has("float")) ? [] : has("complex") ? ["int", "float", "complex"] : ["int", "float"];
    const groups = new Map<string | Type, Type[]>();
    for (const member of members) {
      const isNumber = tower.some((name) => isInstanceOf(member, `builtins.${name}`));
      const isValue = member.kind === "literal" || member.kind === "enum-member";
      const key = isNumber ? "number" : isValue ? "value" : member.kind === "subclass" ? "type" : member;
      const group = groups.get(key) ?? [];
      group.push(member);
      groups.set(key, group);
    }
    const spellGroup = ([key, group]: [string | Type, Type[]]): string => {
      if (key === "number") return tower[tower.length - 1];
      if (key === "value")
        return `Literal[${byKind(group)
          .map((each) => this.value(each))
          .join(", ")}]`;
      if (key !== "type") return this.operand(group[0]);
      return `type[${this.union(group.map((each) => (each.kind === "subclass" ? each.of : each)))}]`;
    };
    return [...groups].map(spellGroup).join(" | ");
  }

  private variable({ info, binder, part }: TypeVarType): string {
    const isLocal = this.inScope.some((each) => each.info === info && each.binder === binder);
    const isNamed =
      binder?.kind === Kind.FunctionDef || binder?.kind === Kind.ClassDef || binder?.kind === Kind.TypeAlias;
    const owner = isLocal ? undefined : isNamed ? binder.name.id : this.alias;
    return `${info.name}${owner === undefined ? "" : `@${owner}`}${part === null ? "" : `.${part}`}`;
  }

  private form({ style, meaning }: FormType): string {
    const text = this.nested(meaning);
    if (style === "type" && meaning.kind === "class")
      return `<special-form 'type[${this.nested(toInstance(meaning) ?? meaning)}]'>`;
    if (style === "union" && meaning === UNKNOWN) return "<types.UnionType special-form>";
    if (style === "union") return `<types.UnionType special-form '${text}'>`;
    if (style === "Callable") return `<Callable special-form '${text}'>`;
    if (style === "Annotated") return `<special-form 'typing.Annotated[${text}, <metadata>]'>`;
    if (style === "Generic" || style === "Protocol") return `<special-form 'typing.${style}${text.slice(5)}'>`;
    return meaning.alias === undefined ? `<special-form '${text}'>` : `<type alias '${text}'>`;
  }

  private overloads(signatures: readonly Signature[], head: string): string {
    if (signatures.length === 1) return head + this.signature(signatures[0]);
    return `Overload[${signatures.map((each) => this.signature(each)).join(", ")}]`;
  }

  private signature(signature: Signature): string {
    const { returns } = signature;
    const outer = this.inScope;
    this.inScope = [...outer, ...signature.variables];
    const text = `${this.parameters(signature)} -> ${returns.kind === "callable" && returns.alias === undefined ? this.operand(returns) : this.nested(returns)}`;
    this.inScope = outer;
    const shown = signature.variables.filter(({ info }) => info.flavour !== "Self" || /\bSelf\b/.test(text));
    const names = shown.map(
      ({ info }) => ({ ParamSpec: "**", TypeVarTuple: "*", TypeVar: "", Self: "" })[info.flavour] + info.name,
    );
    return (names.length > 0 ? `[${names.join(", ")}]` : "") + text;
  }

  private parameters(signature: Signature): string {
    const listed = signature.parameters;
    const spec = paramSpecOf(signature);
    const takesAnything = listed.every((each) => isVariadic(each) && (each.type === ANY || !each.isAnnotated));
    if (listed.length === 2 && (spec !== null || signature.isGradual || takesAnything))
      return spec === null ? "(...)" : `(**${this.variable(spec)})`;
    const parts = listed.flatMap((each, at) => {
      const startsKeywords =
        each.category === "keyword-only" && !/keyword-only|var-pos/.test(listed[at - 1]?.category ?? "");
      const endsPositional = each.category === "positional-only" && listed[at + 1]?.category !== "positional-only";
      return [...(startsKeywords ? ["*"] : []), this.parameter(each), ...(endsPositional ? ["/"] : [])];
    });
    return `(${parts.join(", ")})`;
  }

  private parameter({ name, category, type, isAnnotated, isUnpacked, default: shown }: Parameter): string {
    const shape = isUnpacked && type.kind === "instance" ? type.tuple : null;
    const annotation = shape === null ? this.nested(type) : this.pack(shape);
    if (name === null) return category === "var-positional" && !shape ? `*tuple[${annotation}, ...]` : annotation;
    const stars = category === "var-positional" ? "*" : category === "var-keyword" ? "**" : "";
    if (!isAnnotated) return `${stars}${name}${shown === null ? "" : `=${shown}`}`;
    return `${stars}${name}: ${annotation}${shown === null ? "" : ` = ${shown}`}`;
  }
}
