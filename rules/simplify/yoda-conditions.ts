import {
  type Attribute,
  type Code,
  type Compare,
  type CompareOperator,
  defineRule,
  type Expression,
  Kind,
  type Name,
  type Node,
  type RuleContext,
  type SemanticModel,
  safeIf,
  someNode,
  walk,
} from "burnish/plugin";

const MIRRORED: Partial<Record<CompareOperator, CompareOperator>> = {
  "==": "==",
  "!=": "!=",
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
};
const COMPARISON_METHODS = ["__eq__", "__ne__", "__lt__", "__le__", "__gt__", "__ge__"];

enum Constancy {
  Variable,
  ByName,
  Literal,
}

export default defineRule({
  code: "SIM300",
  name: "yoda-conditions",
  docs: `A comparison reads best with its subject first and the constant second. Names in capitals count as constants.

The left operand is evaluated first, and is asked first how the two compare. The fix is unsafe where the file shows that
either could matter: with \`mock.ANY\`, a class that defines its own comparisons, or a constant that the other side changes.`,
  fixable: true,
  nodes: {
    Compare(compare, context) {
      const { left, ops, comparators } = compare;
      const mirrored = MIRRORED[ops[0]];
      if (mirrored === undefined || ops.length > 1) return;
      const constancy = constancyOf(left);
      if (constancy === Constancy.Variable || constancy <= constancyOf(comparators[0])) return;
      context.report(compare, "The constant comes first in this comparison", () => {
        const isSafe = constancy === Constancy.Literal || !orderMatters(context, left, comparators[0]);
        return safeIf(
          isSafe,
          "Swap the operands",
          context.edit.replaceExpression(compare, swapped(context, compare, mirrored)),
        );
      });
    },
  },
});

function constancyOf(root: Expression): Constancy {
  if (root.kind === Kind.Name) return isInCapitals(root.id) ? Constancy.ByName : Constancy.Variable;
  let least = Constancy.Literal;
  walk(root, (node) => {
    switch (node.kind) {
      case Kind.Str:
      case Kind.Bytes:
      case Kind.NumberLiteral:
      case Kind.BooleanLiteral:
      case Kind.None:
      case Kind.Ellipsis:
        return false;
      case Kind.Tuple:
      case Kind.List:
      case Kind.Dict:
      case Kind.BinOp:
        return least !== Constancy.Variable;
      case Kind.UnaryOp:
        if (node.op !== "not") return true;
    }
    const name = node.kind === Kind.Name ? node.id : node.kind === Kind.Attribute ? node.attr.id : "";
    least = Math.min(least, isInCapitals(name) ? Constancy.ByName : Constancy.Variable);
    return false;
  });
  return least;
}

function isInCapitals(name: string): boolean {
  const first = name.charCodeAt(0);
  return !(first >= 97 && first <= 122) && name === name.toUpperCase() && name !== name.toLowerCase();
}

function swapped({ source, edit }: RuleContext, compare: Compare, op: CompareOperator): Code {
  const [left, right] = [edit.rangeWithParens(compare.left), edit.rangeWithParens(compare.comparators[0])];
  // The first operator that is not in a comment.
  const between = source.text
    .slice(left.end, right.start)
    .replace(/#[^\r\n]*|[=!<>]+/g, (text) => (text.startsWith("#") ? text : op));
  return edit.code(source.slice(right) + between.replace(/^(?=[=!<>])|(?<=[=<>])$/g, " ") + source.slice(left));
}

function orderMatters(context: RuleContext, constant: Expression, subject: Expression): boolean {
  const { semantic } = context;
  if (semantic.hasEffects(constant) && semantic.hasEffects(subject)) return true;
  const mayChange = (node: Node): boolean => {
    if (node.kind === Kind.Attribute) return factsOf(semantic).assignedAttributes.has(node.attr.id);
    const binding = node.kind === Kind.Name ? semantic.bindingOf(node) : null;
    if (binding === null) return false;
    return binding.scope
      .bindingsOfVariable(binding.name)
      .some((each) => each.declaredAs !== null || each.kind === "walrus");
  };
  if (semantic.hasEffects(subject) && someNode(constant, mayChange)) return true;
  return someNode(
    constant,
    (node) => (node.kind === Kind.Name || node.kind === Kind.Attribute) && mayCompareItself(context, node),
  );
}

function mayCompareItself({ semantic, typeOf }: RuleContext, constant: Name | Attribute): boolean {
  const imported = semantic.qualifiedName(constant);
  if (imported !== null) return imported.endsWith(".ANY");
  const isPlain =
    typeOf(constant).isExactly("builtins.int", "builtins.float", "builtins.str", "builtins.bytes") === "yes";
  return !isPlain && factsOf(semantic).definesComparisons;
}

interface FileFacts {
  readonly definesComparisons: boolean;
  readonly assignedAttributes: ReadonlySet<string>;
}

const factsByFile = new WeakMap<SemanticModel, FileFacts>();

function factsOf(semantic: SemanticModel): FileFacts {
  const facts = factsByFile.get(semantic) ?? {
    definesComparisons: semantic.scopes.some(
      ({ kind, latest }) => kind === "class" && COMPARISON_METHODS.some((name) => latest.has(name)),
    ),
    assignedAttributes: new Set(
      semantic.nodesOf(Kind.Attribute).flatMap(({ ctx, attr }) => (ctx === "store" ? attr.id : [])),
    ),
  };
  factsByFile.set(semantic, facts);
  return facts;
}
