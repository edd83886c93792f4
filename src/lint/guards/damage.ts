import { declaredEncoding } from "../../source/encoding.js";
import type { SyntaxProblem } from "../../syntax/parsed.js";
import type { Analysis } from "../analysis.js";
import { docstringCount } from "./docstrings.js";
import type { Earlier } from "./earlier.js";
import { damageToMagics } from "./notebooks.js";
import { newUndefinedName } from "./undefined-names.js";

const MAKES_DOCSTRING = "would turn a string into a docstring";
const RECODES = "would declare another encoding";
/** What two safe fixes can do between them, though neither does it alone. */
export const JOINT_DAMAGE: ReadonlySet<string> = new Set([MAKES_DOCSTRING, RECODES]);

/** What is wrong with a rewritten text that was not wrong before, to follow "its result ...", or null. */
export function damageBetween(before: Earlier, { parsed, semantic }: Analysis, isSafe: boolean): string | null {
  if (semantic === null) {
    return `would not parse: ${parsed.problems.find((problem) => problem.stage === "grammar")?.message}`;
  }
  const problem = newProblem(before.problems, parsed.problems);
  if (problem !== undefined) return `would not compile: ${problem.message}`;
  const name = newUndefinedName(before, semantic);
  if (name !== undefined) return `would leave \`${name.node.id}\` undefined`;
  const { text } = parsed.source;
  const isRecoded = declaredEncoding(text) !== declaredEncoding(before.source.text);
  if (isRecoded && (isSafe || /[\u0080-\uffff]/.test(text))) return RECODES;
  const toMagics = before.file.isNotebook ? damageToMagics(before.semantic, semantic) : null;
  if (toMagics !== null) return toMagics;
  return isSafe && docstringCount(semantic) > before.docstrings ? MAKES_DOCSTRING : null;
}

function newProblem(before: readonly string[], after: readonly SyntaxProblem[]): SyntaxProblem | undefined {
  const allowed = new Map<string, number>();
  for (const message of before) allowed.set(message, (allowed.get(message) ?? 0) + 1);
  return after.find(({ message }) => {
    const count = allowed.get(message) ?? 0;
    allowed.set(message, count - 1);
    return count <= 0;
  });
}
