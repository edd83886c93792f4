import { defineRule } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { quotedTypes } from "../shared/subjects.js";

export default defineRule({
  code: "F722",
  name: "forward-annotation-syntax-error",
  docs: "A string that stands for a type must hold a Python expression, or `typing.get_type_hints` and type checkers fail on it.",
  ...onEach(quotedTypes, (string, { semantic, report }) => {
    if (semantic.annotationIn(string) === null && !semantic.isInUncheckedFunction(string)) {
      report(string, "This string stands for a type, but is not a Python expression");
    }
  }),
});
