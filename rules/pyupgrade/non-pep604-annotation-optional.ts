import { defineRule, type Expression, Kind, type SemanticModel, type Subscript } from "burnish/plugin";
import { keepRuntimeTyping } from "../shared/modern-typing.js";
import { onEach } from "../shared/per-file.js";
import { pipeWithNoneFails } from "../shared/pipe-operands.js";
import { typingSubscripts } from "../shared/subjects.js";
import { pipeMembers } from "../shared/unions.js";
import { checkUnionForm } from "./shared/pipe-unions.js";

/** `int` for `Optional[Optional[int]]`. */
function innermost(semantic: SemanticModel, optional: Subscript): Expression {
  let { slice } = optional;
  while (slice.kind === Kind.Subscript && semantic.typingName(slice.value) === "Optional") {
    if (slice.slice.kind === Kind.Str) break;
    slice = slice.slice;
  }
  return slice;
}

export default defineRule({
  code: "UP045",
  name: "non-pep604-annotation-optional",
  docs:
    "`Optional[int]` is `int | None` from Python 3.10, and earlier in annotations that are postponed. " +
    "The fix is unsafe before 3.10, since a library may evaluate the annotation. " +
    "It is unsafe or absent where the type, such as a string or a function, does not support `|`.",
  fixable: true,
  options: [keepRuntimeTyping],
  ...onEach(typingSubscripts, (subscript, context) => {
    const { semantic, edit } = context;
    if (semantic.typingName(subscript.value) !== "Optional") return;
    checkUnionForm(subscript, "Optional", context, () => {
      const inner = innermost(semantic, subscript);
      const members = pipeMembers(inner).filter(({ kind }) => kind !== Kind.None);
      if (inner.kind === Kind.Tuple || members.length === 0) return null;
      const code = edit.unparse(edit.join([...members, "None"], " | "));
      return { code, fails: pipeWithNoneFails(semantic, members) };
    });
  }),
});
