import type { Expression, SemanticModel } from "burnish/plugin";
import { isGuardedAgainst } from "./handlers.js";

/** Whether nothing is lost if a value goes unevaluated: no effect, and no error that the code around it expects. */
export function canDrop(semantic: SemanticModel, value: Expression): boolean {
  return (
    !semantic.hasEffects(value) &&
    !semantic.mayHaveEffects(value) &&
    !isGuardedAgainst(semantic, value, "AttributeError", "NameError", "ZeroDivisionError")
  );
}
