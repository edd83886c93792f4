import {
  type Call,
  type Edit,
  type Expression,
  type FunctionDef,
  type Keyword,
  Kind,
  type Node,
  projectOf,
  type Range,
  type RemovalOptions,
  type RuleContext,
  type SemanticModel,
  type Str,
} from "burnish/plugin";

/** A keyword argument, or an item of a dict. */
export interface Entry {
  readonly name: string;
  readonly key: Keyword | Str;
  readonly value: Expression;
  /** Of the file that it is written in. */
  readonly semantic: SemanticModel;
}

/** What a call is passed by name, or what a dict holds. Later entries win. */
export interface Entries {
  readonly all: readonly Entry[];
  /** False if there may be more, from something that could not be followed. */
  readonly isComplete: boolean;
}

const UNKNOWN: Entries = { all: [], isComplete: false };
const DEEPEST = 8;

export function entryNamed({ all }: Entries, ...names: string[]): Entry | undefined {
  return all.findLast(({ name }) => names.includes(name));
}

function joined(parts: readonly Entries[]): Entries {
  const all: Entry[] = [];
  for (const part of parts) for (const entry of part.all) all.push(entry);
  return { all, isComplete: parts.every(({ isComplete }) => isComplete) };
}

function single(entry: Entry): Entries {
  return { all: [entry], isComplete: true };
}

/** The keywords of a call, with those of the dicts that it unpacks. */
export function entriesOfCall(call: Call, context: RuleContext, semantic = context.semantic, depth = 0): Entries {
  const all: Entry[] = [];
  let isComplete = true;
  for (const key of call.arguments.keywords) {
    const { name, value } = key;
    if (name !== null) all.push({ name: name.id, key, value, semantic });
    else {
      const unpacked = entriesOf(value, context, semantic, depth + 1);
      for (const entry of unpacked.all) all.push(entry);
      isComplete &&= unpacked.isComplete;
    }
  }
  return { all, isComplete };
}

/** The items of a dict, followed through variables, imports, copies and functions that return one. */
export function entriesOf(dict: Expression, context: RuleContext, semantic = context.semantic, depth = 0): Entries {
  if (depth > DEEPEST) return UNKNOWN;
  const inner = (each: Expression): Entries => entriesOf(each, context, semantic, depth + 1);
  switch (dict.kind) {
    case Kind.None:
      return joined([]);
    case Kind.Dict:
      return joined(
        dict.keys.map((key, index) => {
          const value = dict.values[index];
          if (key === null) return inner(value);
          return key.kind === Kind.Str ? single({ name: key.value, key, value, semantic }) : UNKNOWN;
        }),
      );
    case Kind.BinOp:
      return dict.op === "|" ? joined([inner(dict.left), inner(dict.right)]) : UNKNOWN;
    case Kind.Call:
      return entriesOfResult(dict, context, semantic, depth);
    default: {
      const given = projectOf(context, semantic).valueOf(dict);
      if (given === null) return UNKNOWN;
      return joined([
        entriesOf(given.node, context, given.semantic, depth + 1),
        laterEntries(dict, context, semantic, depth),
      ]);
    }
  }
}

function entriesOfResult(call: Call, context: RuleContext, semantic: SemanticModel, depth: number): Entries {
  const inner = (each: Expression): Entries => entriesOf(each, context, semantic, depth + 1);
  const { func, arguments: given } = call;
  if (/^(builtins\.dict|copy\.copy|copy\.deepcopy)$/.test(semantic.qualifiedName(func) ?? "")) {
    return joined([...given.args.map(inner), entriesOfCall(call, context, semantic, depth)]);
  }
  if (func.kind === Kind.Attribute && func.attr.id === "copy") return inner(func.value);
  const definition = projectOf(context, semantic).definitionOf(func);
  const result = definition?.node.kind === Kind.FunctionDef ? soleResult(definition.node) : null;
  return definition && result ? entriesOf(result, context, definition.semantic, depth + 1) : UNKNOWN;
}

function soleResult({ body }: FunctionDef): Expression | null {
  const last = body[body.length - 1];
  return last.kind === Kind.Return ? last.value : null;
}

/** What is put into a variable's dict afterwards, by `name["key"] = value` and `name.update(...)`. */
function laterEntries(name: Expression, context: RuleContext, semantic: SemanticModel, depth: number): Entries {
  const references = name.kind === Kind.Name ? (semantic.bindingOf(name)?.references ?? []) : [];
  return joined(
    references.flatMap(({ parent }): Entries[] => {
      const above = parent?.parent;
      if (parent?.kind === Kind.Subscript && above?.kind === Kind.Assign && parent.ctx === "store") {
        const key = parent.slice;
        return [key.kind === Kind.Str ? single({ name: key.value, key, value: above.value, semantic }) : UNKNOWN];
      }
      if (parent?.kind !== Kind.Attribute || parent.attr.id !== "update" || above?.kind !== Kind.Call) return [];
      const dicts = above.arguments.args.map((each) => entriesOf(each, context, semantic, depth + DEEPEST / 2));
      return [...dicts, entriesOfCall(above, context, semantic, depth + DEEPEST / 2)];
    }),
  );
}

/** The value that an expression has, if it is a variable with just one. */
export function settled(value: Expression, context: RuleContext, semantic = context.semantic): Expression {
  const isVariable = value.kind === Kind.Name || value.kind === Kind.Attribute;
  return (isVariable && projectOf(context, semantic).valueOf(value)?.node) || value;
}

export function nameRange({ key }: Entry): Range {
  return key.kind === Kind.Keyword ? (key.name ?? key) : key;
}

/** The call or dict display that an entry is written in; for `name["key"] = value`, the subscript. */
export function holderOf({ key }: Entry): Node | null {
  return key.kind === Kind.Keyword ? (key.parent?.parent ?? null) : key.parent;
}

/** A string in the quotes of the entry's key, or else in the file's. */
export function quoted(text: string, { key }: Entry, { edit }: RuleContext): string {
  const quote = key.kind === Kind.Str ? key.parts[0].quote[0] : edit.style.quote;
  return quote + text + quote;
}

export function renameEntry(entry: Entry, name: string, context: RuleContext): Edit {
  return context.edit.replace(nameRange(entry), entry.key.kind === Kind.Str ? quoted(name, entry, context) : name);
}

/** Puts other names and values in an entry's place, each on a line of its own if it was. */
export function replaceEntry(entry: Entry, pairs: readonly (readonly [string, string])[], context: RuleContext): Edit {
  const { edit, source } = context;
  const { key, value } = entry;
  if (key.parent?.kind === Kind.Subscript) return edit.decline();
  const indentation = source.indentationAt(key.start);
  const items = pairs.map(([name, text]) =>
    key.kind === Kind.Str ? `${quoted(name, entry, context)}: ${text}` : `${name}=${text}`,
  );
  const separator = indentation === null ? ", " : `,${edit.style.lineEnding}${indentation}`;
  return edit.replace({ start: key.start, end: edit.rangeWithParens(value).end }, items.join(separator));
}

export function removeEntries(entries: readonly Entry[], { edit }: RuleContext, options?: RemovalOptions): Edit[] {
  if (entries.some(({ key }) => key.parent?.kind === Kind.Subscript)) return edit.decline();
  return entries.length === 0
    ? []
    : edit.removeElement(
        entries.map(({ key }) => key),
        options,
      );
}

/** Adds keywords to a call after a given argument, or after its last keyword, in the call's own layout. */
export function addKeywords(
  call: Call,
  keywords: readonly string[],
  { edit, source }: RuleContext,
  after?: Keyword,
): Edit[] {
  const anchor = after ?? call.arguments.keywords.findLast(({ name }) => name !== null) ?? call.arguments.args.at(-1);
  if (anchor === undefined || anchor.kind === Kind.GeneratorExp) return edit.addArgument(call, keywords.join(", "));
  const { start, end } = anchor.kind === Kind.Keyword ? anchor : edit.rangeWithParens(anchor);
  const indentation = source.indentationAt(start);
  const rest = source.text.slice(end, source.lineEnd(end));
  if (indentation === null) return [edit.insert(end, keywords.map((each) => `, ${each}`).join(""))];
  const lines = keywords.map((each) => edit.style.lineEnding + indentation + each);
  // After the comma and any comment, which stays with the argument that it is about.
  if (/^\s*,\s*(#.*)?$/.test(rest)) return [edit.insert(source.lineEnd(end), `${lines.join(",")},`)];
  return [edit.insert(end, `,${lines.join(",")}`)];
}
