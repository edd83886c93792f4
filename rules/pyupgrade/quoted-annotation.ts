import {
  ancestorOf,
  defineRule,
  type Edit,
  type Editor,
  type Expression,
  Kind,
  type SemanticModel,
  type Str,
  safeIf,
  someNode,
  withoutSubscript,
} from "burnish/plugin";
import { mayPostponeAnnotations, postponeAnnotations, UNPOSTPONABLE } from "../shared/modern-typing.js";
import { pipeMembers } from "../shared/unions.js";

const TYPE_KINDS = new Set([Kind.Name, Kind.Attribute, Kind.Subscript, Kind.None, Kind.Str, Kind.List]);

function endsInComment(code: string): boolean {
  return /#\s*$/.test(code.replace(/(["']).*?\1|#.*/g, (match) => (match[0] === "#" ? "#" : "''")));
}

function unquote(string: Str, type: Expression, edit: Editor): Edit {
  const { value } = string;
  if (endsInComment(value)) return edit.replace(string, `(${value}\n)`);
  const isMultiline = /[\r\n]/.test(value);
  if (isMultiline && ancestorOf(string, Kind.ParameterList) === null) return edit.replace(string, `(${value})`);
  const fitsAnywhere = pipeMembers(type).every(({ kind }) => TYPE_KINDS.has(kind));
  if (fitsAnywhere && string.parent?.kind !== Kind.Attribute) return edit.replace(string, value);
  return edit.replaceExpression(string, value.trim());
}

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
  nodes: {
    Module(_, context) {
      const { semantic, edit, report } = context;
      for (const string of semantic.stringAnnotations) {
        const type = semantic.annotationIn(string);
        if (!type || !semantic.isInAnnotation(string) || semantic.isInRequiredAnnotation(string)) continue;
        const needsImport = semantic.isInEvaluatedAnnotation(string);
        if (needsImport && !mayPostponeAnnotations(context)) continue;
        report(string, "This annotation needs no quotes", () => {
          if (semantic.isRelocated(string) || someNode(type, ({ kind }) => UNPOSTPONABLE.includes(kind))) return null;
          return safeIf(
            !needsImport && !hidesFieldMarker(semantic, string, type),
            "Remove the quotes",
            needsImport && postponeAnnotations(context),
            unquote(string, type, edit),
          );
        });
      }
    },
  },
});
