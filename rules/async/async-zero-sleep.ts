import { defineRule, safe, unsafe } from "burnish/plugin";
import { isIntegerLiteral } from "../shared/constants.js";
import { sleepTime } from "./shared/sleep.js";

export default defineRule({
  code: "ASYNC115",
  name: "async-zero-sleep",
  docs: `In Trio and AnyIO, \`sleep(0)\` only lets other tasks run, which \`lowlevel.checkpoint()\` says outright. The fix imports
\`lowlevel\` at the top of the file, so it is unsafe where only a function imports the library.`,
  fixable: true,
  calls: {
    "trio.sleep anyio.sleep"(call, { report, edit }, callee) {
      if (!isIntegerLiteral(sleepTime(call, callee), 0)) return;
      const checkpoint = callee.replace("sleep", "lowlevel.checkpoint");
      report(call, `\`${callee}(0)\` stands for a checkpoint`, () => {
        const title = `Call \`${checkpoint}\``;
        const spelling = edit.attempt(() => edit.use(checkpoint, call));
        if (spelling !== null) return safe(title, edit.replaceExpression(call, `${spelling}()`));
        const [library] = callee.split(".");
        const replacement = edit.replaceExpression(call, `${edit.use(library, call)}.lowlevel.checkpoint()`);
        return unsafe(title, edit.addImport(`import ${library}.lowlevel`, call), replacement);
      });
    },
  },
});
