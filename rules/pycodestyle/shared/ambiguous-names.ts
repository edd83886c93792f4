import type { Binding, Identifier, RuleContext, SemanticModel } from "burnish/plugin";
import { perFile } from "../../shared/per-file.js";
import { quotedTypes } from "../../shared/subjects.js";

function isAmbiguous(name: string): boolean {
  return name === "l" || name === "I" || name === "O";
}

export function checkName(name: Identifier, role: string, { report }: RuleContext): void {
  if (isAmbiguous(name.id)) report(name, `The ${role} name \`${name.id}\` looks like a digit in many fonts`);
}

export const mayHaveAmbiguousNames = perFile((semantic) => {
  const { mentions } = semantic.parsed;
  return mentions("l") || mentions("I") || mentions("O") || semantic.once(quotedTypes).length > 0;
});

export function ambiguousBindings(semantic: SemanticModel): Binding[] {
  return mayHaveAmbiguousNames(semantic) ? semantic.bindings.filter(({ name }) => isAmbiguous(name)) : [];
}
