import { Kind } from "../../syntax/kind.js";
import type { BoolOp, Call, Comprehension, Expression, Node } from "../../syntax/tree.js";
import { forEachChild, walk } from "../../syntax/walk.js";
import { isCautious } from "../engine/program.js";
import type { FlowIndex, Snapshot } from "./flow-index.js";
import { itemKey, narrowedBy, placeKey } from "./places.js";
import { DEFERRED } from "./scope.js";
import { type Place, Predicate } from "./states.js";

export type Outcomes = readonly [whenTrue: Snapshot, whenFalse: Snapshot];

/** Calls of these are known to leave their arguments as they are. */
const INSPECTORS = new Set("isinstance issubclass hasattr callable len type bool reveal_type".split(" "));
const MAX_TRACKED_ITEMS = 64;

/** Adds expressions to a scope's index, in the order in which they run. */
export class ExpressionIndexer {
  private readonly times: Int32Array;

  constructor(protected readonly flow: FlowIndex) {
    this.times = flow.scope.module.times;
  }

  protected stamp(node: Node): void {
    this.times[node.index] = this.flow.time;
  }

  defer(root: Node | null): void {
    if (root === null) return;
    walk(root, (node) => {
      this.times[node.index] = DEFERRED;
    });
  }

  /** Chains such as `a + b + c` and `a.b().c()` lean to the left, and are followed without recursion. */
  readonly visit = (root: Node | null): void => {
    const chain: Node[] = [];
    let node = root;
    for (let first = node && firstOperand(node); node !== null && first !== null; first = firstOperand(node)) {
      chain.push(node);
      node = first;
    }
    if (node !== null) this.visitOther(node);
    for (let link = chain.pop(); link !== undefined; link = chain.pop()) this.finishLink(link);
  };

  private finishLink(node: Node): void {
    if (node.kind === Kind.BinOp) this.visit(node.right);
    else if (node.kind === Kind.Subscript) this.visit(node.slice);
    else if (node.kind === Kind.Call) forEachChild(node.arguments, this.visit);
    this.stamp(node);
    if (node.kind === Kind.Attribute) this.noteUse(node);
    if (node.kind === Kind.Call && isCautious()) this.forgetWhatCallMayChange(node);
    this.flow.mayRaise();
  }

  private visitOther(node: Node): void {
    const { flow } = this;
    this.stamp(node);
    switch (node.kind) {
      case Kind.Name:
        this.noteUse(node);
        if (flow.places.get(node.id)?.states.current.kind !== "bound") flow.mayRaise();
        break;
      case Kind.NamedExpr:
        this.visit(node.value);
        this.assign(node.target);
        this.stamp(node);
        break;
      case Kind.BoolOp: {
        const exits = this.shortCircuits(node.op, node.values.slice(0, -1));
        this.visit(node.values[node.values.length - 1]);
        flow.join([...exits, flow.snapshot()]);
        break;
      }
      case Kind.IfExp: {
        const ends = this.condition(node.test).map((start, at) => {
          flow.restore(start);
          this.visit(at === 0 ? node.body : node.orelse);
          return flow.snapshot();
        });
        flow.join(ends);
        break;
      }
      case Kind.Lambda:
        for (const parameter of node.parameters?.all ?? []) this.visit(parameter.default);
        break;
      case Kind.ListComp:
      case Kind.SetComp:
      case Kind.DictComp:
      case Kind.GeneratorExp:
        this.visit(node.generators[0]?.iter ?? null);
        this.stamp(node);
        this.bindWalruses(node);
        flow.mayRaise();
        break;
      case Kind.Yield:
      case Kind.YieldFrom:
      case Kind.Await:
        flow.isGenerator ||= node.kind !== Kind.Await;
        this.visit(node.value);
        flow.mayRaise();
        break;
      case Kind.Compare:
      case Kind.UnaryOp:
      case Kind.Starred:
      case Kind.Interpolation:
        forEachChild(node, this.visit);
        flow.mayRaise();
        break;
      default:
        forEachChild(node, this.visit);
    }
  }

  private noteUse(node: Expression): void {
    const place = this.flow.places.get(placeKey(node) ?? "");
    if (place === undefined) return;
    place.uses ??= [];
    place.uses.push(node);
  }

  private forgetWhatCallMayChange({ func, arguments: { args, keywords } }: Call): void {
    if (func.kind === Kind.Name && INSPECTORS.has(func.id)) return;
    const receiver = func.kind === Kind.Attribute ? [func.value] : [];
    for (const node of [...receiver, ...args, ...keywords.map(({ value }) => value)]) {
      const place = this.flow.places.get(placeKey(node) ?? "");
      if (place !== undefined) this.flow.forgetMembers(place);
    }
  }

  /** `:=` in a comprehension binds outside it, if the comprehension has any items. */
  private bindWalruses(comprehension: Node): void {
    const { flow } = this;
    if (!flow.scope.module.parsed.source.slice(comprehension).includes(":=")) return;
    const skipped = flow.snapshot();
    walk(comprehension, (node) => {
      const isBound = node.kind === Kind.NamedExpr && flow.definitions.has(node.target);
      if (node.kind === Kind.NamedExpr && node.target.kind === Kind.Name && !isBound) {
        flow.bind(flow.named(node.target.id), node.target);
      }
      return node.kind !== Kind.Lambda;
    });
    flow.join([skipped, flow.snapshot()]);
  }

  /** Evaluates a test, and returns the points at which it has come out true and false. */
  condition(test: Expression): Outcomes {
    const { flow } = this;
    this.stamp(test);
    if (test.kind === Kind.UnaryOp && test.op === "not") {
      const [whenTrue, whenFalse] = this.condition(test.operand);
      return [whenFalse, whenTrue];
    }
    if (test.kind === Kind.BoolOp) {
      return this.compoundCondition(test);
    }
    this.visit(test);
    flow.mayRaise();
    const predicate = new Predicate(flow.scope, { kind: "test", node: test });
    const outcomes = this.branch(predicate, this.stillCurrent(narrowedBy(test)), this.aliasedTest(test));
    if (test.kind !== Kind.BooleanLiteral) return outcomes;
    flow.restore(outcomes[test.value ? 1 : 0]);
    flow.stop();
    return test.value ? [outcomes[0], flow.snapshot()] : [flow.snapshot(), outcomes[1]];
  }

  /** What was not assigned inside the test is narrowed by the test as a whole, which gives plainer unions. */
  private compoundCondition(test: BoolOp): Outcomes {
    const { flow } = this;
    const start = flow.time;
    const exits = this.shortCircuits(test.op, test.values);
    const end = flow.snapshot();
    const predicate = new Predicate(flow.scope, { kind: "test", node: test });
    const places = this.stillCurrent(narrowedBy(test)).filter(({ lastAssigned }) => lastAssigned <= start);
    const outcome = (paths: readonly Snapshot[], holds: boolean): Snapshot => {
      flow.join(paths);
      for (const place of places) flow.narrow(place, predicate, holds, place.states.at(start));
      return flow.snapshot();
    };
    return test.op === "and"
      ? [outcome([end], true), outcome(exits, false)]
      : [outcome(exits, true), outcome([end], false)];
  }

  /** Leaves the index where no operand has cut the evaluation short, and returns the points at which one has. */
  private shortCircuits(op: "and" | "or", operands: readonly Expression[]): Snapshot[] {
    return operands.map((operand) => {
      const [whenTrue, whenFalse] = this.condition(operand);
      this.flow.restore(op === "and" ? whenTrue : whenFalse);
      return op === "and" ? whenFalse : whenTrue;
    });
  }

  protected branch(predicate: Predicate, places: readonly Place[], also: [Predicate, Place[]] | null = null): Outcomes {
    const { flow } = this;
    const start = flow.snapshot();
    const outcome = (holds: boolean): Snapshot => {
      flow.restore(start);
      flow.assume(predicate, holds);
      for (const place of places) flow.narrow(place, predicate, holds);
      if (also !== null) for (const place of also[1]) flow.narrow(place, also[0], holds);
      return flow.snapshot();
    };
    return [outcome(true), outcome(false)];
  }

  /** The places among some expressions that have not been assigned since they were read. */
  protected stillCurrent(nodes: readonly Expression[]): Place[] {
    const places = new Set<Place>();
    for (const node of nodes) {
      const place = this.flow.placeOf(node);
      let isCurrent = true;
      for (let at = place; at !== null; at = at.owner) isCurrent &&= at.lastAssigned <= this.times[node.index];
      if (place !== null && isCurrent) places.add(place);
    }
    return [...places];
  }

  /** After `ok = x is not None`, a test of `ok` is also one of `x`. */
  private aliasedTest(test: Expression): [Predicate, Place[]] | null {
    let state = test.kind === Kind.Name ? this.flow.places.get(test.id)?.states.current : undefined;
    for (let steps = 0; state?.kind === "narrowed" && steps < 8; steps++) state = state.previous;
    const statement = state?.kind === "bound" ? state.definition.node.parent : null;
    if (statement?.kind !== Kind.Assign) return null;
    const { value } = statement;
    if (![Kind.Compare, Kind.Call, Kind.UnaryOp, Kind.BoolOp].includes(value.kind)) return null;
    return [new Predicate(this.flow.scope, { kind: "test", node: value }), this.stillCurrent(narrowedBy(value))];
  }

  assign(target: Expression): void {
    if (target.kind === Kind.Tuple || target.kind === Kind.List) {
      this.flow.mayRaise();
      for (const element of target.elts) this.assign(element);
    } else if (target.kind === Kind.Starred) {
      this.assign(target.value);
    } else {
      if (target.kind === Kind.Name) this.stamp(target);
      else this.visit(target);
      this.bindTarget(target);
    }
  }

  protected bindTarget(target: Expression): void {
    const { flow } = this;
    const place = flow.placeOf(target);
    const container = place === null && target.kind === Kind.Subscript && flow.places.get(placeKey(target.value) ?? "");
    if (place !== null) flow.bind(place, target);
    else if (container && isCautious()) flow.forgetMembers(container);
  }

  /** After `d = {"a": 1}`, `d["a"]` is known as if it had been assigned. */
  protected bindItems(place: Place | null, value: Expression): void {
    if (place === null || value.kind !== Kind.Dict || value.keys.length > MAX_TRACKED_ITEMS || isCautious()) return;
    for (const [at, key] of value.keys.entries()) {
      const step = key && itemKey(key);
      if (key === null) this.flow.forgetMembers(place);
      if (step === null) continue;
      const item = this.flow.named(place.key + step, place);
      this.flow.bind(item, value.values[at], true);
      this.bindItems(item, value.values[at]);
    }
  }

  comprehension(generators: readonly Comprehension[], results: readonly (Expression | null)[]): void {
    for (const [at, { iter, target, ifs }] of generators.entries()) {
      if (at > 0) this.visit(iter);
      this.assign(target);
      for (const test of ifs) this.flow.restore(this.condition(test)[0]);
    }
    results.forEach(this.visit);
  }
}

function firstOperand(node: Node): Node | null {
  if (node.kind === Kind.Attribute || node.kind === Kind.Subscript) return node.value;
  return node.kind === Kind.BinOp ? node.left : node.kind === Kind.Call ? node.func : null;
}
