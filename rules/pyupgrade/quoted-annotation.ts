import {
  defineRule,
  type Expression,
  Kind,
  type SemanticModel,
  type Str,
  safeIf,
  someNode,
  withoutSubscript,
} from "burnish/plugin";
import { isTypeInspected } from "../shared/inspected-types.js";
import { mayPostponeAnnotations, postponeAnnotations } from "../shared/modern-typing.js";
import { onEach } from "../shared/per-file.js";
import { quotedTypes } from "../shared/subjects.js";
import { canUnquote, unquote } from "../shared/unquote.js";

/** `dataclass` reads the text of a postponed annotation, and does not see these markers through a second pair of quotes. */
function hidesFieldMarker(semantic: SemanticModel, string: Str, type: Expression): boolean {
  const owner = semantic.scopeOf(string).node;
  if (owner.kind !== Kind.ClassDef || string.parent?.kind !== Kind.AnnAssign) return false;
  const isMarker = /\.(?:ClassVar|InitVar|KW_ONLY)$/.test(semantic.qualifiedName(withoutSubscript(type)) ?? "");
  return isMarker && semantic.findDecorator(owner, "dataclasses.dataclass") !== null;
}

export default defineRule({
  code: "UP037",
  name: "quoted-annotation",
  docs:
    "An annotation that Python does not evaluate needs no quotes: in a stub, on a local variable, with " +
    "`from __future__ import annotations`, or from Python 3.14. In preview, with `lint.future-annotations`, " +
    "an unsafe fix adds that import.",
  fixable: true,
  ...onEach(quotedTypes, (string, context) => {
    const { semantic, edit, report } = context;
    const type = semantic.annotationIn(string);
    if (!type || !semantic.isInAnnotation(string) || semantic.isInRequiredAnnotation(string)) return;
    const needsImport = semantic.isInEvaluatedAnnotation(string);
    if (needsImport && !mayPostponeAnnotations(context)) return;
    report(string, "This annotation needs no quotes", () => {
      if (!canUnquote(semantic, string, type) || namesLaterLocal(semantic, string, type)) return null;
      return safeIf(
        !needsImport && !hidesFieldMarker(semantic, string, type) && !isTypeInspected(semantic, string),
        "Remove the quotes",
        needsImport && postponeAnnotations(context),
        unquote(string, type, edit),
      );
    });
  }),
});

/** Without its quotes, such a name would count as read before it is bound. */
function namesLaterLocal(semantic: SemanticModel, string: Str, type: Expression): boolean {
  let scope = semantic.scopeOf(string);
  while (scope.kind === "comprehension" && scope.parent !== null) scope = scope.parent;
  const isPostponed = semantic.file.isStub || semantic.moduleScope.get("annotations")?.kind === "future-import";
  if (scope.kind !== "function" || isPostponed) return false;
  return someNode(type, (node) => node.kind === Kind.Name && (scope.getAll(node.id).at(0)?.start ?? 0) > string.start);
}
