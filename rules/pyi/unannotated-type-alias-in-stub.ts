import { defineRule, type Expression, Kind, type SemanticModel, safe, typingExtensions, walk } from "burnish/plugin";
import { isUnionOfTypes, stubVariable } from "./shared/stub-assignments.js";

const ENUM = /^enum\.(?:Enum|Flag|IntEnum|IntFlag|StrEnum|ReprEnum)$/;

export default defineRule({
  code: "PYI026",
  name: "unannotated-type-alias-in-stub",
  docs: `In a stub, \`TypeAlias\` tells an alias from a variable. Before Python 3.10 the rule needs \`lint.typing-extensions\`.`,
  fixable: true,
  applies: ({ file }) => file.isStub,
  nodes: {
    Assign(statement, context) {
      const { semantic, report, edit, option, targetVersion } = context;
      const target = stubVariable(statement);
      if (target === null || !isType(semantic, statement.value)) return;
      if (targetVersion < 10 && !option(typingExtensions)) return;
      report(target, `The alias \`${target.id}\` is not marked as one`, () =>
        quotesUnknownName(semantic, statement.value)
          ? null
          : safe(
              "Annotate it with `TypeAlias`",
              edit.insert(edit.rangeWithParens(target).end, `: ${edit.use("typing.TypeAlias", statement, "from")}`),
            ),
      );
    },
  },
});

function isType(semantic: SemanticModel, value: Expression): boolean {
  if (value.kind !== Kind.None) {
    return value.kind === Kind.Subscript || isUnionOfTypes(value) || semantic.typingName(value) === "Any";
  }
  const owner = semantic.scopeOf(value).node;
  if (owner.kind !== Kind.ClassDef) return true;
  return !semantic.allBases(owner).some((base) => ENUM.test(semantic.qualifiedName(base) ?? ""));
}

/** In an alias, such a string would become a reference to a name that is not defined. */
function quotesUnknownName(semantic: SemanticModel, value: Expression): boolean {
  let isFound = false;
  walk(value, (node) => {
    if (node.kind === Kind.Str && /^\w+$/.test(node.value))
      isFound ||= semantic.moduleScope.get(node.value) === null && semantic.lookup(node.value, node) === null;
    return node.kind !== Kind.Subscript || !/^(Literal|Annotated)$/.test(semantic.typingName(node.value) ?? "");
  });
  return isFound;
}
