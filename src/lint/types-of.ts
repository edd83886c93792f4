import { localTypeOf } from "../semantic/local-types.js";
import type { SemanticModel } from "../semantic/model.js";
import { type TypeInfo, UNKNOWN_TYPE } from "../semantic/type-info.js";
import type { Expression } from "../syntax/tree.js";
import type { TypeSource } from "./settings.js";

/** The `typeOf` of rules. Inference starts at the first question, and the file's own evidence fills its gaps. */
export function typesOf(semantic: SemanticModel, source: TypeSource | undefined): (expression: Expression) => TypeInfo {
  if (source === undefined) {
    return (expression) => ({
      isInstance: (...names) => localTypeOf(semantic, expression).isInstance(...names),
      isExactly: (...names) => localTypeOf(semantic, expression).isExactly(...names),
      actsAs: UNKNOWN_TYPE.actsAs,
    });
  }
  let inferred: ((expression: Expression) => TypeInfo) | undefined;
  return (expression) => {
    const infer = () => {
      inferred ??= source(semantic);
      return inferred(expression);
    };
    const ask = (question: "isInstance" | "isExactly", names: string[]) => {
      const verdict = infer()[question](...names);
      return verdict === "unknown" ? localTypeOf(semantic, expression)[question](...names) : verdict;
    };
    return {
      isInstance: (...names) => ask("isInstance", names),
      isExactly: (...names) => ask("isExactly", names),
      actsAs: (classes, methods) => infer().actsAs(classes, methods),
    };
  };
}
