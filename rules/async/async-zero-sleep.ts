import { type Binding, defineRule, type Expression, Kind, type SemanticModel, safeIf, unsafe } from "burnish/plugin";
import { isIntegerLiteral } from "../shared/constants.js";
import { sleepTime } from "./shared/sleep.js";

export default defineRule({
  code: "ASYNC115",
  name: "async-zero-sleep",
  docs: `In Trio and AnyIO, \`sleep(0)\` only lets other tasks run, which \`lowlevel.checkpoint()\` says outright. The fix imports
\`lowlevel\` at the top of the file, so it is unsafe where only a function imports the library.`,
  fixable: true,
  calls: {
    "trio.sleep anyio.sleep"(call, { semantic, report, edit }, callee) {
      if (!isIntegerLiteral(sleepTime(call, callee), 0)) return;
      const checkpoint = callee.replace("sleep", "lowlevel.checkpoint");
      report(call, `\`${callee}(0)\` stands for a checkpoint`, () => {
        const title = `Call \`${checkpoint}\``;
        const spelling = edit.attempt(() => edit.use(checkpoint, call));
        // A new import at the top would make a library required that only some code needed.
        const isRequired = rootBindingOf(semantic, call.func)?.statement?.parent?.kind === Kind.Module;
        if (spelling !== null) return safeIf(isRequired, title, edit.replaceExpression(call, `${spelling}()`));
        const [library] = callee.split(".");
        const replacement = edit.replaceExpression(call, `${edit.use(library, call)}.lowlevel.checkpoint()`);
        return unsafe(title, edit.addImport(`import ${library}.lowlevel`, call), replacement);
      });
    },
  },
});

function rootBindingOf(semantic: SemanticModel, name: Expression): Binding | null {
  if (name.kind === Kind.Attribute) return rootBindingOf(semantic, name.value);
  return name.kind === Kind.Name ? semantic.bindingOf(name) : null;
}
