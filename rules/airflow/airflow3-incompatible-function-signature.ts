import {
  defineRule,
  type Expression,
  type FunctionDef,
  findPositional,
  Kind,
  type RuleContext,
  type SemanticModel,
} from "burnish/plugin";
import { constructorOf } from "./shared/callees.js";
import { airflowCalls, airflowReferences } from "./shared/references.js";

const ASSET = /^airflow\.(?:(?:datasets\.)?Dataset|sdk\.Asset)$/;
const COLLECTOR = /^airflow\.(?:lineage\.hook|sdk\.lineage)\.HookLineageCollector$/;
const LINK = /^airflow\.(?:.+\.)?BaseOperatorLink$/;

export default defineRule({
  code: "AIR303",
  name: "airflow3-incompatible-function-signature",
  docs: `Airflow 3 changed this signature, so the code fails or means something else there: the second argument of
\`Asset\` is no longer \`extra\`, \`create_asset\` takes only keywords, and \`get_link\` is passed \`ti_key\`.`,
  nodes: {
    Module(_, context) {
      if (airflowReferences(context.semantic).length === 0) return;
      reportPositionalExtra(context);
      reportCreateAsset(context);
      reportGetLink(context);
    },
  },
});

function reportPositionalExtra({ semantic, report }: RuleContext): void {
  for (const [call, callee] of airflowCalls(semantic)) {
    const second = ASSET.test(callee) ? findPositional(call, 1) : null;
    if (second !== null && isDictionary(second, semantic)) {
      report(call.func, "The second argument of an asset is its URI in Airflow 3: pass `extra` by keyword");
    }
  }
}

function isDictionary(expression: Expression, semantic: SemanticModel): boolean {
  const value = expression.kind === Kind.Name ? semantic.bindingOf(expression)?.value : expression;
  if (value?.kind === Kind.Call) return semantic.builtinName(value.func) === "dict";
  return value?.kind === Kind.Dict || value?.kind === Kind.DictComp;
}

function reportCreateAsset({ semantic, report }: RuleContext): void {
  for (const { func, arguments: given } of semantic.nodesOf(Kind.Call)) {
    if (func.kind !== Kind.Attribute || func.attr.id !== "create_asset" || given.args.length === 0) continue;
    if (COLLECTOR.test(constructorOf(func.value, semantic) ?? "")) {
      report(func.attr, "`create_asset` takes only keyword arguments in Airflow 3");
    }
  }
}

function reportGetLink({ semantic, report }: RuleContext): void {
  for (const method of semantic.nodesOf(Kind.FunctionDef)) {
    if (method.name.id !== "get_link" || method.parent?.kind !== Kind.ClassDef || takesKey(method)) continue;
    if (semantic.allBases(method.parent).some((base) => LINK.test(semantic.qualifiedName(base) ?? ""))) {
      report(method.name, "Airflow 3 calls `get_link(operator, ti_key=...)`, which this signature does not take");
    }
  }
}

function takesKey({ parameters }: FunctionDef): boolean {
  const positional = parameters.all.filter(({ category }) => category === "regular" || category === "positional-only");
  if (positional.length === 3) return positional[2].name.id === "ti_key";
  const isKey = ({ name, category }: (typeof positional)[number]) =>
    name.id === "ti_key" && category === "keyword-only";
  return positional.length === 2 && parameters.all.some(isKey);
}
