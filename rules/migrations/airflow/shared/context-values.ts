import { type Expression, Kind, type Parameter, projectOf, type RuleContext } from "burnish/plugin";
import { type Derivation, GET_CURRENT_CONTEXT, keyRead } from "../../../airflow/shared/context-keys.js";
import { ROLES_BY_KEY, type Role } from "./members.js";
import { callableOf, invocationsOf, isCallback, isNamedLikeContext } from "./task-functions.js";

/** `likely` goes by a name such as `context`, where nothing shows who calls the function. */
export type Certainty = "certain" | "likely" | null;

const HOOK_METHOD = /^(execute\w*|poke|pre_execute|post_execute|choose_branch|notify|render_template_fields)$/;

/** The parameter that an expression reads, if it reads one. */
export function parameterOf(value: Expression, { semantic }: RuleContext): Parameter | null {
  const node = value.kind === Kind.Name ? semantic.bindingOf(value)?.node : null;
  return node?.kind === Kind.Parameter ? node : null;
}

/** Whether a value is the context of a task. */
export function contextCertainty(value: Expression, context: RuleContext, depth = 0): Certainty {
  const { semantic } = context;
  if (value.kind === Kind.Call) {
    const isOfInstance = value.func.kind === Kind.Attribute && value.func.attr.id === "get_template_context";
    return isOfInstance || projectOf(context).standsFor(value.func, (name) => GET_CURRENT_CONTEXT.test(name))
      ? "certain"
      : null;
  }
  const parameter = parameterOf(value, context);
  if (parameter !== null) return parameterCertainty(parameter, value, context, depth);
  const origin = value.kind === Kind.Name && depth < 4 ? semantic.bindingOf(value)?.value : null;
  if (origin?.kind === Kind.Dict) return null;
  return (origin && contextCertainty(origin, context, depth + 1)) ?? (isNamedLikeContext(value) ? "likely" : null);
}

function parameterCertainty(parameter: Parameter, use: Expression, context: RuleContext, depth: number): Certainty {
  const callable = callableOf(parameter);
  if (callable === null) return null;
  const byName = isNamedLikeContext(use) ? "likely" : null;
  if (parameter.category === "var-keyword") {
    const invocations = invocationsOf(callable, context);
    return invocations.some(({ hasContext }) => hasContext) ? "certain" : byName;
  }
  if (parameter.annotation && /^airflow\..*\.Context$/.test(context.semantic.qualifiedName(parameter.annotation) ?? ""))
    return "certain";
  const position = callable.parameters?.all.indexOf(parameter) ?? 0;
  const isMethod = callable.kind === Kind.FunctionDef && callable.parent?.kind === Kind.ClassDef;
  if (
    isMethod &&
    position === 1 &&
    HOOK_METHOD.test(callable.name.id) &&
    projectOf(context).derivesFrom(callable.parent, "airflow.*")
  )
    return "certain";
  if (position === Number(isMethod) && isCallback(callable, context)) return "certain";
  if (isMethod || callable.kind === Kind.Lambda || depth >= 4) return byName;
  const passed = projectOf(context)
    .usesOf(callable)
    .flatMap(({ node: { parent }, semantic }) =>
      parent?.kind === Kind.Call && semantic === context.semantic ? (parent.arguments.args.at(position) ?? []) : [],
    );
  return passed.some((each) => contextCertainty(each, context, depth + 1) === "certain") ? "certain" : byName;
}

/** Under which of some keys of the context a value was found: by subscript, as a parameter, or through a variable. */
export function contextKeyOf(value: Expression, keys: readonly string[], context: RuleContext): string | null {
  const parameter = parameterOf(value, context);
  const callable = parameter && callableOf(parameter);
  if (parameter !== null && callable !== null) {
    const { id } = parameter.name;
    if (!keys.includes(id)) return null;
    return invocationsOf(callable, context).some(({ hasContext, keywords }) => hasContext && !keywords.has(id))
      ? id
      : null;
  }
  const origin = value.kind === Kind.Name ? context.semantic.bindingOf(value)?.value : value;
  const read = origin ? keyRead(origin) : null;
  return read !== null && keys.includes(read.key.value) && contextCertainty(read.mapping, context) !== null
    ? read.key.value
    : null;
}

export function roleOf(value: Expression, context: RuleContext): Role | null {
  return ROLES_BY_KEY.get(contextKeyOf(value, [...ROLES_BY_KEY.keys()], context) ?? "") ?? null;
}

/** What to write after the value of a derivation's key to get the removed key's value. Its dates are pendulum's. */
export function pythonSuffix({ days, filter }: Derivation, quote: string): string {
  const shift = days === 0 ? "" : `.${days < 0 ? "subtract" : "add"}(days=${Math.abs(days)})`;
  return filter === null ? shift : `${shift}.strftime(${quote}${filter === "ds" ? "%Y-%m-%d" : "%Y%m%d"}${quote})`;
}
