import {
  type BinOp,
  type Code,
  defineRule,
  type Editor,
  type Expression,
  hasComments,
  Kind,
  type Node,
  type SemanticModel,
  safeIf,
} from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { allOf, plays, role } from "../shared/roles.js";
import { sums } from "../shared/subjects.js";

/** The display that a chain of `+` comes to. An operand is unpacked in it. */
interface Display {
  readonly kind: Kind.List | Kind.Tuple;
  readonly items: { readonly node: Expression; readonly isOperand: boolean }[];
  /** What `+` evaluates before it reads an operand to the left. */
  readonly overtaken: Expression[];
}

const METHODS = "__add__ __radd__ __iter__";
const LIST = role("list", METHODS);
const TUPLE = role("tuple", METHODS);

export default defineRule({
  code: "RUF005",
  name: "collection-literal-concatenation",
  docs: `\`[*head, last]\` is shorter and faster than \`head + [last]\`, and takes any iterable. The fix is unsafe, because an
operand may give \`+\` another meaning, as an array does. There is none if the expression holds comments.

With \`--types\`, it is safe if each operand is a list, or a tuple, as the display is, unless a later item could
change it. Other classes are not reported.`,
  fixable: true,
  ...onEach(sums, (sum, context) => {
    if (isSum(sum.parent)) return;
    const display = merge(sum);
    if (display === null) return;
    const { report, edit, parsed, semantic } = context;
    const operands = display.items.filter(({ isOperand }) => isOperand);
    const wanted = display.kind === Kind.List ? LIST : TUPLE;
    const proof =
      operands.length > 0
        ? allOf(operands.map(({ node }) => plays(context, node, wanted)))
        : plays(context, sum, wanted);
    if (proof === "no") return;
    report(sum, "Unpack into one display instead of concatenating", () => {
      if (hasComments(parsed, sum)) return null;
      const code = written(edit, display);
      return safeIf(
        proof === "yes" && !mayChangeOperand(semantic, display),
        "Unpack",
        edit.replaceExpression(sum, code),
      );
    });
  }),
});

/** The display, printed afresh. */
function written(edit: Editor, { kind, items }: Display): Code {
  const elements = items.map(({ node, isOperand }) => {
    const code = edit.unparse(node);
    if (isOperand) return edit.expression`*${code}`;
    return node.kind === Kind.NamedExpr ? edit.code(`(${code.text})`) : code;
  });
  if (kind === Kind.List) return edit.expression`[${elements}]`;
  return items.length === 1 ? edit.expression`(${elements},)` : edit.expression`(${elements})`;
}

/** In `head + [item]`, the list is read after `item` is evaluated, and in `[*head, item]` before. */
function mayChangeOperand(semantic: SemanticModel, { kind, overtaken }: Display): boolean {
  return kind === Kind.List && overtaken.some((node) => semantic.hasEffects(node));
}

function isSum(node: Node | null): node is BinOp & { readonly op: "+" } {
  return node?.kind === Kind.BinOp && node.op === "+";
}

function displayOf(node: Expression): Display | null {
  if (isSum(node)) return merge(node);
  if (node.kind !== Kind.List && node.kind !== Kind.Tuple) return null;
  return { kind: node.kind, items: node.elts.map((element) => ({ node: element, isOperand: false })), overtaken: [] };
}

function canUnpack(node: Expression): boolean {
  if (node.kind === Kind.Subscript) return node.slice.kind === Kind.Slice;
  return node.kind === Kind.Name || node.kind === Kind.Attribute || node.kind === Kind.Call;
}

function merge(root: BinOp): Display | null {
  let sum = root;
  while (isSum(sum.left)) sum = sum.left;
  let display = displayOf(sum.left);
  for (;;) {
    display = add(display, sum);
    if (display === null || sum === root || !isSum(sum.parent)) return display;
    sum = sum.parent;
  }
}

function add(head: Display | null, { left, right }: BinOp): Display | null {
  const tail = displayOf(right);
  if (head === null) {
    return tail && canUnpack(left)
      ? { kind: tail.kind, items: [{ node: left, isOperand: true }, ...tail.items], overtaken: [right] }
      : null;
  }
  if (tail === null ? !canUnpack(right) : tail.kind !== head.kind) return null;
  for (const item of tail?.items ?? [{ node: right, isOperand: true }]) head.items.push(item);
  for (const node of tail?.overtaken ?? []) head.overtaken.push(node);
  return head;
}
