import { defineRule, Kind } from "burnish/plugin";
import { mentioning } from "../shared/gates.js";
import { doesNothing, isAbstractMethod, isPlainAbstractClass } from "./shared/abstract-classes.js";

export default defineRule({
  code: "B027",
  name: "empty-method-without-abstract-decorator",
  docs: "An empty method of an `ABC` is usually meant to be overridden. Without `@abstractmethod`, nothing checks that it is.",
  applies: mentioning("abc"),
  nodes: {
    ClassDef(definition, { report, semantic, file }) {
      if (!isPlainAbstractClass(semantic, definition) || file.isStub) return;
      for (const method of definition.body) {
        if (method.kind !== Kind.FunctionDef || !method.body.every(doesNothing)) continue;
        if (isAbstractMethod(semantic, method) || semantic.findDecorator(method, "typing.overload") !== null) continue;
        report(method, `\`${definition.name.id}.${method.name.id}\` is empty, but not marked abstract`);
      }
    },
  },
});
