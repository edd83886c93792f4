import type { Binding, Identifier, RuleContext, SemanticModel } from "burnish/plugin";

function isAmbiguous(name: string): boolean {
  return name === "l" || name === "I" || name === "O";
}

export function checkName(name: Identifier, role: string, { report }: RuleContext): void {
  if (isAmbiguous(name.id)) report(name, `The ${role} name \`${name.id}\` looks like a digit in many fonts`);
}

export function ambiguousBindings({ bindings }: SemanticModel): Binding[] {
  return bindings.filter(({ start, end, name }) => end - start <= 2 && isAmbiguous(name));
}
