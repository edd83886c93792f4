import { defineRule, type Expression, Kind, unsafe } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { typingSubscripts } from "../shared/subjects.js";

function acceptsStar(node: Expression): boolean {
  const { parent } = node;
  if (parent?.kind === Kind.Parameter) return parent.category === "var-positional" && parent.annotation === node;
  const slice = parent?.kind === Kind.Tuple ? parent : node;
  return slice.parent?.kind === Kind.Subscript && slice.parent.slice === slice;
}

export default defineRule({
  code: "UP044",
  name: "non-pep646-unpack",
  docs:
    "From Python 3.11, `Unpack[Ts]` can be written `*Ts`. " +
    "The fix is unsafe, since the two need not be equal to code that inspects annotations.",
  fixable: true,
  ...onEach(typingSubscripts, (subscript, { semantic, edit, report, targetVersion }) => {
    if (targetVersion < 11 || semantic.typingName(subscript.value) !== "Unpack" || !acceptsStar(subscript)) return;
    const { slice } = subscript;
    if (slice.kind !== Kind.Name && slice.kind !== Kind.Attribute && slice.kind !== Kind.Subscript) return;
    report(subscript, "`Unpack[...]` can be written with `*`", () =>
      unsafe("Use `*`", edit.replace(edit.rangeWithParens(subscript), `*${edit.code(slice).text}`)),
    );
  }),
});
