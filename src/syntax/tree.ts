export type * from "./tree/base.js";
export type * from "./tree/expressions.js";
export type * from "./tree/patterns.js";
export type * from "./tree/pieces.js";
export type * from "./tree/statements.js";
