import { defineRule, safeIf } from "burnish/plugin";
import { isTypeInspected } from "../shared/inspected-types.js";
import { onEach } from "../shared/per-file.js";
import { specialMethods } from "../shared/subjects.js";
import { ownerOf, unquoted } from "./shared/methods.js";

export default defineRule({
  code: "PYI032",
  name: "any-eq-ne-annotation",
  docs: "`==` and `!=` accept every object. `object` says so, whereas `Any` also turns off checking in the method.",
  fixable: true,
  ...onEach(specialMethods, (method, { semantic, report, edit }) => {
    const { name, parameters } = method;
    if ((name.id !== "__eq__" && name.id !== "__ne__") || ownerOf(semantic, method) === null) return;
    const regular = parameters.all.filter(({ category }) => category === "regular");
    const annotation = regular.length === 2 ? regular[1].annotation : null;
    if (annotation === null || semantic.typingName(unquoted(semantic, annotation)) !== "Any") return;
    report(annotation, `The operand of \`${name.id}\` should be an \`object\``, () =>
      safeIf(
        !isTypeInspected(semantic, annotation),
        "Write `object`",
        edit.replace(annotation, edit.use("builtins.object", annotation)),
      ),
    );
  }),
});
