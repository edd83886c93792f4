// Written by scripts/generate.mjs. Do not edit.
import type { Rule } from "burnish/plugin";
import B028 from "./bugbear/no-explicit-stacklevel.js";
import RUF100 from "./ruff/unused-suppression-comment.js";
import RUF101 from "./ruff/renamed-rule-in-suppression-comment.js";

export const builtinRules: readonly Rule[] = [
  B028,
  RUF100,
  RUF101,
];
