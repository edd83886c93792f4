import type { Identifier, RuleContext } from "burnish/plugin";

export function isAmbiguous(name: string): boolean {
  return name === "l" || name === "I" || name === "O";
}

export function checkName(name: Identifier, role: string, { report }: RuleContext): void {
  if (isAmbiguous(name.id)) report(name, `The ${role} name \`${name.id}\` looks like a digit in many fonts`);
}
