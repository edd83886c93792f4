import {
  type BinOp,
  type Expression,
  Kind,
  parsePercentTemplate,
  type Rule,
  type RuleContext,
  type Str,
  type TemplateError,
} from "burnish/plugin";
import { perFile } from "../../shared/per-file.js";

/** What the literal on the left of a `%` asks of the right side. */
export interface PercentNeeds {
  /** How many values it takes by position, those for `*` included. */
  readonly count: number;
  readonly keys: ReadonlySet<string>;
  readonly hasStar: boolean;
}

type Listener<T> = (node: BinOp, parsed: T, context: RuleContext) => void;

/** Nine rules ask about each operation. */
const operationsIn = perFile((semantic) =>
  semantic
    .nodesOf(Kind.BinOp)
    .filter((node): node is BinOp & { readonly left: Str } => node.op === "%" && node.left.kind === Kind.Str)
    .map((node) => ({ node, needs: needsOf(node.left.value) })),
);

function needsOf(template: string): PercentNeeds | TemplateError {
  const { fields, error } = parsePercentTemplate(template);
  const keys = new Set<string>();
  let positional = 0;
  let stars = 0;
  for (const { key, width, precision } of fields) {
    if (key === null) positional++;
    else keys.add(key);
    stars += Number(width === "*") + Number(precision === "*");
  }
  return error ?? { count: positional + stars, keys, hasStar: stars > 0 };
}

/** Listens to `"..." % values` where the template is valid. */
export function onPercentFormat(listen: Listener<PercentNeeds>): Rule["nodes"] {
  return {
    Module(_, context) {
      for (const { node, needs } of operationsIn(context.semantic)) if ("count" in needs) listen(node, needs, context);
    },
  };
}

export function onInvalidPercentFormat(listen: Listener<TemplateError>): Rule["nodes"] {
  return {
    Module(_, context) {
      for (const { node, needs } of operationsIn(context.semantic))
        if ("message" in needs) listen(node, needs, context);
    },
  };
}

export function isDictDisplay({ kind }: Expression): boolean {
  return kind === Kind.Dict || kind === Kind.DictComp;
}
