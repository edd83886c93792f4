import {
  type AnnAssign,
  type Assign,
  defineRule,
  dottedName,
  type Expression,
  Kind,
  type Name,
  type RuleContext,
  type SemanticModel,
  safeIf,
} from "burnish/plugin";
import { isLiteral } from "../shared/constants.js";
import { inStubs } from "../shared/gates.js";
import { isUnionOfTypes, stubVariable } from "./shared/stub-assignments.js";

const MAY_BE_TYPES = new Set([Kind.Call, Kind.Name, Kind.Attribute, Kind.Subscript]);
const DECLARATIONS = new Set(["TypeVar", "TypeVarTuple", "NewType", "ParamSpec"]);
const SIGNED_CONSTANT = /^math\.(?:inf|e|pi|tau)$/;
const CONSTANT =
  /^(?:math\.(?:inf|nan|e|pi|tau)|sys\.(?:std(?:in|out|err)|version(?:_info)?|platform|executable|(?:exec_|base_)?prefix|byteorder|maxsize|hexversion|winver))$/;
const MAX_ITEMS = 10;

export default defineRule({
  code: "PYI015",
  name: "assignment-default-in-stub",
  docs: "A stub declares types. A value in it should be a literal or a short display of literals, or else `...`.",
  fixable: true,
  applies: inStubs,
  nodes: { Assign: check, AnnAssign: check },
});

function check(statement: Assign | AnnAssign, context: RuleContext): void {
  const { semantic, report, edit } = context;
  const { value } = statement;
  const target = stubVariable(statement);
  if (target === null || value === null || isReadByCheckers(semantic, target) || isSimple(semantic, value)) return;
  if (statement.kind === Kind.Assign) {
    if (MAY_BE_TYPES.has(value.kind) || isUnionOfTypes(value)) return;
  } else if (definesType(semantic, statement.annotation, value)) return;
  // An alias whose `TypeAlias` only lacks its import would lose its meaning.
  const mayBeAlias = statement.kind === Kind.AnnAssign && dottedName(statement.annotation)?.endsWith("TypeAlias");
  report(value, "This value is too complex for a stub", () =>
    safeIf(!mayBeAlias, "Write `...`", edit.replace(value, "...")),
  );
}

function isReadByCheckers(semantic: SemanticModel, target: Name): boolean {
  if (semantic.scopeOf(target).kind === "module") return target.id === "__all__";
  return target.id === "__match_args__" || target.id === "__slots__";
}

function definesType(semantic: SemanticModel, annotation: Expression, value: Expression): boolean {
  const form = semantic.typingName(annotation);
  if (form === "TypeAlias") return true;
  if (value.kind === Kind.Call) return DECLARATIONS.has(semantic.typingName(value.func) ?? "");
  return form === "Final" && (value.kind === Kind.Name || value.kind === Kind.Attribute);
}

function isSimple(semantic: SemanticModel, value: Expression): boolean {
  const isAtom = (item: Expression | null): boolean => item !== null && isScalar(semantic, item);
  if (value.kind === Kind.Dict) {
    return value.keys.length <= MAX_ITEMS && value.keys.every(isAtom) && value.values.every(isAtom);
  }
  return "elts" in value ? value.elts.length <= MAX_ITEMS && value.elts.every(isAtom) : isAtom(value);
}

function isScalar(semantic: SemanticModel, value: Expression): boolean {
  const positive = withoutMinus(value);
  if (positive.kind === Kind.Attribute) {
    return (positive === value ? CONSTANT : SIGNED_CONSTANT).test(semantic.qualifiedName(positive) ?? "");
  }
  if (value.kind !== Kind.BinOp) return isLiteral(value) || positive.kind === Kind.NumberLiteral;
  const [real, imaginary] = [withoutMinus(value.left), value.right];
  if (real.kind !== Kind.NumberLiteral || imaginary.kind !== Kind.NumberLiteral) return false;
  return (value.op === "+" || value.op === "-") && real.type !== "complex" && imaginary.type === "complex";
}

function withoutMinus(value: Expression): Expression {
  return value.kind === Kind.UnaryOp && value.op === "-" ? value.operand : value;
}
