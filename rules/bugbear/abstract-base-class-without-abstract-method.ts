import { defineRule, Kind, type Statement } from "burnish/plugin";
import { mentioning } from "../shared/gates.js";
import { isAbstractMethod, isPlainAbstractClass } from "./shared/abstract-classes.js";

export default defineRule({
  code: "B024",
  name: "abstract-base-class-without-abstract-method",
  docs: `An \`ABC\` without abstract methods can be instantiated like any class, so an \`@abstractmethod\` is probably missing. A variable
that is annotated and not assigned counts as abstract.`,
  applies: mentioning("abc"),
  nodes: {
    ClassDef(definition, { report, semantic }) {
      if (!isPlainAbstractClass(semantic, definition)) return;
      const isAbstract = (member: Statement): boolean =>
        member.kind === Kind.FunctionDef
          ? isAbstractMethod(semantic, member)
          : member.kind === Kind.AnnAssign && member.value === null;
      if (definition.body.some(isAbstract)) return;
      report(definition.name, `The abstract class \`${definition.name.id}\` has no abstract member`);
    },
  },
});
