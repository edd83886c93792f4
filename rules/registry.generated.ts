// Written by scripts/generate.mjs. Do not edit.
import type { Rule } from "burnish/plugin";
import RUF100 from "./ruff/unused-suppression-comment.js";
import RUF101 from "./ruff/renamed-rule-in-suppression-comment.js";

export const builtinRules: readonly Rule[] = [
  RUF100,
  RUF101,
];
