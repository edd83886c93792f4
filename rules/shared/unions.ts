import { ancestorOf, type Expression, Kind, type Node, type SemanticModel, type Subscript } from "burnish/plugin";

/** What stands between a subscript's brackets, split at its commas. */
export function subscriptItems({ slice }: Subscript): readonly Expression[] {
  return slice.kind === Kind.Tuple ? slice.elts : [slice];
}

export function isPipe(node: Node | null): boolean {
  return node?.kind === Kind.BinOp && node.op === "|";
}

/** The operands of `a | b | c` in order, however they are bracketed. Anything else is its own only member. */
export function pipeMembers(expression: Expression): Expression[] {
  const found: Expression[] = [];
  const pending = [expression];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.kind === Kind.BinOp && node.op === "|") pending.push(node.right, node.left);
    else found.push(node);
  }
  return found;
}

/** Like `pipeMembers`, but also looks into `Union[...]`, at any depth. */
export function unionMembers(semantic: SemanticModel, expression: Expression): Expression[] {
  return pipeMembers(expression).flatMap((member) =>
    member.kind === Kind.Subscript && semantic.typingName(member.value) === "Union"
      ? subscriptItems(member).flatMap((item) => unionMembers(semantic, item))
      : [member],
  );
}

/** The whole chain of `|` that an expression is an operand of, or else the expression itself. */
export function outermostPipe(expression: Expression): Expression {
  let top = expression;
  while (top.parent?.kind === Kind.BinOp && top.parent.op === "|") top = top.parent;
  return top;
}

/** Whether a running program can get at the type written here, if only through `typing.get_type_hints`. */
export function isIntrospectable(semantic: SemanticModel, at: Node): boolean {
  if (semantic.file.isStub || semantic.isInTypeCheckingBlock(at)) return false;
  const isVariable = semantic.isInAnnotation(at) && ancestorOf(at, Kind.AnnAssign) !== null;
  return !(isVariable && semantic.scopeOf(at).kind === "function");
}

function members(module: string, names: string): string[] {
  return names.split(" ").map((name) => `${module}.${name}`);
}

/** Functions that are often taken for classes. */
const FUNCTIONS = new Set([
  ...members("builtins", "all any bin callable chr compile dir format hash id input iter len max min next open sum"),
  ...members("multiprocessing", "Array Barrier Condition Event JoinableQueue Lock Manager Pipe Pool Queue RLock"),
  ...members("multiprocessing", "BoundedSemaphore Semaphore SimpleQueue Value"),
  ...members("tempfile", "NamedTemporaryFile TemporaryFile"),
  ...members("csv", "reader writer"),
  ...members("typing", "NamedTuple TypedDict"),
  "collections.namedtuple",
  "dataclasses.dataclass",
  "numpy.array",
  "threading.RLock",
  "torch.tensor",
]);

/** Whether the file shows that an expression is no type at run time, though `Union[...]` may take it for one. */
function lacksPipe(semantic: SemanticModel, member: Expression, depth = 0): boolean {
  switch (member.kind) {
    case Kind.Name:
    case Kind.Attribute:
      break;
    case Kind.Subscript:
      return semantic.typingName(member.value) === "Unpack";
    case Kind.BinOp:
    case Kind.BoolOp:
    case Kind.IfExp:
    case Kind.Call:
    case Kind.None:
      return false;
    default:
      return true;
  }
  const name = semantic.qualifiedName(member);
  if (name === "threading.Lock") return semantic.targetVersion < 13;
  if (name !== null && FUNCTIONS.has(name)) return true;
  const binding = member.kind === Kind.Name ? semantic.bindingOf(member) : null;
  if (binding === null) return false;
  if (binding.node.kind === Kind.FunctionDef) return binding.node.decorators.length === 0;
  if (binding.node.kind === Kind.ClassDef) return redefinesPipe(semantic, member);
  if (binding.kind === "import" || binding.kind === "submodule-import") return true;
  return binding.value !== null && depth < 8 && lacksPipe(semantic, binding.value, depth + 1);
}

function redefinesPipe(semantic: SemanticModel, name: Expression): boolean {
  const classOf = (expression: Expression) => {
    const node = expression.kind === Kind.Name ? semantic.bindingOf(expression)?.node : undefined;
    return node?.kind === Kind.ClassDef ? node : null;
  };
  const definition = classOf(name);
  return (definition === null ? [] : [name, ...semantic.allBases(definition)]).some((each) => {
    const keyword = classOf(each)?.arguments?.keywords.find((candidate) => candidate.name?.id === "metaclass");
    const metaclass = keyword && classOf(keyword.value);
    const methods = metaclass && semantic.scopeInside(metaclass).latest;
    return methods ? methods.has("__or__") || methods.has("__ror__") : false;
  });
}

/** Whether the file shows that joining these with `|` would not give their union, if it were evaluated. */
export function pipeFails(semantic: SemanticModel, operands: readonly Expression[]): boolean {
  if (operands.length < 2) return false;
  const isNone = (operand: Expression): boolean =>
    operand.kind === Kind.None || semantic.onlyBindingOf(operand)?.value?.kind === Kind.None;
  return (isNone(operands[0]) && isNone(operands[1])) || operands.some((each) => lacksPipe(semantic, each));
}

/** Like `pipeFails`, for these operands and then `None`. */
export function pipeWithNoneFails(semantic: SemanticModel, operands: readonly Expression[]): boolean {
  return pipeFails(semantic, operands.length === 1 ? [operands[0], operands[0]] : operands);
}
