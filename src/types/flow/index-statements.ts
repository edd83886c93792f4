import { Kind } from "../../syntax/kind.js";
import type {
  AnnAssign,
  ClassDef,
  Expression,
  For,
  FunctionDef,
  If,
  ImportFrom,
  Match,
  Node,
  Pattern,
  Statement,
  Suite,
  Try,
  While,
  With,
} from "../../syntax/tree.js";
import { forEachChild, walk } from "../../syntax/walk.js";
import { isCautious, pythonVersion } from "../engine/program.js";
import { FlowIndex, type Snapshot } from "./flow-index.js";
import { ExpressionIndexer } from "./index-expressions.js";
import { boundName, comparedIn, subpatterns } from "./places.js";
import type { Scope } from "./scope.js";
import { type Place, Predicate } from "./states.js";

export function indexScope(scope: Scope): FlowIndex {
  const flow = new FlowIndex(scope);
  new StatementIndexer(flow).scope(scope.node);
  return flow;
}

class StatementIndexer extends ExpressionIndexer {
  private loop: { breaks: Snapshot[]; continues: Snapshot[] } | null = null;
  private readonly seenSubmodules = new Set<string>();
  private defersAnnotations: boolean | undefined;

  scope(node: Node): void {
    switch (node.kind) {
      case Kind.Module:
      case Kind.ClassDef:
        this.suite(node.body);
        break;
      case Kind.FunctionDef:
      case Kind.Lambda:
        for (const parameter of node.parameters?.all ?? []) {
          this.bindName(parameter.name.id, parameter, parameter.annotation !== null);
        }
        if (node.kind === Kind.Lambda) this.visit(node.body);
        else this.suite(node.body);
        break;
      case Kind.TypeParams:
        for (const parameter of node.params) this.bindName(parameter.name.id, parameter, true);
        for (const parameter of node.params) this.defer(parameter);
        if (node.parent !== null) this.header(node.parent);
        break;
      case Kind.DictComp:
        this.comprehension(node.generators, [node.key, node.value]);
        break;
      case Kind.ListComp:
      case Kind.SetComp:
      case Kind.GeneratorExp:
        this.comprehension(node.generators, [node.elt]);
        break;
    }
  }

  private bindName(name: string | null, node: Node, isDeclaration = false): void {
    if (name === null) return;
    const place = this.flow.named(name);
    if (isDeclaration) this.flow.declare(place, node);
    this.flow.bind(place, node);
  }

  private annotation(node: Expression | null): void {
    const { module } = this.flow.scope;
    this.defersAnnotations ??= module.isStub || pythonVersion() >= 14 || module.hasFutureAnnotations;
    if (this.defersAnnotations) this.defer(node);
    else this.visit(node);
  }

  /** The parts of a statement that see its type parameters. */
  private header(node: Node): void {
    if (node.kind === Kind.FunctionDef) {
      for (const parameter of node.parameters.all) this.annotation(parameter.annotation);
      this.annotation(node.returns);
    } else if (node.kind === Kind.ClassDef && node.arguments !== null) {
      forEachChild(node.arguments, this.visit);
    } else if (node.kind === Kind.TypeAlias) {
      this.defer(node.value);
    }
  }

  private suite(body: Suite): void {
    for (const statement of body) this.statement(statement);
  }

  private statement(node: Statement): void {
    const { flow } = this;
    this.stamp(node);
    switch (node.kind) {
      case Kind.FunctionDef:
      case Kind.ClassDef:
        this.definition(node);
        return;
      case Kind.TypeAlias:
        if (node.typeParams === null) this.header(node);
        else this.stamp(node.typeParams);
        this.bindName(node.name.id, node, true);
        return;
      case Kind.Assign:
        this.visit(node.value);
        for (const target of node.targets) this.assign(target);
        if (node.value.kind === Kind.Dict) this.bindItems(flow.placeOf(node.targets[0]), node.value);
        return;
      case Kind.AugAssign:
        this.visit(node.target);
        this.visit(node.value);
        flow.mayRaise();
        this.bindTarget(node.target);
        return;
      case Kind.AnnAssign:
        this.annotatedAssignment(node);
        return;
      case Kind.Delete:
        for (const target of node.targets) this.delete(target);
        return;
      case Kind.Import:
      case Kind.ImportFrom:
        flow.mayRaise();
        if (node.kind === Kind.ImportFrom) this.importFrom(node);
        for (const alias of node.names) this.bindName(boundName(alias), alias);
        return;
      case Kind.Global:
      case Kind.Nonlocal:
        if (flow.scope.parent === null) return;
        for (const { id } of node.names) flow.named(id).belongsTo = node.kind === Kind.Global ? "global" : "nonlocal";
        return;
      case Kind.ExprStatement: {
        this.visit(node.value);
        const call = node.value.kind === Kind.Await ? node.value.value : node.value;
        if (call.kind === Kind.Call)
          flow.assume(new Predicate(flow.scope, { kind: "returns", node: node.value }), true);
        return;
      }
      default:
        this.controlFlow(node);
        return;
    }
  }

  private controlFlow(node: Statement): void {
    const { flow } = this;
    switch (node.kind) {
      case Kind.If:
        this.ifStatement(node);
        return;
      case Kind.While:
        this.whileLoop(node);
        return;
      case Kind.For:
        this.forLoop(node);
        return;
      case Kind.With:
        this.withStatement(node);
        return;
      case Kind.Try:
        if (node.finalbody.length === 0) this.tryAndHandlers(node);
        else this.tryWithFinally(node);
        return;
      case Kind.Match:
        this.matchStatement(node);
        return;
      case Kind.Assert: {
        const [whenTrue, whenFalse] = this.condition(node.test);
        flow.restore(whenFalse);
        this.visit(node.msg);
        flow.mayRaise();
        flow.restore(whenTrue);
        return;
      }
      case Kind.Return:
      case Kind.Raise:
        forEachChild(node, this.visit);
        flow.mayRaise();
        flow.stop();
        return;
      case Kind.Break:
      case Kind.Continue:
        this.loop?.[node.kind === Kind.Break ? "breaks" : "continues"].push(flow.snapshot());
        flow.stop();
        return;
    }
  }

  private definition(node: FunctionDef | ClassDef): void {
    for (const { expression } of node.decorators) this.visit(expression);
    if (node.kind === Kind.FunctionDef) for (const parameter of node.parameters.all) this.visit(parameter.default);
    if (node.typeParams === null) this.header(node);
    else this.stamp(node.typeParams);
    this.stamp(node);
    if (node.kind === Kind.ClassDef) this.flow.mayRaise();
    this.bindName(node.name.id, node, true);
  }

  private annotatedAssignment({ target, annotation, value }: AnnAssign): void {
    this.visit(value);
    this.annotation(annotation);
    const place = this.flow.placeOf(target);
    if (place !== null) this.flow.declare(place, target);
    if (value !== null || this.flow.scope.module.isStub) this.assign(target);
    else if (target.kind !== Kind.Name) this.visit(target);
    if (value !== null) this.bindItems(place, value);
  }

  private delete(target: Expression): void {
    if (target.kind === Kind.Tuple || target.kind === Kind.List) {
      for (const element of target.elts) this.delete(element);
      return;
    }
    this.visit(target);
    const place = this.flow.placeOf(target);
    if (place !== null) this.flow.unbind(place);
    if (target.kind === Kind.Subscript) {
      const container = this.flow.placeOf(target.value);
      if (container !== null) this.flow.forgetMembers(container);
    }
  }

  /** In `package/__init__.py`, the first `from .sub import x` also binds `sub`. */
  private importFrom(node: ImportFrom): void {
    const { flow } = this;
    const { module, parent } = flow.scope;
    if (node.names[0]?.name.id === "*") flow.starImports.push({ node, time: flow.time++, reach: flow.reach });
    if (!module.isPackage || parent !== null || node.module === null) return;
    const prefix = node.level === 1 ? "" : node.level === 0 ? `${module.name}.` : null;
    if (prefix === null || !node.module.id.startsWith(prefix)) return;
    const [submodule] = node.module.id.slice(prefix.length).split(".");
    if (!this.seenSubmodules.has(submodule)) this.bindName(submodule, node);
    this.seenSubmodules.add(submodule);
  }

  private ifStatement(node: If): void {
    const { flow } = this;
    const ends: Snapshot[] = [];
    for (const { test, body } of [node, ...node.clauses]) {
      const outcomes = test === null ? null : this.condition(test);
      if (outcomes !== null) flow.restore(outcomes[0]);
      this.suite(body);
      if (outcomes === null) break;
      ends.push(flow.snapshot());
      flow.restore(outcomes[1]);
    }
    flow.join([...ends, flow.snapshot()]);
  }

  private whileLoop(node: While): void {
    const { flow } = this;
    const close = flow.openLoop(this.assignedIn([node.test, ...node.body]));
    const [whenTrue, whenFalse] = this.condition(node.test);
    flow.restore(whenTrue);
    const breaks = this.loopBody(node.body, close);
    flow.restore(whenFalse);
    this.suite(node.orelse);
    flow.join([flow.snapshot(), ...breaks]);
  }

  private forLoop(node: For): void {
    const { flow } = this;
    this.visit(node.iter);
    flow.mayRaise();
    const [entered, skipped] = this.branch(new Predicate(flow.scope, { kind: "has-items", node: node.iter }), []);
    flow.restore(entered);
    const close = flow.openLoop(this.assignedIn([node.target, ...node.body]));
    this.assign(node.target);
    const breaks = this.loopBody(node.body, close);
    flow.mayRaise();
    flow.join([skipped, flow.snapshot()]);
    this.suite(node.orelse);
    flow.join([flow.snapshot(), ...breaks]);
  }

  private loopBody(body: Suite, close: () => void): Snapshot[] {
    const outer = this.loop;
    const loop = { breaks: [], continues: [] };
    this.loop = loop;
    this.suite(body);
    this.loop = outer;
    this.flow.join([...loop.continues, this.flow.snapshot()]);
    close();
    return loop.breaks;
  }

  private assignedIn(roots: readonly Node[]): Set<Place> {
    const places = new Set<Place>();
    const collect = (node: Node): boolean => {
      const name = boundName(node);
      const isTarget = "ctx" in node && node.ctx !== "load";
      const place = name !== null ? this.flow.named(name) : isTarget ? this.flow.placeOf(node) : null;
      if (place !== null) places.add(place);
      if (node.kind === Kind.Comprehension) for (const test of node.ifs) walk(test, collect);
      return ![Kind.FunctionDef, Kind.ClassDef, Kind.Lambda, Kind.Comprehension].includes(node.kind);
    };
    for (const root of roots) walk(root, collect);
    return places;
  }

  private withStatement(node: With): void {
    const { flow } = this;
    for (const { value, target } of node.items) {
      this.visit(value);
      flow.mayRaise();
      if (target !== null) this.assign(target);
    }
    const caught = flow.catching(() => this.suite(node.body));
    const end = flow.snapshot();
    flow.mayRaise();
    flow.restore(caught);
    flow.assume(new Predicate(flow.scope, { kind: "swallows", node }), true);
    flow.join([end, flow.snapshot()]);
  }

  private tryWithFinally(node: Try): void {
    const { flow } = this;
    const base = flow.reach;
    const jumps = this.loop && [this.loop.breaks.length, this.loop.continues.length];
    const raised = flow.catching(() => this.tryAndHandlers(node));
    const completed = flow.snapshot();
    const jumped =
      jumps === null ? [] : [this.loop?.breaks.slice(jumps[0]) ?? [], this.loop?.continues.slice(jumps[1]) ?? []];
    // As ty does, the checker takes the clause to follow a normal end, if there can be one.
    flow.join(isCautious() || completed.reach.isDead ? [completed, raised, ...jumped.flat()] : [completed]);
    const start = flow.snapshot();
    const startTime = flow.time;
    this.suite(node.finalbody);

    // The clause is indexed once, for all ways in. Each way out then keeps only what the clause itself changed.
    const end = flow.snapshot();
    const changes = flow.changesSince(start);
    const leave = (from: Snapshot): Snapshot => {
      flow.restore(from);
      for (const [place, state] of changes) if (place.lastAssigned > startTime) flow.set(place, state);
      flow.requireOneOf([end], base);
      return flow.snapshot();
    };
    if (jumps !== null) {
      this.loop?.breaks.splice(jumps[0], jumped[0].length, ...jumped[0].map(leave));
      this.loop?.continues.splice(jumps[1], jumped[1].length, ...jumped[1].map(leave));
    }
    leave(completed);
  }

  private tryAndHandlers(node: Try): void {
    const { flow } = this;
    const caught = flow.catching(() => this.suite(node.body));
    const finished = flow.snapshot();
    const ends: Snapshot[] = [];
    for (const handler of node.handlers) {
      flow.restore(caught);
      this.stamp(handler);
      this.visit(handler.type);
      this.bindName(boundName(handler), handler);
      this.suite(handler.body);
      if (handler.name !== null) flow.unbind(flow.named(handler.name.id));
      ends.push(flow.snapshot());
    }
    flow.restore(finished);
    this.suite(node.orelse);
    flow.join([flow.snapshot(), ...ends]);
  }

  private matchStatement({ subject, cases }: Match): void {
    const { flow } = this;
    this.visit(subject);
    flow.mayRaise();
    const subjects = subject.kind === Kind.Tuple ? [...subject.elts] : comparedIn(subject);
    const places = this.stillCurrent(subjects);
    const ends: Snapshot[] = [];
    for (const node of cases) {
      this.stamp(node);
      const [matched, unmatched] = this.branch(new Predicate(flow.scope, { kind: "matches", node }), places);
      flow.restore(matched);
      this.pattern(node.pattern);
      const guard = node.guard && this.condition(node.guard);
      if (guard !== null) flow.restore(guard[0]);
      this.suite(node.body);
      ends.push(flow.snapshot());
      flow.join(guard === null ? [unmatched] : [unmatched, guard[1]]);
    }
    flow.join([...ends, flow.snapshot()]);
  }

  private pattern(node: Pattern): void {
    const { flow } = this;
    if (node.kind === Kind.MatchValue) this.visit(node.value);
    else if (node.kind === Kind.MatchClass) this.visit(node.cls);
    else if (node.kind === Kind.MatchMapping) node.keys.forEach(this.visit);
    const start = flow.snapshot();
    const ends = subpatterns(node).map((each) => {
      if (node.kind === Kind.MatchOr) flow.restore(start);
      this.pattern(each);
      return flow.snapshot();
    });
    if (node.kind === Kind.MatchOr) flow.join(ends);
    this.bindName(boundName(node), node);
  }
}
