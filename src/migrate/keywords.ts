import { type Edit, type Fix, safeIf } from "../edit/fix.js";
import type { RuleContext } from "../lint/rule.js";
import type { SemanticModel } from "../semantic/model.js";
import { Kind } from "../syntax/kind.js";
import type { Call, ClassDef, Expression, FunctionDef, Keyword, Node, Str } from "../syntax/tree.js";
import { someNode } from "../syntax/walk.js";
import type { KeywordChange } from "./changes.js";
import { reportChange } from "./findings.js";
import { respell } from "./patch-targets.js";
import type { Located, Meaning } from "./project/meaning.js";
import { leadsToAny, resolverFor } from "./project/queries.js";
import { classOf } from "./project/resolver.js";
import type { ChangeTable, Owned } from "./table.js";

/** A keyword argument, or a key of a dict that is passed on. */
interface Entry {
  readonly name: string;
  readonly key: Keyword | Str;
  /** Null for a key in a subscript. */
  readonly value: Expression | null;
  /** Whether the dict is also used in ways that may need the old key. */
  readonly isShared: boolean;
}

/** `intercepted` means that a subclass or function on the way reads the keyword from its `**kwargs`. */
type Reach = "reaches" | "intercepted" | null;

export function reportKeywords(table: ChangeTable, context: RuleContext): void {
  const { keywords, carriers, packages } = table;
  if (keywords.size + carriers.size === 0) return;
  const { names, unpacking } = context.semantic.once(passedKeywords);
  const isNamed = names.some((name) => keywords.has(name) || carriers.has(name));
  const calls = isNamed ? context.semantic.nodesOf(Kind.Call) : unpacking;
  if (calls.length === 0 || !leadsToAny(context, packages)) return;
  const visitor = new Keywords(table, context);
  for (const call of calls) if (call.arguments.keywords.length > 0) visitor.visit(call);
}

/** The names of a file's keyword arguments, and its calls with a `**` whose keys may be seen. */
function passedKeywords(semantic: SemanticModel): { names: string[]; unpacking: Call[] } {
  const names = new Set<string>();
  const unpacking: Call[] = [];
  const calls = semantic.nodesOf(Kind.Call);
  for (let index = 0; index < calls.length; index++) {
    const { keywords } = calls[index].arguments;
    let unpacks = false;
    for (let at = 0; at < keywords.length; at++) {
      const { name, value } = keywords[at];
      if (name !== null) names.add(name.id);
      else unpacks ||= value.kind !== Kind.Name || Boolean(semantic.bindingOf(value)?.value);
    }
    if (unpacks) unpacking.push(calls[index]);
  }
  return { names: [...names], unpacking };
}

class Keywords {
  /** A dict may be passed to many calls. */
  private readonly reported = new Set<Node>();
  private readonly variables = new Map<Node, Entry[]>();
  /** A call is asked about once for each owner of each of its keywords. */
  private readonly callees = new Map<Call, Meaning>();

  constructor(
    private readonly table: ChangeTable,
    private readonly context: RuleContext,
  ) {}

  visit(call: Call): void {
    const { keywords, carriers } = this.table;
    if (!call.arguments.keywords.some(({ name }) => name === null || keywords.has(name.id) || carriers.has(name.id)))
      return;
    const entries = this.entriesOfCall(call, false);
    for (const entry of entries) {
      for (const owned of keywords.get(entry.name) ?? []) this.check(call, owned, entry, entries);
      const inner = carriers.get(entry.name);
      if (inner !== undefined && entry.value !== null) this.visitCarrier(call, inner, entry.value);
    }
  }

  private visitCarrier(call: Call, changes: readonly Owned<KeywordChange>[], dict: Expression): void {
    const { context } = this;
    const entries = this.entriesOf(dict, false);
    for (const owned of changes) {
      for (const entry of entries) if (entry.name === owned.change.from) this.check(call, owned, entry, entries);
    }
    const far = entries.length === 0 ? resolverFor(context).of(context.semantic, dict).value : undefined;
    if (far === undefined || far.semantic === context.semantic) return;
    for (const owned of changes) {
      const { change } = owned;
      if (!spells(far.node, change.from) || this.reach(call, owned) === null) continue;
      reportChange(
        context,
        change,
        dict,
        `${describe(change)}: change it in \`${far.semantic.file.moduleName}\`, where this dict is made`,
        null,
      );
    }
  }

  private check(call: Call, owned: Owned<KeywordChange>, entry: Entry, siblings: readonly Entry[]): void {
    if (this.reported.has(entry.key)) return;
    const reach = this.reach(call, owned);
    if (reach === null) return;
    this.reported.add(entry.key);
    const { change } = owned;
    let obstacle = "";
    if (reach === "intercepted")
      obstacle = ", but a subclass or function on the way reads it from `**kwargs`: change both by hand";
    else if (siblings.some(({ name }) => name === change.to)) obstacle = `, which is passed too: keep one of them`;
    const where = entry.key.kind === Kind.Keyword ? (entry.key.name ?? entry.key) : entry.key;
    reportChange(
      this.context,
      change,
      where,
      describe(change) + obstacle,
      obstacle ? null : () => this.fix(change, entry),
    );
  }

  private fix({ from, to, drop, unsafe }: KeywordChange, { key, value, isShared }: Entry): Fix | null {
    const { context } = this;
    const { edit, semantic } = context;
    if (to !== undefined) {
      const rename: Edit = key.kind === Kind.Str ? respell(context, key, to) : edit.replace(key.name ?? key, to);
      return safeIf(!unsafe && !isShared, `Pass \`${to}\``, rename);
    }
    if (!drop || value === null) return null;
    return safeIf(!unsafe && !isShared && !semantic.hasEffects(value), `Remove \`${from}\``, edit.removeElement(key));
  }

  private entriesOfCall(call: Call, isShared: boolean): Entry[] {
    return call.arguments.keywords.flatMap((key) =>
      key.name === null
        ? this.entriesOf(key.value, isShared)
        : [{ name: key.name.id, key, value: key.value, isShared }],
    );
  }

  /** The keys that a dict visibly has. */
  private entriesOf(dict: Expression, isShared: boolean): Entry[] {
    const { semantic } = this.context;
    if (dict.kind === Kind.Call && semantic.builtinName(dict.func) === "dict") {
      return [
        ...dict.arguments.args.flatMap((each) => this.entriesOf(each, isShared)),
        ...this.entriesOfCall(dict, isShared),
      ];
    }
    if (dict.kind === Kind.Dict) {
      return dict.keys.flatMap((key, index) => {
        if (key === null) return this.entriesOf(dict.values[index], isShared);
        return key.kind === Kind.Str ? [{ name: key.value, key, value: dict.values[index], isShared }] : [];
      });
    }
    const binding = dict.kind === Kind.Name ? semantic.bindingOf(dict) : null;
    if (!binding?.value) return [];
    let entries = this.variables.get(binding.node);
    if (entries === undefined) {
      this.variables.set(binding.node, []);
      const parents = binding.references.map(({ parent }) => parent);
      const keys = parents.flatMap((each) =>
        each?.kind === Kind.Subscript && each.slice.kind === Kind.Str ? [each.slice] : [],
      );
      const receivers = new Set(
        parents.map((each) => receiverOf(semantic, each)).filter((each) => each !== "subscript"),
      );
      const escapes = isShared || receivers.size > 1 || receivers.has(null);
      entries = [
        ...this.entriesOf(binding.value, escapes),
        ...keys.map((key) => ({ name: key.value, key, value: null, isShared: escapes })),
      ];
      this.variables.set(binding.node, entries);
    }
    return entries;
  }

  private reach(call: Call, { change, isOwner }: Owned<KeywordChange>): Reach {
    const { context } = this;
    const { semantic } = context;
    const isPartial = /^functools\.partial(method)?$/.test(semantic.qualifiedName(call.func) ?? "");
    const func = (isPartial && call.arguments.args.at(0)) || call.func;
    const written = semantic.qualifiedName(func);
    if (written !== null && isOwner(written)) return "reaches";

    const resolver = resolverFor(context);
    const keyword = change.within ?? change.from;
    const isInit = func.kind === Kind.Attribute && func.attr.id === "__init__";
    const callee = this.callees.get(call) ?? resolverFor(context).of(semantic, isInit ? func.value : func);
    this.callees.set(call, callee);
    const search = (meaning: Meaning): Reach => {
      if (meaning.names.some(isOwner)) return "reaches";
      if (!resolver.mayGoOn()) return null;
      const definition = classOf(meaning);
      if (definition === null) return meaning.definition ? throughFunction(meaning.definition) : null;
      const init = meaning.isSuper ? null : definition.semantic.scopeInside(definition.node).get("__init__")?.node;
      if (init?.kind === Kind.FunctionDef && !passesOn(init, keyword)) return null;
      const reach =
        resolver
          .basesOf(definition)
          .map(search)
          .find((each) => each !== null) ?? null;
      return reach && init && reads(init, keyword) ? "intercepted" : reach;
    };
    const throughFunction = ({ semantic, node }: Located<ClassDef | FunctionDef>): Reach => {
      if (node.kind !== Kind.FunctionDef || !passesOn(node, keyword)) return null;
      const reaches = callsGivenKeywords(semantic, node).map(({ func }) => search(resolver.of(semantic, func)));
      const reach = reaches.find((each) => each !== null) ?? null;
      return reach && (reads(node, keyword) || reaches.includes(null)) ? "intercepted" : reach;
    };
    return search(isInit ? (callee.madeBy ?? callee) : callee);
  }
}

/** Tells apart the things that a dict is handed to. Null is anything that cannot be named. */
function receiverOf(semantic: SemanticModel, use: Node | null): string | null {
  if (use?.kind === Kind.Subscript && use.slice.kind === Kind.Str) return "subscript";
  if (use?.kind === Kind.Dict) return "dict";
  const call = use?.kind === Kind.Keyword ? use.parent?.parent : null;
  if (use?.kind !== Kind.Keyword || call?.kind !== Kind.Call) return null;
  return use.name?.id ?? semantic.parsed.source.slice(call.func);
}

function passesOn({ parameters: { all } }: FunctionDef, keyword: string): boolean {
  return all.at(-1)?.category === "var-keyword" && !all.some(({ name }) => name.id === keyword);
}

function reads(definition: Node, keyword: string): boolean {
  return someNode(definition, (node) => node.kind === Kind.Str && node.value === keyword);
}

/** The calls to which a function hands its `**kwargs`, alone or within a dict. */
function callsGivenKeywords(semantic: SemanticModel, definition: FunctionDef): Call[] {
  const name = definition.parameters.all.at(-1)?.name.id ?? "";
  return semantic
    .scopeInside(definition)
    .referencesTo(name)
    .flatMap(({ parent }) => {
      const keyword = parent?.kind === Kind.Dict ? parent.parent : parent;
      const call = keyword?.kind === Kind.Keyword && keyword.name === null ? keyword.parent?.parent : null;
      return call?.kind === Kind.Call ? [call] : [];
    });
}

function spells(dict: Expression, key: string): boolean {
  if (dict.kind === Kind.Dict) return dict.keys.some((each) => each?.kind === Kind.Str && each.value === key);
  return dict.kind === Kind.Call && dict.arguments.keywords.some(({ name }) => name?.id === key);
}

function describe({ from, to, within }: KeywordChange): string {
  const subject = within === undefined ? `The keyword \`${from}\`` : `The key \`${from}\` of \`${within}\``;
  return to === undefined ? `${subject} was removed` : `${subject} is now \`${to}\``;
}
