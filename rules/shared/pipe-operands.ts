import {
  ancestorOf,
  type Binding,
  type Call,
  type ClassDef,
  contains,
  type Expression,
  findKeyword,
  Kind,
  type Name,
  type Node,
  type SemanticModel,
  someNode,
} from "burnish/plugin";
import { originsOf } from "./origins.js";

function members(module: string, names: string): string[] {
  return names.split(" ").map((name) => `${module}.${name}`);
}

/** Functions and other objects that are often taken for classes. */
const NOT_CLASSES = new Set([
  ...members("builtins", "all any bin callable chr compile dir format hash id input iter len max min next open sum"),
  ...members("builtins", "Ellipsis NotImplemented"),
  ...members("multiprocessing", "Array Barrier Condition Event JoinableQueue Lock Manager Pipe Pool Queue RLock"),
  ...members("multiprocessing", "BoundedSemaphore Semaphore SimpleQueue Value"),
  ...members("tempfile", "NamedTemporaryFile TemporaryFile"),
  ...members("csv", "reader writer"),
  ...members("typing", "NamedTuple TypedDict"),
  ...members("hashlib", "md5 sha1 sha256"),
  "collections.namedtuple",
  "contextlib.contextmanager",
  "dataclasses.dataclass",
  "numpy.array",
  "os.path",
  "re.compile",
  "sqlite3.connect",
  "threading.RLock",
  "time.time",
  "torch.tensor",
  "uuid.uuid4",
]);

const MAKES_PLAIN_OBJECT = /^(?:builtins\.object|functools\.partial|unittest\.mock\.Mock)$/;

/** Whether the file shows that joining these with `|` would not give their union, if it were evaluated. */
export function pipeFails(semantic: SemanticModel, operands: readonly Expression[]): boolean {
  if (operands.length < 2) return false;
  const isNone = (operand: Expression): boolean => valuesOf(semantic, operand).some(({ kind }) => kind === Kind.None);
  return (isNone(operands[0]) && isNone(operands[1])) || operands.some((each) => lacksPipe(semantic, each));
}

/** Like `pipeFails`, for these operands and then `None`. */
export function pipeWithNoneFails(semantic: SemanticModel, operands: readonly Expression[]): boolean {
  return pipeFails(semantic, operands.length === 1 ? [operands[0], operands[0]] : operands);
}

/** Whether the file shows that an expression is no type at run time, though `Union[...]` may take it for one. */
export function lacksPipe(semantic: SemanticModel, member: Expression): boolean {
  return valuesOf(semantic, member).some((value) => isNoType(semantic, value));
}

function valuesOf(semantic: SemanticModel, member: Expression): readonly Expression[] {
  if (member.kind === Kind.Attribute && semantic.qualifiedName(member) !== null) return [member];
  // In `date: Optional[date] = None`, the value is assigned before the annotation is evaluated.
  const assigned = member.kind === Kind.Name && semantic.isInEvaluatedAnnotation(member) ? valueOfField(member) : null;
  return originsOf(semantic, assigned ?? member);
}

function valueOfField(name: Name): Expression | null {
  const field = ancestorOf(name, Kind.AnnAssign);
  return field?.target.kind === Kind.Name && field.target.id === name.id && contains(field.annotation, name)
    ? field.value
    : null;
}

function isNoType(semantic: SemanticModel, value: Expression): boolean {
  switch (value.kind) {
    case Kind.Name:
    case Kind.Attribute:
      return namesNoType(semantic, value);
    case Kind.Subscript: {
      const maker = classOf(semantic, value.value);
      const method = maker && semantic.scopeInside(maker).get("__class_getitem__")?.node;
      if (method) return returnsFunction(semantic, method);
      return (
        ["Unpack", "ClassVar"].includes(semantic.typingName(value.value) ?? "") ||
        semantic.qualifiedName(value.value) === "dataclasses.InitVar"
      );
    }
    case Kind.Call:
      return makesNoType(semantic, value);
    case Kind.BinOp:
      return value.op !== "|" && value.left.kind === Kind.Str;
    case Kind.BoolOp:
    case Kind.IfExp:
    case Kind.None:
      return false;
    default:
      return true;
  }
}

function namesNoType(semantic: SemanticModel, value: Expression): boolean {
  const name = semantic.qualifiedName(value);
  if (name === "threading.Lock") return semantic.targetVersion < 13;
  if (name !== null && NOT_CLASSES.has(name)) return true;
  const binding = bindingBehind(semantic, value);
  if (binding?.node.kind === Kind.ClassDef) return redefinesPipe(semantic, binding.node);
  return binding?.kind === "function" || binding?.kind === "import" || binding?.kind === "submodule-import";
}

function makesNoType(semantic: SemanticModel, { func }: Call): boolean {
  if (semantic.typingName(func) === "ForwardRef") return semantic.targetVersion < 11;
  const maker = bindingBehind(semantic, func)?.node;
  if (maker?.kind === Kind.FunctionDef) return returnsFunction(semantic, maker);
  if (maker?.kind !== Kind.ClassDef) return MAKES_PLAIN_OBJECT.test(semantic.qualifiedName(func) ?? "");
  return maker.arguments === null && !semantic.scopeInside(maker).latest.has("__or__");
}

function returnsFunction(semantic: SemanticModel, definition: Node): boolean {
  return someNode(definition, (node) => {
    const value = node.kind === Kind.Return ? node.value : null;
    return value !== null && (value.kind === Kind.Lambda || bindingBehind(semantic, value)?.kind === "function");
  });
}

function redefinesPipe(semantic: SemanticModel, definition: ClassDef): boolean {
  return [definition, ...semantic.allBases(definition).map((base) => classOf(semantic, base))].some((each) => {
    const keyword = each && findKeyword(each, "metaclass");
    const metaclass = keyword && classOf(semantic, keyword.value);
    const methods = metaclass && semantic.scopeInside(metaclass).latest;
    return methods ? methods.has("__or__") || methods.has("__ror__") : false;
  });
}

/** The binding of a name, or of a member of one of the file's classes. */
function bindingBehind(semantic: SemanticModel, value: Expression): Binding | null {
  if (value.kind === Kind.Name) return semantic.bindingOf(value);
  const owner = value.kind === Kind.Attribute ? classOf(semantic, value.value) : null;
  return owner && value.kind === Kind.Attribute ? semantic.scopeInside(owner).get(value.attr.id) : null;
}

function classOf(semantic: SemanticModel, value: Expression): ClassDef | null {
  const node = value.kind === Kind.Name ? semantic.bindingOf(value)?.node : undefined;
  return node?.kind === Kind.ClassDef ? node : null;
}
