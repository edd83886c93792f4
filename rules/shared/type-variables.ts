import {
  type ClassDef,
  type Editor,
  type Expression,
  type FunctionDef,
  findKeyword,
  Kind,
  type Name,
  type Node,
  type RuleContext,
  type SemanticModel,
  someNode,
  walk,
} from "burnish/plugin";
import { UNPOSTPONABLE } from "./modern-typing.js";

/** An old-style type variable, with what a type parameter would have to repeat of its definition. */
export interface TypeVariable {
  readonly name: Name;
  readonly stars: "" | "*" | "**";
  readonly bound: Expression | null;
  /** `AnyStr` is defined elsewhere, but its constraints are known. */
  readonly constraints: readonly Expression[] | "AnyStr";
  readonly default: Expression | null;
}

const STARS = new Map<string | null, TypeVariable["stars"]>([
  ["TypeVar", ""],
  ["TypeVarTuple", "*"],
  ["ParamSpec", "**"],
]);

export function plainVariable(name: Name): TypeVariable {
  return { name, stars: "", bound: null, constraints: [], default: null };
}

/** The type variable that a name reads, if this file defines it. */
export function definedVariable(semantic: SemanticModel, name: Name): TypeVariable | null {
  const binding = semantic.bindingOf(name);
  const value = binding?.node.parent?.kind === Kind.Assign ? binding.value : null;
  if (value?.kind === Kind.Subscript)
    return semantic.typingName(value.value) === "TypeVar" ? plainVariable(name) : null;
  if (value?.kind !== Kind.Call) return null;
  const stars = STARS.get(semantic.typingName(value.func));
  const [label, ...constraints] = value.arguments.args;
  if (stars === undefined || label?.kind !== Kind.Str) return null;
  const keyword = (key: string): Expression | null => findKeyword(value, key)?.value ?? null;
  return { name, stars, bound: keyword("bound"), constraints, default: keyword("default") };
}

/** The type variable that a name reads, if its definition is known. */
export function knownVariable(semantic: SemanticModel, name: Name): TypeVariable | null {
  if (semantic.typingName(name) !== "AnyStr") return definedVariable(semantic, name);
  const isWritable = semantic.isBuiltin("bytes", name) && semantic.isBuiltin("str", name);
  return isWritable ? { ...plainVariable(name), constraints: "AnyStr" } : null;
}

export function namesIn(expression: Expression): Name[] {
  const names: Name[] = [];
  walk(expression, (node) => {
    if (node.kind === Kind.Name) names.push(node);
  });
  return names;
}

/** The known type variables in some types, each once, in the order in which they appear. */
export function variablesIn(semantic: SemanticModel, types: readonly Expression[]): TypeVariable[] {
  const variables = new Map<string, TypeVariable>();
  for (const name of types.flatMap(namesIn)) {
    const variable = variables.has(name.id) ? null : knownVariable(semantic, name);
    if (variable !== null) variables.set(name.id, variable);
  }
  return [...variables.values()];
}

/** Defaults came with Python 3.13, and are converted only in preview. */
export function areConvertible(variables: readonly TypeVariable[], { preview, targetVersion }: RuleContext): boolean {
  return (preview && targetVersion >= 13) || variables.every((variable) => variable.default === null);
}

export function isNested(semantic: SemanticModel, definition: FunctionDef | ClassDef): boolean {
  return semantic.scopeOf(definition).kind !== "module";
}

function restriction({ bound, constraints }: TypeVariable, edit: Editor): string {
  if (bound !== null) return `: ${edit.code(bound).text}`;
  if (constraints === "AnyStr") return ": (bytes, str)";
  return constraints.length === 0 ? "" : `: (${constraints.map((each) => edit.code(each).text).join(", ")})`;
}

/** The expressions that a type parameter repeats. */
export function copiedParts({ bound, constraints, default: fallback }: TypeVariable): Expression[] {
  const limits = bound !== null ? [bound] : constraints === "AnyStr" ? [] : constraints;
  return fallback === null ? [...limits] : [...limits, fallback];
}

/** `[T: int, *Ts]`, or nothing for no variables. Declines if Python would reject the list. */
export function typeParameterList(edit: Editor, variables: readonly TypeVariable[]): string {
  const parameters = variables.map((variable, index) => {
    if (copiedParts(variable).some((part) => part.kind === Kind.Starred || hindersTypeScope(part))) edit.decline();
    const limit = restriction(variable, edit);
    const followsDefault = index > 0 && variables[index - 1].default !== null;
    if ((variable.stars !== "" && limit !== "") || (followsDefault && variable.default === null)) edit.decline();
    const fallback = variable.default === null ? "" : ` = ${edit.code(variable.default).text}`;
    return variable.stars + variable.name.id + limit + fallback;
  });
  return parameters.length === 0 ? "" : `[${parameters.join(", ")}]`;
}

/** Type parameters put bases and annotations in a scope of their own, in which some expressions do not compile. */
export function hindersTypeScope(node: Node | null): boolean {
  return node !== null && someNode(node, ({ kind }) => UNPOSTPONABLE.includes(kind));
}

/** Copying a bound or an annotation could repeat syntax that the target version lacks. */
export function isTooNew({ parsed }: RuleContext): boolean {
  return parsed.problems.some(({ stage }) => stage === "version");
}
