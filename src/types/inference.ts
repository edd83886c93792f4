/** The way into type inference. It is bundled on its own, so that a run without types never loads it. */
import type { TypeInfo, Verdict } from "../semantic/type-info.js";
import type { FileView } from "../source/files.js";
import { isExpression } from "../syntax/categories.js";
import { Kind } from "../syntax/kind.js";
import { parse } from "../syntax/parse.js";
import type { Parsed } from "../syntax/parsed.js";
import type { Expression, Node } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { findingsOf, type TypeFinding } from "./check/findings.js";
import type { ClassInfo } from "./classes/class-info.js";
import { conductOf } from "./conduct.js";
import { beginEpoch, Cell, memo, pathsBehind } from "./engine/memo.js";
import { Program, type ProgramOptions, withProgram } from "./engine/program.js";
import { scopeOf } from "./flow/scope.js";
import { bindingType } from "./infer/bindings.js";
import { declarationOf } from "./infer/declarations.js";
import { peek } from "./infer/expressions.js";
import { display } from "./model/display.js";
import type { Type } from "./model/type.js";
import { SourceModule } from "./modules/source-module.js";
import { answer, classNamed, type Question } from "./verdicts.js";

export { ImportFinder } from "./importable/finder.js";
export type { ProgramOptions, TypeFinding };

/** The types of one project, as its files were when they were first read. */
export class TypedProject {
  private readonly program: Program;

  constructor(files: FileView, options: ProgramOptions) {
    this.program = new Program(files, options);
  }

  /** A file with a text of its own. Other files go on seeing the saved one. */
  open(path: string, content: Parsed | string): TypedFile {
    const { program } = this;
    const isSaved = typeof content === "string" && program.files.read(path) === content;
    const saved = isSaved ? program.moduleAt(path) : null;
    const parsed = () => (typeof content === "string" ? parse(content, { isStub: path.endsWith(".pyi") }) : content);
    return new TypedFile(program, saved ?? new SourceModule(path, program.nameOf(path), parsed(), false));
  }
}

/** The file whose work the current epoch is. */
let latest: TypedFile | null = null;

export class TypedFile {
  private readonly asked: Cell<unknown>[] = [];
  private readonly classes = new Map<string, ClassInfo | null>();

  constructor(
    private readonly program: Program,
    private readonly module: SourceModule,
  ) {}

  get parsed(): Parsed {
    return this.module.parsed;
  }

  /** Its errors and revealed types. */
  check(): TypeFinding[] {
    return this.inside(() => findingsOf(this.module));
  }

  typeOf(expression: Expression): TypeInfo {
    const ask = (question: Question, names: readonly string[]): Verdict => {
      const classes = names.map((name) => this.classNamed(name));
      if (classes.length > 0 && classes.every((each) => each === null)) return "unknown";
      return this.query<Verdict>("unknown", () =>
        answer(question, expression, scopeOf(this.module, expression), classes),
      );
    };
    const actsAs = (names: readonly string[], methods: readonly string[] = []): Verdict => {
      const classes = names.map((name) => this.classNamed(name));
      return this.query<Verdict>("unknown", () =>
        conductOf(peek(expression, scopeOf(this.module, expression)), classes, methods),
      );
    };
    return {
      isInstance: (...names) => ask("isInstance", names),
      isExactly: (...names) => ask("isExactly", names),
      actsAs,
    };
  }

  /** The type of the innermost expression or definition at an offset, in ty's notation. */
  describe(offset: number): { readonly start: number; readonly end: number; readonly type: string } | null {
    const node = nodeAt(this.parsed.module, offset);
    const type =
      node &&
      this.query(null, () => {
        const found = this.typeOfNode(node);
        return found && display(found);
      });
    const { start, end } = (node && labelOf(node)) ?? { start: 0, end: 0 };
    return type === null ? null : { start, end, type };
  }

  /**
   * The paths that the answers of `typeOf` and `describe` so far rest on, directly or not, sorted. They include paths
   * where a module was looked for in vain, and leave out typeshed.
   */
  dependencies(): string[] {
    return [...pathsBehind(this.asked)].sort();
  }

  private typeOfNode(node: Node): Type | null {
    const isParameter = node.kind === Kind.Parameter && node.parent?.parent;
    const outer = scopeOf(this.module, isParameter || node);
    const scope = !isParameter
      ? outer
      : isParameter.kind === Kind.FunctionDef
        ? outer.body(isParameter)
        : outer.child(isParameter);
    const definition = scope.index.definitions.get(node);
    if (definition === undefined) return isExpression(node) ? peek(node, scope) : null;
    return definition.place.bindings.includes(definition)
      ? bindingType(definition)
      : (declarationOf(definition)?.type ?? null);
  }

  private classNamed(name: string): ClassInfo | null {
    if (!this.classes.has(name))
      this.classes.set(
        name,
        this.query(null, () => classNamed(name, this.module)),
      );
    return this.classes.get(name) ?? null;
  }

  private query<T>(fallback: T, compute: () => T): T {
    const cell = new Cell<T>();
    try {
      return this.inside(() => memo(cell, { initial: fallback }, compute));
    } catch (error) {
      // A type nested too deeply for the stack proves nothing.
      if (error instanceof RangeError) return fallback;
      throw error;
    } finally {
      if (cell.sources !== null) this.asked.push(cell);
    }
  }

  private inside<T>(run: () => T): T {
    if (latest !== this) beginEpoch();
    latest = this;
    return withProgram(this.program, run);
  }
}

function labelOf(node: Node): { readonly start: number; readonly end: number } {
  if (node.kind === Kind.Alias) return node.asname ?? node.name;
  return node.kind === Kind.FunctionDef || node.kind === Kind.ClassDef || node.kind === Kind.Parameter
    ? node.name
    : node;
}

function nodeAt(root: Node, offset: number): Node | null {
  let found: Node | null = null;
  const holds = ({ start, end }: { start: number; end: number }) => start <= offset && offset < end;
  walk(root, (node) => {
    if (holds(labelOf(node)) && (isExpression(node) || labelOf(node) !== node)) found = node;
    return node === root || holds(node);
  });
  return found;
}
