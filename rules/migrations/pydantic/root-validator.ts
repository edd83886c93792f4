import {
  defineRule,
  type Edit,
  type Edits,
  type Fix,
  isDocstring,
  isIdentifier,
  Kind,
  type Node,
  projectOf,
  type Reference,
  type RuleContext,
  safe,
  swapImports,
  withoutCall,
} from "burnish/plugin";
import {
  addClassMethod,
  EARLY_RIVAL,
  hasEarlyRival,
  isOld,
  isOn,
  type OldValidator,
  oddKeyword,
  readsOf,
  validatorAt,
} from "./shared/decorators.js";
import { fieldsOf } from "./shared/models.js";

const MESSAGE = "`root_validator` is now `model_validator`";

export default defineRule({
  code: "PYD004",
  name: "pydantic-root-validator",
  docs: "Finds `root_validator`, which is now `model_validator`. After validation it gets the model, and no longer a dict.",
  fixable: true,
  readsProject: true,
  applies: ({ source }) => source.text.includes("root_validator"),
  nodes: {
    Decorator(decorator, context) {
      const func = withoutCall(decorator.expression);
      if (!isOld(context, func, "root_validator")) return;
      const validator = validatorAt(decorator);
      const obstacle =
        validator === null ? "this is not a method of a model: change it by hand" : obstacleOf(validator, context);
      if (validator === null || obstacle !== null) context.report(func, `${MESSAGE}, but ${obstacle}`);
      else context.report(func, MESSAGE, () => convert(validator, context));
    },
    Call({ func, parent }, context) {
      if (parent?.kind === Kind.Decorator || !isOld(context, func, "root_validator")) return;
      context.report(func, `${MESSAGE}, but the function that it wraps needs changing by hand`);
    },
  },
});

function obstacleOf(validator: OldValidator, context: RuleContext): string | null {
  const { call, method } = validator;
  const { semantic } = context;
  const odd = oddKeyword(call, ["pre", "allow_reuse", "skip_on_failure"]);
  if (odd !== null) return odd;
  const [owner, values, ...others] = method.parameters.all;
  if (values === undefined || others.length > 0) return "it must take just the class and the values";
  if (isOn(call, "pre")) return hasEarlyRival(validator, context) ? EARLY_RIVAL : null;

  const scope = semantic.scopeInside(method);
  const reads = readsOf(method, values, context);
  const returns = semantic.nodesOf(Kind.Return).filter((each) => semantic.scopeOf(each) === scope);
  const returnsValues = returns.every(({ value }) => value?.kind === Kind.Name && value.id === values.name.id);
  const isPlain =
    reads !== null &&
    returnsValues &&
    readsOf(method, owner, context) !== null &&
    semantic.isAvailable("self", method.body[0]);
  return isPlain ? null : 'with `mode="after"` it takes and returns `self`: change it by hand';
}

function convert(validator: OldValidator, context: RuleContext): Fix {
  const { edit } = context;
  const { decorator, func, call, method } = validator;
  const isEarly = isOn(call, "pre");
  const imports = swapImports(
    context,
    func,
    ...(isEarly ? [] : [method.parameters, ...(method.returns ? [method.returns] : [])]),
  );
  const name = imports.use("pydantic.model_validator", decorator);
  const header = edit.replaceExpression(
    decorator.expression,
    `${name}(mode=${edit.string(isEarly ? "before" : "after")})`,
  );
  return safe(
    "Use `model_validator`",
    header,
    isEarly ? addClassMethod(validator, context) : takeSelf(validator, context),
    imports.edits(),
  );
}

function takeSelf({ method, model }: OldValidator, context: RuleContext): Edits {
  const { edit, semantic, source } = context;
  const [owner, values] = method.parameters.all;
  const fields = new Set(
    projectOf(context)
      .classesOf(model)
      .flatMap((each) => fieldsOf(each.semantic, each.node).map(({ name }) => name)),
  );
  const reads = readsOf(method, values, context) ?? [];
  const isReturned = (read: Reference) => read.parent?.kind === Kind.Return && semantic.scopeOf(read).node === method;
  const lookups = reads.filter((read) => !isReturned(read)).map((read) => asAttribute(read, fields, context));
  const first = method.body.find((statement) => !isDocstring(statement)) ?? edit.decline();
  const classMethod = semantic.findDecorator(method, "builtins.classmethod");
  return [
    classMethod &&
      edit.remove({ start: source.lineStart(classMethod.start), end: source.fullLineEnd(classMethod.end) }),
    edit.replace({ start: owner.start, end: values.end }, "self"),
    method.returns && edit.replace(edit.rangeWithParens(method.returns), edit.string(model.name.id).text),
    (readsOf(method, owner, context) ?? []).map((read) =>
      edit.replace(read, `${edit.use("builtins.type", read)}(self)`),
    ),
    reads.filter(isReturned).map((read) => edit.replace(read, "self")),
    // Writing through the dict neither validates again nor trips over `frozen`, just as before.
    lookups.includes(null) ? edit.insertBefore(first, `${values.name.id} = self.__dict__`) : lookups,
  ];
}

/** `self.name` for `values["name"]` and `values.get("name")`. */
function asAttribute({ parent }: Reference, fields: ReadonlySet<string>, { edit }: RuleContext): Edit | null {
  let [whole, key]: (Node | undefined)[] = [];
  if (parent?.kind === Kind.Subscript && parent.ctx === "load") [whole, key] = [parent, parent.slice];
  else if (parent?.kind === Kind.Attribute && parent.attr.id === "get" && parent.parent?.kind === Kind.Call) {
    [whole, key] = [parent.parent, parent.parent.arguments.args.at(0)];
  }
  if (whole === undefined || key?.kind !== Kind.Str || !fields.has(key.value) || !isIdentifier(key.value)) return null;
  return edit.replace(whole, `self.${key.value === "__root__" ? "root" : key.value}`);
}
