import { Kind } from "../kind.js";
import type { Global, Node, Nonlocal } from "../tree.js";
import type { CheckContext } from "./context.js";
import { collectSymbols, type Mention, type Role, type Symbols } from "./symbols.js";

/** What a class gives to the functions inside it without binding it. */
const CLASS_CELLS = new Set(["__class__", "__classdict__"]);

/** Checks `global` and `nonlocal`. Only the scopes that these involve are ever analysed. */
export class Declarations {
  private readonly symbols = new Map<Node, Symbols>();
  private readonly roles = new Map<readonly Mention[], readonly Role[]>();
  private readonly checked = new Set<Node>();

  constructor(private readonly context: CheckContext) {}

  check(node: Global | Nonlocal): void {
    const { owner } = this.context.scopes.of(node);
    if (node.kind === Kind.Nonlocal && owner.kind === Kind.Module) {
      this.context.reject("`nonlocal` cannot be used at the top level of a module", node);
    } else if (!this.checked.has(owner)) {
      this.checked.add(owner);
      for (const [key, mentions] of this.symbolsOf(owner)) this.checkName(owner, key, mentions);
    }
  }

  private symbolsOf(owner: Node): Symbols {
    const symbols = this.symbols.get(owner) ?? collectSymbols(owner, this.context.scopes);
    this.symbols.set(owner, symbols);
    return symbols;
  }

  /** Kept, because any number of inner functions may ask about one much-used name. */
  private rolesOf(owner: Node, key: string): readonly Role[] {
    const mentions = this.symbolsOf(owner).get(key);
    if (mentions === undefined) return [];
    const roles = this.roles.get(mentions) ?? [...new Set(mentions.map(({ role }) => role))];
    this.roles.set(mentions, roles);
    return roles;
  }

  private checkName(owner: Node, key: string, mentions: readonly Mention[]): void {
    const { reject } = this.context;
    const asGlobal = mentions.findLast(({ role }) => role === "global");
    const asNonlocal = owner.kind === Kind.Module ? undefined : mentions.findLast(({ role }) => role === "nonlocal");
    const declaration = asGlobal ?? asNonlocal;
    if (declaration === undefined) return;
    const { id } = declaration;
    const keyword = `\`${declaration.role}\``;
    if (asGlobal && asNonlocal) reject(`\`${id}\` is declared both \`global\` and \`nonlocal\``, asGlobal);
    else if (mentions[0].role === "parameter")
      reject(`The parameter \`${id}\` cannot be declared ${keyword}`, declaration);
    else if (asNonlocal) this.checkResolves(owner, key, asNonlocal);

    for (const mention of mentions) {
      const { role } = mention;
      if (role === "annotated" && (owner.kind !== Kind.Module || mention.start < declaration.start)) {
        reject(`\`${id}\` is declared ${keyword}, so it cannot be annotated here`, mention);
        continue;
      }
      const isName = role === "load" || role === "store";
      if (mention.start > declaration.start || !(isName || role === "definition")) continue;
      reject(
        `\`${id}\` is used before its ${keyword} declaration`,
        mention,
        asGlobal && isName ? "PLE0118" : undefined,
        { start: declaration.start, end: declaration.end },
      );
    }
  }

  private checkResolves(inner: Node, key: string, name: Mention): void {
    const { reject } = this.context;
    for (let outer: Node | null = inner; outer !== null; outer = outer.parent) {
      if (outer.kind !== Kind.FunctionDef && outer.kind !== Kind.ClassDef) continue;
      if (outer !== inner && outer.kind === Kind.ClassDef && CLASS_CELLS.has(name.id)) return;
      if (outer !== inner && outer.kind === Kind.FunctionDef) {
        const roles = this.rolesOf(outer, key);
        if (roles.includes("global")) break;
        if (roles.some((role) => role !== "load")) return;
      }
      if (outer.typeParams?.params.some((param) => param.name.id === name.id)) {
        reject(`The type parameter \`${name.id}\` cannot be declared \`nonlocal\``, name);
        return;
      }
    }
    reject(`\`${name.id}\` is declared \`nonlocal\`, but no enclosing function binds it`, name);
  }
}
