import { type Decorator, type Edit, Kind, type RuleContext, safe } from "burnish/plugin";

const APPLY_DEFAULTS = /^airflow\.(?:.+\.)?apply_defaults$/;
const PLUGIN_EXTENSIONS = ["operators", "sensors", "hooks", "executors"];

export function reportApplyDefaults(context: RuleContext): void {
  for (const decorator of context.semantic.nodesOf(Kind.Decorator)) {
    if (!APPLY_DEFAULTS.test(context.semantic.qualifiedName(decorator.expression) ?? "")) continue;
    context.report(decorator, "`apply_defaults` is removed in Airflow 3, where every operator applies them", () =>
      safe("Remove the decorator", removeDecorator(decorator, context)),
    );
  }
}

/** A comment after the decorator stays, on its line. */
function removeDecorator({ start, end }: Decorator, { source, edit }: RuleContext): Edit {
  const rest = source.text.slice(end, source.lineEnd(end));
  if (rest.trim() !== "") return edit.remove({ start, end: end + rest.length - rest.trimStart().length });
  return edit.remove({ start: source.lineStart(start), end: source.fullLineEnd(end) });
}

export function reportPluginExtensions({ semantic, report }: RuleContext): void {
  for (const definition of semantic.nodesOf(Kind.ClassDef)) {
    const bases = semantic.allBases(definition).map((base) => semantic.qualifiedName(base));
    if (!bases.some((base) => base?.startsWith("airflow.") && base.endsWith(".AirflowPlugin"))) continue;
    for (const binding of semantic.scopeInside(definition).bindings) {
      if (!PLUGIN_EXTENSIONS.includes(binding.name) || binding.node.kind !== Kind.Name) continue;
      report(binding, `A plugin cannot register ${binding.name} in Airflow 3: import them as ordinary Python modules`);
    }
  }
}
