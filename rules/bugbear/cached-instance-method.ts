import { defineRule, Kind } from "burnish/plugin";
import { classmethodDecorators, isInstanceMethod, staticmethodDecorators } from "../shared/method-kinds.js";

const ENUMS = /^enum\.(?:Enum|Flag|IntEnum|IntFlag|ReprEnum|StrEnum)$/;

export default defineRule({
  code: "B019",
  name: "cached-instance-method",
  docs: `\`functools.cache\` and \`lru_cache\` on a method keep each \`self\` as a key, so the instances are never freed. Enums, whose
members live for ever anyway, are accepted.`,
  options: [classmethodDecorators, staticmethodDecorators],
  references: {
    "functools.cache functools.lru_cache"({ parent }, context, name) {
      const { report, semantic } = context;
      const decorator = parent?.kind === Kind.Call ? parent.parent : parent;
      if (decorator?.kind !== Kind.Decorator || decorator.parent?.kind !== Kind.FunctionDef) return;
      const owner = semantic.scopeOf(decorator.parent).node;
      if (owner.kind !== Kind.ClassDef || !isInstanceMethod(decorator.parent, context)) return;
      if (semantic.allBases(owner).some((base) => ENUMS.test(semantic.qualifiedName(base) ?? ""))) return;
      report(decorator, `\`${name}\` on a method keeps its instances alive`);
    },
  },
});
