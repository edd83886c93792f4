import { isStatement } from "../categories.js";
import { Kind } from "../kind.js";
import type {
  ClassDef,
  DictComp,
  FunctionDef,
  GeneratorExp,
  Lambda,
  ListComp,
  Module,
  Node,
  SetComp,
} from "../tree.js";

export type ComprehensionOwner = ListComp | SetComp | DictComp | GeneratorExp;

/** A scope as CPython's symbol table sees it. `lazy` ones hold annotations and type expressions. */
export type CompileScope =
  | { readonly type: "module"; readonly owner: Module }
  | { readonly type: "class"; readonly owner: ClassDef }
  | { readonly type: "function"; readonly owner: FunctionDef | Lambda }
  | { readonly type: "comprehension"; readonly owner: ComprehensionOwner }
  | { readonly type: "lazy"; readonly owner: Node; readonly description: string };

/** Climbs this short are not worth remembering. */
const SHORT_CLIMB = 16;

/** Finds the nearest answer on the way to the root. It remembers long climbs, so that long chains stay linear. */
export class Climber<T> {
  private readonly known = new Map<Node, T | null>();

  constructor(private readonly answerAt: (child: Node, parent: Node) => T | null) {}

  from(node: Node): T | null {
    let answer: T | null = null;
    let path: Node[] | undefined;
    let steps = 0;
    for (let child = node; answer === null && child.parent !== null; child = child.parent) {
      if (++steps > SHORT_CLIMB) {
        const known = this.known.get(child);
        if (known !== undefined) {
          answer = known;
          break;
        }
        path ??= [];
        path.push(child);
      }
      answer = this.answerAt(child, child.parent);
    }
    if (path !== undefined) for (const step of path) this.known.set(step, answer);
    return answer;
  }
}

/** Answers which scope evaluates a node, from parent links alone. */
export class Scopes {
  private readonly climber = new Climber((child, parent) => this.scopeBetween(child, parent));

  constructor(
    private readonly module: Module,
    private readonly hasLazyAnnotations: boolean,
  ) {}

  of(node: Node): CompileScope {
    return this.climber.from(node) ?? { type: "module", owner: this.module };
  }

  /** The scope in which `:=` binds, which is the nearest that is not a comprehension. */
  outsideComprehensions(node: Node): CompileScope {
    let scope = this.of(node);
    while (scope.type === "comprehension") scope = this.of(scope.owner);
    return scope;
  }

  private scopeBetween(child: Node, parent: Node): CompileScope | null {
    switch (parent.kind) {
      case Kind.FunctionDef:
        if (isStatement(child)) return { type: "function", owner: parent };
        return child === parent.returns ? this.annotationScope(parent) : null;
      case Kind.Lambda:
        return child === parent.body ? { type: "function", owner: parent } : null;
      case Kind.ClassDef:
        if (isStatement(child)) return { type: "class", owner: parent };
        return child === parent.arguments && parent.typeParams ? lazy(parent, "the bases of a generic class") : null;
      case Kind.Parameter:
        return child === parent.annotation ? this.annotationScope(parent.parent?.parent ?? parent) : null;
      case Kind.AnnAssign:
        return child === parent.annotation ? this.annotationScope(parent) : null;
      case Kind.TypeParam:
        return lazy(parent, "a type parameter's bound or default");
      case Kind.TypeAlias:
        return child === parent.value ? lazy(parent, "a type alias") : null;
      case Kind.Comprehension: {
        const owner = parent.parent as ComprehensionOwner;
        return child === owner.generators[0].iter ? null : { type: "comprehension", owner };
      }
      case Kind.ListComp:
      case Kind.SetComp:
      case Kind.DictComp:
      case Kind.GeneratorExp:
        return child.kind === Kind.Comprehension ? null : { type: "comprehension", owner: parent };
      default:
        return null;
    }
  }

  private annotationScope(owner: Node): CompileScope | null {
    if (owner.kind === Kind.FunctionDef && owner.typeParams) return lazy(owner, "an annotation of a generic function");
    return this.hasLazyAnnotations ? lazy(owner, "an annotation whose evaluation is deferred") : null;
  }
}

function lazy(owner: Node, description: string): CompileScope {
  return { type: "lazy", owner, description };
}
