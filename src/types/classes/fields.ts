/** The fields of dataclasses, named tuples and typed dictionaries. */
import { isIdentifier, isKeyword } from "../../syntax/identifiers.js";
import { Kind } from "../../syntax/kind.js";
import type { AnnAssign, Call, Expression } from "../../syntax/tree.js";
import { annotationOf } from "../annotations/qualifiers.js";
import { signaturesOfValue } from "../calls/callable.js";
import { memo, type Recovery } from "../engine/memo.js";
import { quietly } from "../engine/notes.js";
import { definitionsAt } from "../flow/reaching.js";
import type { Scope } from "../flow/scope.js";
import { declarationOf } from "../infer/declarations.js";
import { peek } from "../infer/expressions.js";
import { showDefault } from "../infer/signatures.js";
import { memberOf } from "../members/lookup.js";
import { sameType } from "../model/keys.js";
import { Qualifier } from "../model/member.js";
import { substitute } from "../model/transform.js";
import { shapeOf } from "../model/tuples.js";
import { ANY, type InstanceType, isInstanceOf, stringOf, type Type, UNKNOWN } from "../model/type.js";
import type { ClassInfo } from "./class-info.js";
import { type DataclassOptions, dataclassOptions, knownNameOf } from "./decorations.js";
import { ownInstance, specialisation } from "./generics.js";
import { isTypedDict, mroOf, upcast } from "./mro.js";

export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly qualifiers: Qualifier;
  /** How its default is shown. For a key of a typed dictionary, null means that it is required. */
  readonly default: string | null;
  readonly node: AnnAssign | null;
}

export interface DataclassField extends Field {
  /** Null if `__init__` does not take it. */
  readonly parameterName: string | null;
  readonly isKeywordOnly: boolean;
}

const FIELDS: Recovery<readonly Field[]> = { initial: [] };
const DATACLASS_FIELDS: Recovery<readonly DataclassField[]> = { initial: [] };
const KEYS: Recovery<ReadonlyMap<string, Field>> = { initial: new Map() };

export function annotatedFields({ body }: ClassInfo): Field[] {
  const definitions = [...(body?.index.places.values() ?? [])].flatMap((place) => {
    const reaching =
      place.owner === null && place.declarations ? definitionsAt(place.declarations.states.current).definitions : [];
    return reaching.filter(({ node }) => node.parent?.kind === Kind.AnnAssign).slice(-1);
  });
  return definitions
    .sort((a, b) => a.time - b.time)
    .flatMap((definition) => {
      const node = definition.node.parent;
      const declared = declarationOf(definition);
      if (declared === null || node?.kind !== Kind.AnnAssign) return [];
      const type = declared.isDeclared || node.value === null ? declared.type : peek(node.value, definition.scope);
      const shown = node.value && showDefault(node.value);
      return [{ name: definition.place.key, type, qualifiers: declared.qualifiers, default: shown, node }];
    });
}

export function keywordOf(call: Call | ClassInfo["node"], name: string): Expression | null {
  return call.arguments?.keywords.find((keyword) => keyword.name?.id === name)?.value ?? null;
}

export function switchOf(call: Call | ClassInfo["node"], name: string, scope: Scope): boolean | null {
  const node = keywordOf(call, name);
  const type = node && peek(node, scope);
  return type?.kind === "literal" ? type.value === true : null;
}

function functionalField(name: string, annotation: Expression | null, scope: Scope): Field {
  const declared = annotation && quietly(() => annotationOf(annotation, scope));
  return {
    name,
    type: declared?.type ?? ANY,
    qualifiers: declared?.qualifiers ?? Qualifier.None,
    default: null,
    node: null,
  };
}

/** The names in `"a b"` or `["a", "b"]`, or null if they are not all literal. */
export function listedNames(node: Expression | undefined, scope: Scope): string[] | null {
  if (node === undefined) return null;
  const type = peek(node, scope);
  const text = stringOf(type);
  if (text !== null) return text.split(/[\s,]+/).filter((name) => name !== "");
  const shape = shapeOf(type);
  const types =
    node.kind === Kind.List ? node.elts.map((each) => peek(each, scope)) : shape?.rest === null ? shape.prefix : null;
  const names = types?.map(stringOf);
  return names?.every((name) => name !== null) ? names : null;
}

/** The pairs in `[("a", x), ("b", y)]` or `{"a": x, "b": y}`. */
export function listedPairs(node: Expression | undefined, scope: Scope): [string, Expression][] | null {
  const isSequence = (each?: Expression) => each?.kind === Kind.List || each?.kind === Kind.Tuple;
  const pairs =
    node?.kind === Kind.Dict
      ? node.keys.map((key, at) => [key, node.values[at]])
      : isSequence(node)
        ? node.elts.map((each) => (isSequence(each) && each.elts.length === 2 ? each.elts : []))
        : null;
  const named = pairs?.map(([key, value]): [string, Expression] | null => {
    const name = key ? stringOf(peek(key, scope)) : null;
    return name === null || !value ? null : [name, value];
  });
  return named?.every((pair) => pair !== null) ? named : null;
}

/** Whether `namedtuple` accepts one of the names that it is given. */
export function isFieldName(names: readonly string[], at: number): boolean {
  const name = names[at];
  return isIdentifier(name) && !isKeyword(name) && !name.startsWith("_") && names.indexOf(name) === at;
}

export function namedTupleFields(cls: ClassInfo): readonly Field[] {
  return memo(cls.cell("fields"), FIELDS, () => {
    const { node, scope } = cls;
    if (node.kind === Kind.ClassDef) return annotatedFields(cls);
    const listed = node.arguments.args[1] ?? keywordOf(node, "field_names") ?? undefined;
    if (cls.origin === "NamedTuple")
      return (listedPairs(listed, scope) ?? []).map(([name, type]) => functionalField(name, type, scope));
    const defaults = keywordOf(node, "defaults");
    const isListed = defaults?.kind === Kind.List || defaults?.kind === Kind.Tuple;
    const optional = isListed ? defaults.elts.length : defaults === null || defaults.kind === Kind.None ? 0 : Infinity;
    const renames = switchOf(node, "rename", scope) === true;
    return (listedNames(listed, scope) ?? []).map((name, at, names) => ({
      ...functionalField(renames && !isFieldName(names, at) ? `_${at}` : name, null, scope),
      default:
        at < names.length - optional
          ? null
          : isListed
            ? showDefault(defaults.elts[at - names.length + optional])
            : "...",
    }));
  });
}

function inherited<T extends Field>(cls: ClassInfo, own: (base: ClassInfo) => readonly T[]): Map<string, T> {
  const fields = new Map<string, T>();
  for (const base of mroOf(cls).toReversed()) {
    const written = base === null ? [] : own(base);
    const instance = base !== null && base !== cls && written.length > 0 ? upcast(ownInstance(cls), base) : null;
    for (const field of written) {
      fields.set(
        field.name,
        instance?.args.length ? { ...field, type: substitute(field.type, specialisation(instance)) } : field,
      );
    }
  }
  return fields;
}

export function ownTypedDictKeys(cls: ClassInfo): Field[] {
  const { node, scope } = cls;
  if (!isTypedDict(cls)) return [];
  const isTotal = switchOf(node, "total", cls.header) !== false;
  const written =
    node.kind === Kind.ClassDef
      ? annotatedFields(cls)
      : (listedPairs(node.arguments.args[1], scope) ?? []).map(([name, type]) => functionalField(name, type, scope));
  return written.map((field) => {
    const isRequired =
      field.qualifiers & Qualifier.Required || (isTotal && !(field.qualifiers & Qualifier.NotRequired));
    return { ...field, default: isRequired ? null : "..." };
  });
}

export function typedDictKeys(type: InstanceType): ReadonlyMap<string, Field> {
  const keys = memo(type.cls.cell<ReadonlyMap<string, Field>>("keys"), KEYS, () =>
    inherited(type.cls, ownTypedDictKeys),
  );
  if (type.args.length === 0) return keys;
  const values = specialisation(type);
  return new Map([...keys].map(([name, field]) => [name, { ...field, type: substitute(field.type, values) }]));
}

/** The type of the keys that a typed dictionary does not list, if it takes any. */
export function extraItems(cls: ClassInfo): Type | null {
  for (const base of mroOf(cls)) {
    if (base === null) return UNKNOWN;
    const node = keywordOf(base.node, "extra_items");
    if (node !== null) return functionalField("", node, base.header).type;
  }
  return null;
}

export function dataclassFields(cls: ClassInfo): readonly DataclassField[] {
  return memo(cls.cell("dataclass fields"), DATACLASS_FIELDS, () => [...inherited(cls, ownDataclassFields).values()]);
}

export function ownDataclassFields(cls: ClassInfo): DataclassField[] {
  const [options, body] = [dataclassOptions(cls), cls.body];
  if (options === null || body === null) return [];
  let isKeywordOnly = options.get("kw_only") === true;
  return annotatedFields(cls).flatMap((field) => {
    if (isInstanceOf(field.type, "dataclasses.KW_ONLY")) isKeywordOnly = true;
    if (isInstanceOf(field.type, "dataclasses.KW_ONLY") || field.qualifiers & Qualifier.ClassVar) return [];
    const type = storedThroughDescriptor(field.type);
    const call = field.node?.value;
    if (!call || !isFieldSpecifier(call, body, options))
      return [{ ...field, type, parameterName: field.name, isKeywordOnly }];
    const [alias, given] = [keywordOf(call, "alias"), keywordOf(call, "default") ?? call.arguments.args[0]];
    const hasFactory = keywordOf(call, "default_factory") ?? keywordOf(call, "factory");
    const isInInit = switchOf(call, "init", body) ?? defaultSwitch(call, "init", body) ?? true;
    return {
      ...field,
      type: keywordOf(call, "converter") === null ? type : UNKNOWN,
      default: given ? showDefault(given) : hasFactory ? "..." : null,
      parameterName: isInInit ? ((alias && stringOf(peek(alias, body))) ?? field.name) : null,
      isKeywordOnly: switchOf(call, "kw_only", body) ?? isKeywordOnly,
    };
  });
}

function defaultSwitch(call: Call, name: string, scope: Scope): boolean | null {
  const [first] = signaturesOfValue(peek(call.func, scope)) ?? [];
  const shown = first?.parameters.find((each) => each.name === name)?.default;
  return shown === "False" ? false : null;
}

function storedThroughDescriptor(type: Type): Type {
  const setter =
    type.kind === "instance" && !type.cls.scope.module.isStdlib
      ? memberOf(type, "__set__", { noFallback: true })
      : null;
  return (setter && signaturesOfValue(setter.type)?.[0]?.parameters[1]?.type) ?? type;
}

export function isFieldSpecifier(value: Expression, scope: Scope, { specifiers }: DataclassOptions): value is Call {
  if (value.kind !== Kind.Call) return false;
  const callee = peek(value.func, scope);
  return knownNameOf(callee) === "dataclasses.field" || specifiers.some((each) => sameType(each, callee));
}
