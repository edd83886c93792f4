/** What the decorators and keywords of a class say about it. */
import { Kind } from "../../syntax/kind.js";
import { withoutCall } from "../../syntax/navigation.js";
import type { Decorator, Expression, Keyword } from "../../syntax/tree.js";
import { memo, type Recovery } from "../engine/memo.js";
import type { Scope } from "../flow/scope.js";
import { peek } from "../infer/expressions.js";
import { shapeOf } from "../model/tuples.js";
import type { Type } from "../model/type.js";
import type { ClassInfo } from "./class-info.js";
import { metaclassOf, mroOf } from "./mro.js";

/** The switches of `@dataclass`, by name. */
export interface DataclassOptions extends ReadonlyMap<string, boolean> {
  /** The functions and classes that describe a field, beside `dataclasses.field`. */
  readonly specifiers: readonly Type[];
}

const NAMES: Recovery<readonly string[]> = { initial: [] };
const OPTIONS: Recovery<DataclassOptions | null> = { initial: null };

/** The qualified name of a function or class of the standard library. */
export function knownNameOf(value: Type): string | null {
  return value.kind === "function" ? value.info.known : value.kind === "class" ? value.cls.known : null;
}

export function decoratorName({ expression }: Decorator, scope: Scope): string | null {
  return knownNameOf(peek(withoutCall(expression), scope));
}

export function isDecoratedWith(cls: ClassInfo, qualifiedName: string): boolean {
  const decorators = cls.statement?.decorators ?? [];
  if (decorators.length === 0) return false;
  const names = memo(cls.cell<readonly string[]>("decorators"), NAMES, () =>
    decorators.map((each) => decoratorName(each, cls.scope) ?? ""),
  );
  return names.includes(qualifiedName);
}

/** Null unless it is a dataclass, or something that `dataclass_transform` says is like one. */
export function dataclassOptions(cls: ClassInfo): DataclassOptions | null {
  const node = cls.statement;
  if (node === null) return null;
  return memo(cls.cell("dataclass"), OPTIONS, () => {
    for (const { expression } of node.decorators) {
      const { callee, keywords, scope } = decoratorCall(expression, cls.scope);
      if (callee.kind !== "function") continue;
      const { info } = callee;
      const defaults =
        info.known === "dataclasses.dataclass"
          ? options([], scope, null)
          : transformIn(
              info.family.flatMap((each) => each.node.decorators),
              info.scope,
            );
      if (defaults !== null) return options(keywords, scope, defaults);
    }
    if (cls.scope.module.isStdlib) return null;
    const metaclass = metaclassOf(cls);
    const sources = [...mroOf(cls).slice(1), ...(metaclass.kind === "instance" ? mroOf(metaclass.cls) : [])];
    for (const source of sources) {
      const defaults =
        source && !source.scope.module.isStdlib ? transformIn(source.statement?.decorators ?? [], source.scope) : null;
      if (defaults !== null) return options(node.arguments?.keywords ?? [], cls.header, defaults);
    }
    return null;
  });
}

/** Sees through `frozen = dataclass(frozen=True)`. */
function decoratorCall(
  expression: Expression,
  scope: Scope,
): { callee: Type; keywords: readonly Keyword[]; scope: Scope } {
  const callee = peek(withoutCall(expression), scope);
  if (expression.kind === Kind.Call) return { callee, keywords: expression.arguments.keywords, scope };
  const top = scope.module.scope;
  const bindings =
    expression.kind === Kind.Name && callee.kind !== "function" ? top.index.places.get(expression.id)?.bindings : null;
  const statement = bindings?.length === 1 ? bindings[0].node.parent : null;
  return statement?.kind === Kind.Assign && statement.value.kind === Kind.Call
    ? decoratorCall(statement.value, top)
    : { callee, keywords: [], scope };
}

function transformIn(decorators: readonly Decorator[], scope: Scope): DataclassOptions | null {
  const call = decorators.find((each) => decoratorName(each, scope) === "typing.dataclass_transform")?.expression;
  return call?.kind === Kind.Call ? options(call.arguments.keywords, scope, null) : null;
}

function options(keywords: readonly Keyword[], scope: Scope, defaults: DataclassOptions | null): DataclassOptions {
  const switches = new Map(defaults ?? []);
  let specifiers = defaults?.specifiers ?? [];
  for (const { name, value } of keywords) {
    const type = peek(value, scope);
    if (name?.id === "field_specifiers") specifiers = shapeOf(type)?.prefix ?? [];
    else if (name !== null && type.kind === "literal")
      switches.set(name.id.replace(/_default$/, ""), type.value === true);
  }
  return Object.assign(switches, { specifiers });
}
