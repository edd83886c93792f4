import { applyEdits } from "../../src/edit/apply.js";
import { Editor } from "../../src/edit/editor.js";
import { safe } from "../../src/edit/fix.js";
import { bind } from "../../src/semantic/bind.js";
import { PythonFile } from "../../src/source/python-file.js";
import { isStatement } from "../../src/syntax/categories.js";
import { codeKey } from "../../src/syntax/equality.js";
import { Kind } from "../../src/syntax/kind.js";
import { parse } from "../../src/syntax/parse.js";
import { walk } from "../../src/syntax/walk.js";

export const SEED = { seed: 20240607, numRuns: 300 };

/** Opens a source in which «these» mark nodes. `nodes` has the innermost for each mark, and `statements` its statement. */
export function open(marked, { version = 13, typingExtensions = true } = {}) {
  const marks = [];
  let text = "";
  for (const character of marked) {
    if (character === "«") marks.push({ start: text.length, end: -1 });
    else if (character === "»") marks.findLast(({ end }) => end < 0).end = text.length;
    else text += character;
  }
  const parsed = parse(text);
  if (parsed.hasGrammarError) throw new Error(`The test's source does not parse:\n${text}`);
  const lists = { builtins: [], typingModules: [], extraGenerics: [], runtimeBaseClasses: [], runtimeDecorators: [] };
  const semantic = bind(parsed, new PythonFile("module.py"), { targetVersion: version, ...lists });
  const edit = new Editor(semantic, { lineLength: 20, indentWidth: 4, typingExtensions });

  const all = [];
  for (const root of [parsed.module, ...semantic.stringAnnotations.map((each) => semantic.annotationIn(each))]) {
    walk(root, (node) => void (node.kind !== Kind.StringPart && node.kind !== Kind.InterpolatedPart && all.push(node)));
  }
  const at = ({ start, end }) => all.filter((node) => node.start === start && node.end === end);
  const nodes = marks.map((mark) => at(mark).at(-1));
  const statements = marks.map((mark) => at(mark).findLast(isStatement));
  return { text, parsed, semantic, edit, marks, nodes, statements, node: nodes[0], statement: statements[0] };
}

/** The source after the edits that `build` gives, or null if it declines. */
export function edited(marked, build, options = {}) {
  const file = open(marked, options);
  const fix = file.edit.build(() => safe("Test", build(file)));
  return fix && applyEdits(file.text, fix.edits);
}

/** Equal for two sources that have the same tree. Null if the source does not parse. */
export function treeOf(source) {
  const { module, hasGrammarError } = parse(source);
  return hasGrammarError ? null : codeKey(module);
}

export function problemsIn(source, targetVersion) {
  return parse(source, { targetVersion }).problems.map(({ message }) => message);
}
