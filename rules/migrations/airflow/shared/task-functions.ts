import {
  type Call,
  type Expression,
  type FunctionDef,
  Kind,
  type Lambda,
  type Located,
  mayPass,
  type Node,
  type Parameter,
  projectOf,
  type RuleContext,
  type SemanticModel,
  type Str,
  withoutCall,
} from "burnish/plugin";
import { isTaskDecorator } from "../../../airflow/shared/callees.js";
import { perFile } from "../../../shared/per-file.js";
import { entriesOf, entriesOfCall, entryNamed, settled } from "./entries.js";

export type Callable = FunctionDef | Lambda;

/** One way in which a function gets its arguments. */
export interface Invocation {
  /** Whether the parameters that are left over are filled from the context. */
  readonly hasContext: boolean;
  /** How many arguments are passed by position, and which by name. */
  readonly positional: number;
  readonly keywords: ReadonlySet<string>;
  /** Whether more may be passed by position than can be seen. */
  readonly hidesPositional: boolean;
  /** The files in which keywords are put together that cannot be seen. */
  readonly hiddenKeywords: readonly SemanticModel[];
}

/** Keywords that take a function and call it with one argument, and then with whatever it asks for from the context. */
const ONE_THEN_CONTEXT = /^(execution_date_fn|response_check|response_filter)$/;
const CALLBACK = /^(on_\w+_callback|pre_execute|post_execute)$/;
const BARE: Invocation = {
  hasContext: true,
  positional: 0,
  keywords: new Set(),
  hidesPositional: false,
  hiddenKeywords: [],
};

const knownIn = perFile(() => new Map<Callable, readonly Invocation[]>());

export function callableOf(parameter: Parameter): Callable | null {
  const owner = parameter.parent?.parent;
  return owner?.kind === Kind.FunctionDef || owner?.kind === Kind.Lambda ? owner : null;
}

function usesOf(callable: Callable, context: RuleContext): Located<Expression>[] {
  const { semantic } = context;
  if (callable.kind === Kind.Lambda) return [{ semantic, node: callable }];
  if (callable.parent?.kind !== Kind.ClassDef) return projectOf(context).usesOf(callable);
  const reads = semantic.nodesOf(Kind.Attribute).filter(({ attr }) => attr.id === callable.name.id);
  return reads.map((node) => ({ semantic, node }));
}

export function isTask(callable: Callable, context: RuleContext): boolean {
  if (callable.kind === Kind.Lambda) return false;
  return callable.decorators.some(({ expression }) => {
    const decorator = withoutCall(expression);
    const isOfDag =
      decorator.kind === Kind.Attribute &&
      decorator.attr.id === "task" &&
      projectOf(context).isInstance(decorator.value, "airflow.*DAG");
    return (
      isOfDag ||
      projectOf(context).standsFor(
        decorator,
        (name) => isTaskDecorator(name) || /^airflow\.\w+\.(setup|teardown)$/.test(name),
      )
    );
  });
}

/** Whether Airflow calls it with the context as its first argument. */
export function isCallback(callable: Callable, context: RuleContext): boolean {
  return usesOf(callable, context).some(({ node }) =>
    CALLBACK.test(labelAbove(node.parent?.kind === Kind.List ? node.parent : node)),
  );
}

function labelAbove(value: Expression): string {
  const { parent } = value;
  if (parent?.kind === Kind.Keyword) return parent.name?.id ?? "";
  const key = parent?.kind === Kind.Dict ? parent.keys[parent.values.indexOf(value)] : null;
  return key?.kind === Kind.Str ? key.value : "";
}

/** Every way in which the project is seen to run a function. */
export function invocationsOf(callable: Callable, context: RuleContext): readonly Invocation[] {
  const known = knownIn(context.semantic);
  let invocations = known.get(callable);
  if (invocations === undefined) {
    const uses = usesOf(callable, context);
    if (isTask(callable, context))
      invocations = uses.length === 0 ? [BARE] : uses.map((use) => taskInvocation(use, context));
    else invocations = uses.flatMap((use) => plainInvocations(use, context));
    known.set(callable, invocations);
  }
  return invocations;
}

function passed(call: Call, semantic: SemanticModel, context: RuleContext): Invocation {
  const { all, isComplete } = entriesOfCall(call, context, semantic);
  const { args } = call.arguments;
  const keywords = new Set(all.map(({ name }) => name));
  return {
    ...BARE,
    positional: args.length,
    keywords,
    hidesPositional: args.some(({ kind }) => kind === Kind.Starred),
    hiddenKeywords: isComplete ? [] : [semantic],
  };
}

function merged(a: Invocation, b: Invocation): Invocation {
  return {
    hasContext: a.hasContext && b.hasContext,
    positional: a.positional + b.positional,
    keywords: new Set([...a.keywords, ...b.keywords]),
    hidesPositional: a.hidesPositional || b.hidesPositional,
    hiddenKeywords: [...a.hiddenKeywords, ...b.hiddenKeywords],
  };
}

function callOf(callee: Node): Call | null {
  return callee.parent?.kind === Kind.Call && callee.parent.func === callee ? callee.parent : null;
}

/** Follows `f.override(...).partial(...).expand(...)` and the like to the end. */
function taskInvocation({ node, semantic }: Located<Expression>, context: RuleContext): Invocation {
  let invocation = BARE;
  for (let at: Expression = node; ;) {
    const direct = callOf(at);
    if (direct !== null) return merged(invocation, passed(direct, semantic, context));
    const method = at.parent?.kind === Kind.Attribute ? at.parent : null;
    const call: Call | null = method && callOf(method);
    if (call === null || method?.attr.id === "expand_kwargs")
      return { ...invocation, hidesPositional: call === null, hiddenKeywords: [semantic] };
    if (method?.attr.id !== "override") invocation = merged(invocation, passed(call, semantic, context));
    if (method?.attr.id === "expand") return invocation;
    at = call;
  }
}

function plainInvocations({ node, semantic }: Located<Expression>, context: RuleContext): Invocation[] {
  const direct = callOf(node);
  if (direct !== null) {
    const hasContext = direct.arguments.keywords.some(({ name, value }) => name === null && isNamedLikeContext(value));
    const invocation = passed(direct, semantic, context);
    return [hasContext ? { ...invocation, hiddenKeywords: [] } : { ...invocation, hasContext }];
  }
  const holder = node.parent?.parent;
  if (holder?.kind === Kind.Call && semantic.qualifiedName(holder.func) === "functools.partial") {
    const bound = passed(holder, semantic, context);
    return plainInvocations({ node: holder, semantic }, context).map((later) =>
      merged({ ...bound, positional: bound.positional - 1 }, later),
    );
  }
  const label = labelAbove(node.parent?.kind === Kind.List ? node.parent : node);
  if (ONE_THEN_CONTEXT.test(label)) return [{ ...BARE, positional: 1 }];
  if (label === "python_callable" && holder?.parent?.kind === Kind.Call)
    return [operatorInvocation(holder.parent, semantic, context)];
  const isOwnBusiness = CALLBACK.test(label) || node.kind === Kind.Str || node.parent?.kind === Kind.Attribute;
  return isOwnBusiness ? [] : indirectInvocations(node, semantic, context);
}

/** A function that is handed around may end up wherever an operator is given one that cannot be named. */
function indirectInvocations(node: Expression, semantic: SemanticModel, context: RuleContext): Invocation[] {
  const call = node.parent?.kind === Kind.Keyword ? node.parent.parent?.parent : node.parent?.parent;
  if (call?.kind === Kind.Call && projectOf(context, semantic).standsFor(call.func, isTaskDecorator))
    return [{ ...BARE, hidesPositional: true }];
  const receiver =
    call?.kind === Kind.Call ? projectOf(context, semantic).definitionOf(call.func)?.semantic : undefined;
  return [...new Set([semantic, receiver ?? semantic])].flatMap((model) =>
    model.nodesOf(Kind.Keyword).flatMap(({ name, value, parent }) => {
      if (name?.id !== "python_callable" || value.kind === Kind.Lambda || parent?.parent?.kind !== Kind.Call) return [];
      if (namesFunction(value, model, context)) return [];
      const invocation = operatorInvocation(parent.parent, model, context);
      return invocation.hiddenKeywords.length > 0 ? { ...invocation, hiddenKeywords: [model, semantic] } : invocation;
    }),
  );
}

function namesFunction(value: Expression, semantic: SemanticModel, context: RuleContext): boolean {
  if (semantic.qualifiedName(withoutCall(value)) !== null) return true;
  if (value.kind === Kind.Name) return semantic.bindingOf(value)?.kind === "function";
  return value.kind === Kind.Attribute && projectOf(context, semantic).definitionOf(value) !== null;
}

function operatorInvocation(operator: Call, semantic: SemanticModel, context: RuleContext): Invocation {
  const expansion = operator.parent?.kind === Kind.Attribute ? callOf(operator.parent) : null;
  const isMapped = (name: string) => expansion !== null && mayPass(expansion, name);
  const given = entriesOfCall(operator, context, semantic);
  const [args, kwargs] = [entryNamed(given, "op_args"), entryNamed(given, "op_kwargs")];
  const list = args && settled(args.value, context, args.semantic);
  const items = list?.kind === Kind.List || list?.kind === Kind.Tuple ? list.elts : null;
  const named = kwargs ? entriesOf(kwargs.value, context, kwargs.semantic) : { all: [], isComplete: true };
  return {
    hasContext: true,
    positional: items?.length ?? 0,
    keywords: new Set(named.all.map(({ name }) => name)),
    hidesPositional: isMapped("op_args") || (list !== undefined && items === null),
    hiddenKeywords: isMapped("op_kwargs") || !named.isComplete || !given.isComplete ? [semantic] : [],
  };
}

export function isNamedLikeContext(value: Expression): boolean {
  return value.kind === Kind.Name && /^_*(kwargs|ctx|(\w+_)?context)$/.test(value.id);
}

/** Where a parameter gets its value. `both` also stands for what cannot be told. */
export type Supplier = "context" | "probably context" | "caller" | "both";

export function supplierOf(name: string, position: number | null, invocations: readonly Invocation[]): Supplier {
  const isPassed = ({ positional, keywords }: Invocation) =>
    keywords.has(name) || (position !== null && position < positional);
  const open = invocations.filter((each) => each.hasContext && !isPassed(each));
  if (open.length === 0) return "caller";
  if (invocations.some(isPassed) || (position !== null && open.some(({ hidesPositional }) => hidesPositional)))
    return "both";
  const hidden = open.flatMap(({ hiddenKeywords }) => hiddenKeywords);
  if (hidden.length === 0) return "context";
  return hidden.some((semantic) => passesSomewhere(name, semantic)) ? "both" : "probably context";
}

function passesSomewhere(name: string, semantic: SemanticModel): boolean {
  const isKey = ({ value, parent }: Str) =>
    value === name && (parent?.kind === Kind.Dict || (parent?.kind === Kind.Subscript && parent.ctx === "store"));
  return (
    semantic.nodesOf(Kind.Str).some(isKey) || semantic.nodesOf(Kind.Keyword).some((each) => each.name?.id === name)
  );
}
