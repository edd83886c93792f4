import { type Call, defineRule, type Expression, Kind, type SemanticModel, someNode, unsafe } from "burnish/plugin";

const DISPLAYS = new Set([Kind.List, Kind.Dict, Kind.SetDisplay, Kind.ListComp, Kind.DictComp, Kind.SetComp]);
const CONSTRUCTOR = /^(?:builtins\.(?:dict|list|set)|collections\.(?:Counter|OrderedDict|defaultdict|deque))$/;
const NOT_IN_COMPREHENSIONS = new Set([Kind.NamedExpr, Kind.Yield, Kind.YieldFrom]);

export default defineRule({
  code: "RUF024",
  name: "mutable-fromkeys-value",
  docs: `\`dict.fromkeys\` gives every key the same object, so a change through one key shows under all. The fix makes one
for each key, and is unsafe because the sharing may be meant.`,
  fixable: true,
  calls: {
    "builtins.dict.fromkeys"(call, { semantic, report, edit }) {
      const { args } = call.arguments;
      if (args.length !== 2 || !isMutable(semantic, args[1])) return;
      const [keys, value] = args;
      report(call, "Every key gets the same mutable value", () => {
        if (keys.kind === Kind.Starred || someNode(call, ({ kind }) => NOT_IN_COMPREHENSIONS.has(kind))) return null;
        // A comprehension cannot see the variables of the class around it.
        if (someNode(value, (node) => node.kind === Kind.Name && semantic.bindingOf(node)?.scope.kind === "class"))
          return null;
        const key = keyName(semantic, call);
        const comprehension = edit.unparse(edit.expression`{${key}: ${value} for ${key} in ${keys}}`);
        return unsafe("Use a comprehension", edit.replaceExpression(call, comprehension));
      });
    },
  },
});

/** The comprehension has its own scope, so the name need not avoid those that are bound further on. */
function keyName(semantic: SemanticModel, call: Call): string {
  const isTaken = (name: string): boolean =>
    semantic.lookup(name, call) !== null || someNode(call, (node) => node.kind === Kind.Name && node.id === name);
  let name = "key";
  for (let count = 0; isTaken(name); count++) name = `key_${count}`;
  return name;
}

function isMutable(semantic: SemanticModel, value: Expression): boolean {
  return value.kind === Kind.Call
    ? CONSTRUCTOR.test(semantic.qualifiedName(value.func) ?? "")
    : DISPLAYS.has(value.kind);
}
