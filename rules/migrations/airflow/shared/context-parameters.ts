import {
  docstringOf,
  type Edits,
  type FunctionDef,
  Kind,
  type Parameter,
  type RuleContext,
  safeIf,
} from "burnish/plugin";
import { type Derivation, REMOVED_KEYS, removedKeyMessage } from "../../../airflow/shared/context-keys.js";
import { pythonSuffix } from "./context-values.js";
import { type Callable, callableOf, invocationsOf, supplierOf } from "./task-functions.js";

/** Reports a parameter through which a task function asks for a removed key. */
export function checkParameter(parameter: Parameter, context: RuleContext): void {
  const { id } = parameter.name;
  const callable = callableOf(parameter);
  const derivation = REMOVED_KEYS.get(id);
  if (callable === null || derivation === undefined || parameter.category.startsWith("var-")) return;
  const all = callable.parameters?.all ?? [];
  const isBound = callable.parent?.kind === Kind.ClassDef && /^(self|cls)$/.test(all[0].name.id);
  const position = parameter.category === "keyword-only" ? null : all.indexOf(parameter) - Number(isBound);
  const supplier = supplierOf(id, position, invocationsOf(callable, context));
  if (supplier === "caller") return;
  const doubt = supplier === "both" ? ", unless every caller passes it" : "";
  context.report(parameter.name, removedKeyMessage(id) + doubt, () => {
    if (supplier === "both" || typeof derivation === "string") return null;
    return safeIf(
      supplier === "context",
      `Use \`${derivation.key}\``,
      parameterEdits(parameter, callable, derivation, context),
    );
  });
}

function parameterEdits(parameter: Parameter, callable: Callable, derivation: Derivation, context: RuleContext): Edits {
  const { semantic, edit } = context;
  const { key } = derivation;
  const scope = semantic.scopeInside(callable);
  const binding = scope.bindings.find(({ node }) => node === parameter) ?? edit.decline();
  const all = callable.parameters?.all ?? [];
  const rest = all.find(({ category }) => category === "var-keyword");
  const suffix = pythonSuffix(derivation, edit.style.quote);
  const isUsed = scope.referencesTo(binding.name).length > 0 || scope.usesLocals;
  // Each fix changes what the next one finds in the signature.
  const turn = { ...edit.insert(parameter.start, ""), group: `parameters ${callable.start}` };
  const define = (value: string): Edits => isUsed && defineAtTop(parameter, callable, value + suffix, context);

  if (all.some(({ name }) => name.id === key)) return [edit.removeElement(parameter), define(key)];
  // A parameter of that name would take the key away from whatever reads the other keywords.
  if (rest !== undefined && scope.referencesTo(rest.name.id).length > 0) {
    return [edit.removeElement(parameter), define(`${rest.name.id}[${edit.string(key).text}]`)];
  }
  if (suffix === "") {
    const renamed = edit.attempt(() => edit.rename(binding, key));
    if (renamed !== null) return [renamed, turn];
  }
  if (!semantic.isAvailable(key, callable.kind === Kind.Lambda ? callable.body : callable.body[0]))
    return edit.decline();
  // The annotation was that of the text, not of the date.
  const head = {
    start: parameter.start,
    end: (suffix === "" ? null : parameter.annotation?.end) ?? parameter.name.end,
  };
  const whole = parameter.default !== null && head.end > parameter.name.end;
  return [whole ? edit.replace(parameter, `${key}=None`) : edit.replace(head, key), define(key), turn];
}

function defineAtTop(parameter: Parameter, callable: Callable, value: string, context: RuleContext): Edits {
  const { edit, semantic } = context;
  const { id } = parameter.name;
  if (callable.kind === Kind.FunctionDef) return insertAtTop(callable, `${id} = ${value}`, context);
  return semantic
    .scopeInside(callable)
    .referencesTo(id)
    .map((reference) => edit.replaceExpression(reference, value));
}

function insertAtTop({ body }: FunctionDef, statement: string, { edit }: RuleContext): Edits {
  const hasDocstring = docstringOf(body) !== null;
  const inserted = hasDocstring ? edit.insertAfter(body[0], statement) : edit.insertBefore(body[0], statement);
  return { ...inserted, group: `parameters ${body[0].parent?.start}` };
}
