import { Kind } from "../../syntax/kind.js";
import type { Decorator, FunctionDef } from "../../syntax/tree.js";
import { callWithTypes, reportProblems } from "../calls/call.js";
import { signaturesOfValue } from "../calls/callable.js";
import { type ClassInfo, classOfBody, knownName } from "../classes/class-info.js";
import { decoratorName } from "../classes/decorations.js";
import { derivesFromKnown } from "../classes/mro.js";
import { Cell, memo, type Recovery } from "../engine/memo.js";
import { definitionsAt } from "../flow/reaching.js";
import type { Scope } from "../flow/scope.js";
import { callable, gradualSignature, type Signature } from "../model/signature.js";
import { substituteSignature } from "../model/transform.js";
import type { FunctionType, Type } from "../model/type.js";
import { mapUnion } from "../model/union.js";
import { peek } from "./expressions.js";
import { signatureOf } from "./signatures.js";

/** The decorators that only mark a function, by the short names under which they are asked for. */
const MARKS: Readonly<Record<string, string | undefined>> = {
  "builtins.staticmethod": "staticmethod",
  "builtins.classmethod": "classmethod",
  "abc.abstractmethod": "abstractmethod",
  "abc.abstractclassmethod": "classmethod",
  "abc.abstractstaticmethod": "staticmethod",
  "typing.overload": "overload",
  "typing.final": "final",
  "typing.override": "override",
  "typing.no_type_check": "no_type_check",
  "typing.type_check_only": "type_check_only",
  "typing.dataclass_transform": "dataclass_transform",
  "typing.deprecated": "deprecated",
  "warnings.deprecated": "deprecated",
};

const NO_MARKS: Recovery<readonly (string | null)[]> = { initial: [] };
const FAMILY: Recovery<readonly FunctionInfo[]> = { initial: [] };
const SIGNATURES: Recovery<readonly Signature[]> = { initial: [gradualSignature()] };

/** A `def` statement. Making one asks nothing. */
export class FunctionInfo {
  readonly name: string;
  /** Its qualified name, if it is at the top level of a module of the standard library. */
  readonly known: string | null;
  readonly owner: ClassInfo | null;
  readonly type: FunctionType = { kind: "function", info: this, substitutions: [] };
  readonly ownSignature = new Cell<Signature>();
  private readonly marksCell = new Cell<readonly (string | null)[]>();
  private readonly familyCell = new Cell<readonly FunctionInfo[]>();
  private readonly signaturesCell = new Cell<readonly Signature[]>();

  constructor(
    readonly node: FunctionDef,
    readonly scope: Scope,
  ) {
    this.name = node.name.id;
    this.known = knownName(this.name, scope);
    this.owner = classOfBody(scope);
  }

  private get marks(): readonly (string | null)[] {
    const { decorators } = this.node;
    if (decorators.length === 0) return NO_MARKS.initial;
    return memo(this.marksCell, NO_MARKS, () =>
      decorators.map((each) => MARKS[decoratorName(each, this.scope) ?? ""] ?? null),
    );
  }

  has(mark: string): boolean {
    return this.marks.includes(mark);
  }

  /** Those that may change what it is, innermost first. */
  get wrappers(): Decorator[] {
    const { marks } = this;
    return this.node.decorators.filter((_, at) => !marks[at]).reverse();
  }

  get isClassMethod(): boolean {
    return this.has("classmethod") || this.name === "__init_subclass__" || this.name === "__class_getitem__";
  }

  get isStatic(): boolean {
    return this.has("staticmethod") || this.name === "__new__";
  }

  /** The overloads before it, and itself. */
  get family(): readonly FunctionInfo[] {
    const definition = this.scope.index.definitions.get(this.node);
    if (definition === undefined || definition.place.bindings[0] === definition) return [this];
    return memo(this.familyCell, FAMILY, () => {
      const node = definitionsAt(definition.place.states.at(definition.time)).definitions.findLast(
        ({ time }) => time < definition.time,
      )?.node;
      const previous = node?.kind === Kind.FunctionDef ? functionAt(node, this.scope) : null;
      return previous?.has("overload") ? [...previous.family, this] : [this];
    });
  }

  get overloads(): readonly FunctionInfo[] {
    return this.family.filter((each) => each.has("overload"));
  }

  get signatures(): readonly Signature[] {
    return memo(this.signaturesCell, SIGNATURES, () => {
      const { overloads } = this;
      return overloads.length === 0 ? [signatureOf(this)] : overloads.flatMap(overloadSignatures);
    });
  }
}

function overloadSignatures(info: FunctionInfo): readonly Signature[] {
  const own = [signatureOf(info)];
  return info.wrappers.length === 0 ? own : (signaturesOfValue(wrap(info, callable(own, "function"))) ?? own);
}

export function functionAt(node: FunctionDef, scope: Scope): FunctionInfo {
  return scope.single(node, "function", () => new FunctionInfo(node, scope));
}

export function signaturesOf({ info, substitutions }: FunctionType): readonly Signature[] {
  return substitutions.reduce(
    (all, values) => all.flatMap((each) => substituteSignature(each, outside(each, values))),
    info.signatures,
  );
}

/** A function's own variables are not those of the same name that a recursive call is solving. */
function outside({ variables }: Signature, values: FunctionType["substitutions"][number]): typeof values {
  return variables.length === 0
    ? values
    : (each) =>
        variables.some((own) => own.info === each.info && own.binder === each.binder) ? undefined : values(each);
}

/** What the name of a `def` is bound to, once its decorators have run. */
export function decoratedType(info: FunctionInfo): Type {
  return info.node.decorators.length === 0 || info.overloads.length > 0 ? info.type : wrap(info, info.type);
}

function wrap(info: FunctionInfo, undecorated: Type): Type {
  const style = info.isClassMethod ? "classmethod" : info.isStatic ? "plain" : "function";
  return info.wrappers.reduce((type, decorator) => {
    const result = applyDecorator(decorator, type, info.scope);
    return mapUnion(result, (each) =>
      each.kind === "callable" && info.owner !== null ? callable(each.signatures, style) : each,
    );
  }, undecorated);
}

function applyDecorator(decorator: Decorator, type: Type, scope: Scope): Type {
  const { expression } = decorator;
  const subject = expression.kind === Kind.Attribute ? peek(expression.value, scope) : null;
  if (
    subject?.kind === "property" &&
    expression.kind === Kind.Attribute &&
    /^(getter|setter|deleter)$/.test(expression.attr.id)
  ) {
    return { ...subject, key: undefined, [expression.attr.id]: type };
  }
  const callee = peek(expression, scope);
  const isProperty =
    callee.kind === "class" && callee.cls.scope.module.isStdlib && derivesFromKnown(callee.cls, "builtins.property");
  if (isProperty) return { kind: "property", cls: callee.cls, getter: type, setter: null, deleter: null };
  const result = callWithTypes(callee, [type]);
  reportProblems(result, decorator);
  return result.type;
}
