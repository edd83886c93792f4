import {
  defineRule,
  dummyVariablePattern,
  type For,
  Kind,
  type Name,
  type Node,
  type SemanticModel,
  someNode,
  unsafe,
} from "burnish/plugin";
import { maySpell } from "../shared/spelling.js";
import { boundNames, isNeverRead } from "../shared/variable-use.js";

const REFLECTIVE_BUILTINS = ["locals", "globals", "vars", "eval", "exec"];

export default defineRule({
  code: "B007",
  name: "unused-loop-control-variable",
  docs: `A loop variable that the body never uses is either a slip, or should have a name that says so, such as \`_index\`. The fix
is unsafe. It is absent if the variable is read elsewhere, or could be through \`locals\` or \`eval\`.`,
  fixable: true,
  options: [dummyVariablePattern],
  nodes: {
    For(loop, context) {
      const { report, edit, semantic, option } = context;
      const targets = boundNames(loop.target);
      for (const target of targets) {
        if (isReadInBody(semantic, target, loop) || option(dummyVariablePattern).test(target.id)) continue;
        if (isMentioned(semantic, target, loop)) continue;
        if (targets.some((other) => other.id === target.id && other.start > target.start)) continue;
        report(target, `The body of the loop does not use \`${target.id}\``, () => {
          const renamed = `_${target.id}`;
          if (!option(dummyVariablePattern).test(renamed) || !isNeverRead(semantic, target)) return null;
          if (isReflective(semantic, loop) || isInUse(semantic, renamed, loop)) return null;
          return unsafe(`Rename it to \`${renamed}\``, edit.replace(target, renamed));
        });
      }
    },
  },
});

function isInBody({ body }: For, predicate: (node: Node) => boolean): boolean {
  return body.some((statement) => someNode(statement, predicate));
}

function isReflective(semantic: SemanticModel, loop: For): boolean {
  return (
    REFLECTIVE_BUILTINS.some(semantic.parsed.mentions) &&
    isInBody(
      loop,
      (node) => node.kind === Kind.Call && REFLECTIVE_BUILTINS.includes(semantic.builtinName(node.func) ?? ""),
    )
  );
}

function isReadInBody(semantic: SemanticModel, target: Name, { body }: For): boolean {
  const first = semantic.bindingOf(target)?.references[0];
  return first !== undefined && first.start >= body[0].start && first.end <= body[body.length - 1].end;
}

function isMentioned(semantic: SemanticModel, target: Name, loop: For): boolean {
  const { start } = loop.body[0];
  const { end } = loop.body[loop.body.length - 1];
  if (semantic.bindingOf(target)?.references.some((each) => each.start >= start && each.end <= end)) return true;
  if (!maySpell(semantic.parsed.source, { start, end }, target.id)) return false;
  return isInBody(loop, (node) => node.kind === Kind.Name && node.id === target.id);
}

/** Whether binding this name in the loop would overwrite or hide a variable that is read. */
function isInUse(semantic: SemanticModel, name: string, loop: For): boolean {
  return (semantic.scopeOf(loop).get(name) ?? semantic.lookup(name, loop))?.isUsed ?? false;
}
