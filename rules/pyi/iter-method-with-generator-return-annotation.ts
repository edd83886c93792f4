import {
  defineRule,
  type Expression,
  Kind,
  type SemanticModel,
  type Subscript,
  type Suite,
  safeIf,
  withoutSubscript,
} from "burnish/plugin";
import { isTypeInspected } from "../shared/inspected-types.js";
import { onEach } from "../shared/per-file.js";
import { specialMethods } from "../shared/subjects.js";
import { subscriptItems } from "../shared/unions.js";
import { isPositional, ownerOf } from "./shared/methods.js";

const GENERATOR = /^(typing|typing_extensions|collections\.abc)\.(Async)?Generator$/;

export default defineRule({
  code: "PYI058",
  name: "iter-method-with-generator-return-annotation",
  docs: `That a simple \`__iter__\` or \`__aiter__\` is a generator is a detail: declare it to return an iterator. Outside stubs,
the fix is unsafe for a method with more than two statements.`,
  fixable: true,
  ...onEach(specialMethods, (method, { file, semantic, report, edit }) => {
    const { name, returns, parameters, body } = method;
    if (returns === null || (name.id !== "__iter__" && name.id !== "__aiter__") || method.isAsync) return;
    if (parameters.all.length !== 1 || !isPositional(parameters.all[0]) || ownerOf(semantic, method) === null) return;
    const generator = withoutSubscript(returns);
    const [, module, prefix = ""] = GENERATOR.exec(semantic.qualifiedName(generator) ?? "") ?? [];
    if (module === undefined || (prefix === "") !== (name.id === "__iter__")) return;
    if (returns.kind === Kind.Subscript && !onlyYields(semantic, returns, prefix === "" ? 3 : 2)) return;
    if (!file.isStub && !isSimple(body)) return;
    report(name, `\`${name.id}\` should be declared to return an \`${prefix}Iterator\``, () =>
      safeIf(
        (file.isStub || body.length <= 2) && !isTypeInspected(semantic, returns),
        `Return an \`${prefix}Iterator\``,
        edit.replace(generator, edit.use(`${module}.${prefix}Iterator`, returns, "from")),
        returns.kind === Kind.Subscript && edit.replaceExpression(returns.slice, subscriptItems(returns)[0]),
      ),
    );
  }),
});

function onlyYields(semantic: SemanticModel, type: Subscript, arity: number): boolean {
  const items = subscriptItems(type);
  const saysNothing = (item: Expression): boolean => item.kind === Kind.None || semantic.typingName(item) === "Any";
  return items.length === arity && items.slice(1).every(saysNothing);
}

function isSimple(body: Suite): boolean {
  let hasYielded = false;
  return body.every((statement) => {
    if (statement.kind === Kind.Return) return !hasYielded || (statement.value?.kind ?? Kind.None) === Kind.None;
    if (statement.kind !== Kind.ExprStatement) return statement.kind === Kind.Pass;
    const { kind } = statement.value;
    const yields = kind === Kind.Yield || kind === Kind.YieldFrom;
    hasYielded ||= yields;
    return yields || kind === Kind.Str || kind === Kind.Ellipsis;
  });
}
