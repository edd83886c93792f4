import {
  type BinOp,
  type Expression,
  Kind,
  parsePercentTemplate,
  type Rule,
  type RuleContext,
  type TemplateError,
} from "burnish/plugin";

/** What the literal on the left of a `%` asks of the right side. */
export interface PercentNeeds {
  /** How many values it takes by position, those for `*` included. */
  readonly count: number;
  readonly keys: ReadonlySet<string>;
  readonly hasStar: boolean;
}

type Listener<T> = (node: BinOp, parsed: T, context: RuleContext) => void;

/** Nine rules ask about each operation. */
const known = new WeakMap<BinOp, PercentNeeds | TemplateError>();

function needsOf(node: BinOp): PercentNeeds | TemplateError | null {
  if (node.op !== "%" || node.left.kind !== Kind.Str) return null;
  let needs = known.get(node);
  if (needs === undefined) {
    const { fields, error } = parsePercentTemplate(node.left.value);
    const keys = new Set<string>();
    let positional = 0;
    let stars = 0;
    for (const { key, width, precision } of fields) {
      if (key === null) positional++;
      else keys.add(key);
      stars += Number(width === "*") + Number(precision === "*");
    }
    needs = error ?? { count: positional + stars, keys, hasStar: stars > 0 };
    known.set(node, needs);
  }
  return needs;
}

/** Listens to `"..." % values` where the template is valid. */
export function onPercentFormat(listen: Listener<PercentNeeds>): Rule["nodes"] {
  return {
    BinOp(node, context) {
      const needs = needsOf(node);
      if (needs !== null && "count" in needs) listen(node, needs, context);
    },
  };
}

export function onInvalidPercentFormat(listen: Listener<TemplateError>): Rule["nodes"] {
  return {
    BinOp(node, context) {
      const error = needsOf(node);
      if (error !== null && "message" in error) listen(node, error, context);
    },
  };
}

export function isDictDisplay({ kind }: Expression): boolean {
  return kind === Kind.Dict || kind === Kind.DictComp;
}
