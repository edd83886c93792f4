import { defineRule, Kind, type Name, type Node, walk } from "burnish/plugin";

export default defineRule({
  code: "B031",
  name: "reuse-of-groupby-generator",
  docs: "Each group from `itertools.groupby` is an iterator, which is empty after its first use. To use it twice, make it a list.",
  calls: {
    "itertools.groupby"({ parent: loop }, { report }) {
      if (loop?.kind !== Kind.For || loop.target.kind !== Kind.Tuple || loop.target.elts.length !== 2) return;
      const group = loop.target.elts[1];
      if (group.kind !== Kind.Name) return;
      const tracker = new GroupTracker(group.id);
      tracker.visitAll(loop.body);
      for (const reuse of tracker.reuses) report(reuse, `The group \`${group.id}\` may already be used up`);
    },
  },
});

/** Follows a group through the body of its loop, in the order in which that runs. */
class GroupTracker {
  readonly reuses: Node[] = [];
  private isUsed = false;
  /** What `isUsed` was before the current branch, and is again for the code after it if the branch jumps away. */
  private wasUsed = false;
  private loopDepth = 0;
  private isRebound = false;

  constructor(private readonly name: string) {}

  visitAll(nodes: readonly (Node | null)[]): void {
    for (const node of nodes) if (node !== null) walk(node, (each) => this.enter(each));
  }

  /** Returns whether the node's children are still to be visited. */
  private enter(node: Node): boolean {
    if (this.isRebound) return false;
    switch (node.kind) {
      case Kind.Name:
        if (node.id === this.name) this.use(node);
        return false;
      case Kind.For:
        this.visitAll([node.iter, node.target]);
        this.visitRepeated(node.body);
        this.visitAll(node.orelse);
        return false;
      case Kind.While:
        this.visitRepeated(node.body);
        this.visitAll(node.orelse);
        return false;
      case Kind.ListComp:
      case Kind.SetComp:
      case Kind.DictComp:
        this.visitAll(node.generators.flatMap(({ iter, target }) => [iter, target]));
        this.visitRepeated(node.kind === Kind.DictComp ? [node.key, node.value] : [node.elt]);
        return false;
      case Kind.If:
        this.visitBranches([[node.test, ...node.body], ...node.clauses.map((clause) => [clause])]);
        return false;
      case Kind.Match:
        this.visitAll([node.subject]);
        this.visitBranches(node.cases.map((each) => [each]));
        return false;
      case Kind.Return:
      case Kind.Break:
      case Kind.Continue:
        if (node.kind === Kind.Return) this.visitAll([node.value]);
        this.isUsed = this.wasUsed;
        return false;
      default:
        return true;
    }
  }

  private use(name: Name): void {
    if (name.ctx !== "load") this.isRebound = true;
    else if (this.isUsed || this.loopDepth > 0) this.reuses.push(name);
    this.isUsed = true;
  }

  private visitRepeated(nodes: readonly (Node | null)[]): void {
    this.loopDepth++;
    this.visitAll(nodes);
    this.loopDepth--;
  }

  private visitBranches(branches: readonly (readonly Node[])[]): void {
    const [outer, before] = [this.wasUsed, this.isUsed];
    let isUsedInAny = before;
    this.wasUsed = before;
    for (const branch of branches) {
      this.isUsed = before;
      this.visitAll(branch);
      isUsedInAny ||= this.isUsed;
    }
    this.wasUsed = outer;
    this.isUsed = isUsedInAny;
  }
}
