import type { Binding, Identifier, RuleContext, SemanticModel } from "burnish/plugin";
import { quotedTypes } from "../../shared/subjects.js";

function isAmbiguous(name: string): boolean {
  return name === "l" || name === "I" || name === "O";
}

export function checkName(name: Identifier, role: string, { report }: RuleContext): void {
  if (isAmbiguous(name.id)) report(name, `The ${role} name \`${name.id}\` looks like a digit in many fonts`);
}

export function ambiguousBindings(semantic: SemanticModel): Binding[] {
  const { mentions } = semantic.parsed;
  const mayHaveAny = mentions("l") || mentions("I") || mentions("O") || semantic.once(quotedTypes).length > 0;
  return mayHaveAny ? semantic.bindings.filter(({ name }) => isAmbiguous(name)) : [];
}
