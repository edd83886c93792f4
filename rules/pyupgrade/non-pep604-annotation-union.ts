import { defineRule, type Expression, Kind } from "burnish/plugin";
import { keepRuntimeTyping } from "../shared/modern-typing.js";
import { onEach } from "../shared/per-file.js";
import { lacksPipe, pipeFails } from "../shared/pipe-operands.js";
import { typingSubscripts } from "../shared/subjects.js";
import { subscriptItems } from "../shared/unions.js";
import { checkUnionForm } from "./shared/pipe-unions.js";

function flatten(items: readonly Expression[]): Expression[] {
  return items.flatMap((item) => (item.kind === Kind.Tuple && item.elts.length > 0 ? flatten(item.elts) : item));
}

export default defineRule({
  code: "UP007",
  name: "non-pep604-annotation-union",
  docs:
    "`Union[int, str]` is `int | str` from Python 3.10, and earlier in annotations that are postponed. " +
    "The fix is unsafe before 3.10, since a library may evaluate the annotation. " +
    "It is unsafe or absent where a member, such as a string or a function, does not support `|`.",
  fixable: true,
  options: [keepRuntimeTyping],
  ...onEach(typingSubscripts, (subscript, context) => {
    const { semantic, edit } = context;
    if (semantic.typingName(subscript.value) !== "Union") return;
    checkUnionForm(subscript, "Union", context, () => {
      const { slice } = subscript;
      if (slice.kind !== Kind.Tuple) return { code: edit.code(slice), fails: lacksPipe(semantic, slice) };
      const members = flatten(subscriptItems(subscript));
      const code = edit.unparse(members.length === 0 ? slice : edit.join(members, " | "));
      return { code, fails: pipeFails(semantic, members) };
    });
  }),
});
