import {
  type Assign,
  type Binding,
  contains,
  defineRule,
  isSameCode,
  Kind,
  previousStatement,
  type Range,
  type Reference,
  type Return,
  range,
  type Scope,
  type SemanticModel,
  Token,
  unsafe,
  type WithItem,
} from "burnish/plugin";
import { hasBareAnnotation } from "../shared/declared-names.js";
import { perFile } from "../shared/per-file.js";
import { isInPlainFunction } from "./shared/exits.js";

export default defineRule({
  code: "RET504",
  name: "unnecessary-assign",
  docs: `A variable that is assigned only to be returned on the next line adds a step and no meaning.

The fix is unsafe, as it removes a name that a debugger or \`locals()\` could see.`,
  fixable: true,
  nodes: {
    Return(statement, context) {
      const { value } = statement;
      if (value?.kind !== Kind.Name) return;
      const { semantic, parsed, report, edit } = context;
      if (semantic.bindingOf(value)?.references[0] !== value) return;
      const assignment = assignmentBefore(semantic, statement);
      if (assignment?.targets.length !== 1 || !isSameCode(assignment.targets[0], value)) return;
      if (!isInPlainFunction(semantic, statement) || isNeeded(semantic, value.id, assignment)) return;
      report(value, `\`${value.id}\` is assigned only to be returned`, () => {
        // Unreachable code that reads the name would be left without a binding of it.
        const binding = semantic.bindingOf(value);
        if (binding?.shadowed === null && binding.references.length > 1) return null;
        const equals =
          parsed.tokens.find(Token.Equal, assignment.targets[0].end, assignment.value.start) ?? edit.decline();
        // Before 3.8 a starred tuple needs brackets after `return`, but not after `=`.
        const { value: result } = assignment;
        const isStarred =
          result.kind === Kind.Tuple &&
          !result.isParenthesized &&
          result.elts.some(({ kind }) => kind === Kind.Starred);
        if (isStarred && semantic.targetVersion < 8) return null;
        const keyword = /[ \t]/.test(parsed.source.text[equals.end]) ? "return" : "return ";
        return unsafe(
          "Return the value directly",
          edit.replace(range(assignment.start, equals.end), keyword),
          edit.deleteStatement(statement),
        );
      });
    },
  },
});

/** The assignment just above, or at the end of a `with` just above that is sure to reach it. */
function assignmentBefore(semantic: SemanticModel, statement: Return): Assign | null {
  let previous = previousStatement(statement);
  if (previous?.kind === Kind.With) {
    const suppresses = ({ value }: WithItem): boolean =>
      value.kind === Kind.Call && semantic.qualifiedName(value.func) === "contextlib.suppress";
    previous = previous.items.some(suppresses) ? null : previous.body[previous.body.length - 1];
  }
  return previous?.kind === Kind.Assign ? previous : null;
}

/** Whether the variable carries a declared type, or can be read once the function is returning. */
function isNeeded(semantic: SemanticModel, name: string, assignment: Assign): boolean {
  const scope = semantic.scopeOf(assignment);
  const { isDeclared, lateReads } = variableFacts(semantic, scope, name);
  return isDeclared || lateReads.some((region) => contains(region, assignment));
}

interface VariableFacts {
  readonly isDeclared: boolean;
  /** The parts of the function that a closure or a `finally` block may follow with a read. */
  readonly lateReads: readonly Range[];
}

const factsIn = perFile(() => new Map<Binding, VariableFacts>());

function variableFacts(semantic: SemanticModel, scope: Scope, name: string): VariableFacts {
  const latest = scope.get(name);
  if (latest === null) return { isDeclared: true, lateReads: [] };
  const factsByVariable = factsIn(semantic);
  const facts = factsByVariable.get(latest) ?? {
    isDeclared: latest.declaredAs !== null || hasBareAnnotation(scope, name),
    lateReads: latest.references.some((reference) => semantic.scopeOf(reference) !== scope)
      ? [scope.node]
      : scope.referencesTo(name).flatMap((reference) => blocksCleanedUpBy(reference, scope)),
  };
  factsByVariable.set(latest, facts);
  return facts;
}

/** The parts of each `try` in whose `finally` the reference stands. */
function blocksCleanedUpBy(reference: Reference, scope: Scope): Range[] {
  const regions: Range[] = [];
  for (let at = reference.parent; at !== null && at !== scope.node; at = at.parent) {
    const cleanUp = at.kind === Kind.Try ? at.finalbody.at(0) : undefined;
    if (cleanUp !== undefined && reference.start >= cleanUp.start) regions.push(range(at.start, cleanUp.start));
  }
  return regions;
}
