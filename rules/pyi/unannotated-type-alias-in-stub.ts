import {
  type Binding,
  defineRule,
  type Expression,
  Kind,
  type SemanticModel,
  type Str,
  safe,
  typingExtensions,
  walk,
} from "burnish/plugin";
import { inStubs } from "../shared/gates.js";
import { isUnionOfTypes, stubVariable } from "./shared/stub-assignments.js";

const ENUM = /^enum\.(?:Enum|Flag|IntEnum|IntFlag|StrEnum|ReprEnum)$/;

export default defineRule({
  code: "PYI026",
  name: "unannotated-type-alias-in-stub",
  docs: `In a stub, \`TypeAlias\` tells an alias from a variable. Before Python 3.10 the rule needs \`lint.typing-extensions\`.`,
  fixable: true,
  applies: inStubs,
  nodes: {
    Assign(statement, context) {
      const { semantic, report, edit, option, targetVersion } = context;
      const target = stubVariable(statement);
      if (target === null || !isType(semantic, statement.value)) return;
      if (targetVersion < 10 && !option(typingExtensions)) return;
      report(target, `The alias \`${target.id}\` is not marked as one`, () => {
        const quoted = quotedTypes(semantic, statement.value);
        if (quoted.some((string) => isUnknownName(semantic, string))) return null;
        return safe(
          "Annotate it with `TypeAlias`",
          edit.insert(edit.rangeWithParens(target).end, `: ${edit.use("typing.TypeAlias", statement, "from")}`),
          // These change nothing, but keep other fixes from removing what was unused until now.
          unusedNamesIn(semantic, quoted).map((binding) => edit.replace(binding, context.source.slice(binding))),
        );
      });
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

/** The strings that an alias would read as types. */
function quotedTypes(semantic: SemanticModel, value: Expression): Str[] {
  const strings: Str[] = [];
  walk(value, (node) => {
    if (node.kind === Kind.Str) strings.push(node);
    return node.kind !== Kind.Subscript || !/^(Literal|Annotated)$/.test(semantic.typingName(node.value) ?? "");
  });
  return strings;
}

function isUnknownName(semantic: SemanticModel, string: Str): boolean {
  const { value } = string;
  return /^\w+$/.test(value) && semantic.moduleScope.get(value) === null && semantic.lookup(value, string) === null;
}

function unusedNamesIn(semantic: SemanticModel, strings: readonly Str[]): Binding[] {
  const words = new Set(strings.flatMap(({ value }) => value.match(/\p{ID_Continue}+/gu) ?? []));
  return [...words].flatMap((word) => semantic.moduleScope.get(word) ?? []).filter(({ isUsed }) => !isUsed);
}
