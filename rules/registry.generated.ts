// Written by scripts/generate.mjs. Do not edit.
import type { Rule } from "burnish/plugin";

export const builtinRules: readonly Rule[] = [
];
