import {
  type BinOp,
  type Expression,
  Kind,
  type PercentField,
  type RuleContext,
  type SemanticModel,
  type TemplateError,
} from "burnish/plugin";
import { type Listening, narrowed, onEach } from "../../shared/per-file.js";
import { percentOperations } from "../../shared/percent-operations.js";

/** What the literal on the left of a `%` asks of the right side. */
export interface PercentNeeds {
  /** How many values it takes by position, those for `*` included. */
  readonly count: number;
  readonly keys: ReadonlySet<string>;
  readonly hasStar: boolean;
}

type Listener<T> = (node: BinOp, parsed: T, context: RuleContext) => void;

const NO_KEYS: ReadonlySet<string> = new Set();

function needsOf(fields: readonly PercentField[]): PercentNeeds {
  let keys: Set<string> | undefined;
  let positional = 0;
  let stars = 0;
  for (let index = 0; index < fields.length; index++) {
    const { key, width, precision } = fields[index];
    if (key === null) positional++;
    else keys = (keys ?? new Set()).add(key);
    if (width === "*") stars++;
    if (precision === "*") stars++;
  }
  return { count: positional + stars, keys: keys ?? NO_KEYS, hasStar: stars > 0 };
}

/** Most templates are unnamed fields with just as many values, and no rule has anything to say of those. */
function isPlainlyRight({ count, keys }: PercentNeeds, right: Expression): boolean {
  if (keys.size > 0 || isDictDisplay(right)) return false;
  return count === (right.kind === Kind.Tuple ? right.elts.length : 1);
}

function doubtfulOperations(semantic: SemanticModel): { node: BinOp; needs: PercentNeeds }[] {
  const found = [];
  const operations = semantic.once(percentOperations);
  for (let index = 0; index < operations.length; index++) {
    const { node, template } = operations[index];
    if (template.error !== null) continue;
    const needs = needsOf(template.fields);
    if (!isPlainlyRight(needs, node.right)) found.push({ node, needs });
  }
  return found;
}

const invalidOperations = narrowed(percentOperations, ({ template }) => template.error !== null);

/** Listens to `"..." % values` where the template is valid, but may not suit the values. */
export function onPercentFormat(listen: Listener<PercentNeeds>): Listening {
  return onEach(doubtfulOperations, ({ node, needs }, context) => listen(node, needs, context));
}

export function onInvalidPercentFormat(listen: Listener<TemplateError>): Listening {
  return onEach(invalidOperations, ({ node, template: { error } }, context) => {
    if (error !== null) listen(node, error, context);
  });
}

export function isDictDisplay({ kind }: Expression): boolean {
  return kind === Kind.Dict || kind === Kind.DictComp;
}
