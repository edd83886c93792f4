import {
  type Call,
  type ClassDef,
  type Decorator,
  type Edit,
  type Expression,
  type FunctionDef,
  findKeyword,
  Kind,
  type Parameter,
  projectOf,
  type Reference,
  type RuleContext,
  withoutCall,
} from "burnish/plugin";
import { isTrue } from "./models.js";

/** A use of `validator` or `root_validator`. */
export interface OldValidator {
  readonly func: Expression;
  /** Null for a bare `@root_validator`. */
  readonly call: Call | null;
  readonly decorator: Decorator;
  readonly method: FunctionDef;
  readonly model: ClassDef;
}

export function isOld(context: RuleContext, func: Expression, name: "validator" | "root_validator"): boolean {
  const written =
    func.kind === Kind.Attribute
      ? func.attr.id
      : (context.semantic.qualifiedName(func) ?? (func.kind === Kind.Name ? func.id : ""));
  return (
    written.endsWith(name) &&
    projectOf(context).standsFor(func, [`pydantic.${name}`, `pydantic.class_validators.${name}`])
  );
}

export function validatorAt(decorator: Decorator): OldValidator | null {
  const { expression, parent: method } = decorator;
  if (method?.kind !== Kind.FunctionDef || method.parent?.kind !== Kind.ClassDef) return null;
  return {
    func: withoutCall(expression),
    call: expression.kind === Kind.Call ? expression : null,
    decorator,
    method,
    model: method.parent,
  };
}

export function isOn(call: Call | null, name: string): boolean {
  return call !== null && isTrue(findKeyword(call, name)?.value);
}

/** The first keyword that is not among the known ones, or whose value is not plain to see. */
export function oddKeyword(call: Call | null, known: readonly string[]): string | null {
  const odd = call?.arguments.keywords.find(
    ({ name, value }) => !known.includes(name?.id ?? "") || value.kind !== Kind.BooleanLiteral,
  );
  return odd ? `it is not plain what \`${odd.name?.id ?? "**"}\` does here` : null;
}

/** Whether another `pre=True` validator of the model has the same subject. Those now run from last to first. */
export function hasEarlyRival({ func, call, model, decorator }: OldValidator, { source }: RuleContext): boolean {
  const subjects = (each: Call | null) =>
    (each?.arguments.args ?? []).map((name) => (name.kind === Kind.Str ? name.value : "*"));
  const own = subjects(call);
  const decorators = model.body.flatMap((each) => (each.kind === Kind.FunctionDef ? each.decorators : []));
  return decorators.some((other) => {
    const { expression } = other;
    if (other === decorator || expression.kind !== Kind.Call || !isOn(expression, "pre")) return false;
    if (source.slice(expression.func) !== source.slice(func)) return false;
    return (
      own.length === 0 || own.includes("*") || subjects(expression).some((name) => name === "*" || own.includes(name))
    );
  });
}

export const EARLY_RIVAL = "validators that run before others now run from last to first, so merge or reorder them";

/** Puts `@classmethod` under the decorator, unless the method has it. */
export function addClassMethod(
  { decorator, method }: OldValidator,
  { semantic, edit, source }: RuleContext,
): Edit | null {
  if (semantic.findDecorator(method, "builtins.classmethod", "builtins.staticmethod")) return null;
  const last = method.decorators[method.decorators.length - 1];
  const isValidator = ({ expression }: Decorator) => /validator$/.test(source.slice(withoutCall(expression)));
  // Under all the validators, since each must get the class method.
  const under = method.decorators.findLast(isValidator) ?? last;
  const line = `${source.lineEnding}${edit.indentationOf(decorator)}@${edit.use("builtins.classmethod", decorator)}`;
  return edit.insert(source.lineEnd(under.end), line);
}

/** The reads of a parameter, or null if the function also assigns to it. */
export function readsOf(
  method: FunctionDef,
  { name }: Parameter,
  { semantic }: RuleContext,
): readonly Reference[] | null {
  const scope = semantic.scopeInside(method);
  return scope.bindingsOfVariable(name.id).length === 1 ? scope.referencesTo(name.id) : null;
}
