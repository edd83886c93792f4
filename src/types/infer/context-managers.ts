import type { Node } from "../../syntax/tree.js";
import { typed } from "../calls/arguments.js";
import { callSpecial } from "../calls/call.js";
import { report } from "../engine/notes.js";
import { quoted } from "../model/display.js";
import { noneType } from "../model/known.js";
import { type Type, UNKNOWN } from "../model/type.js";
import { awaited } from "./iteration.js";

/** What `with value as x` binds. With a node, a value that is no context manager is reported there. */
export function enterResult(manager: Type, isAsync: boolean, node: Node | null): Type {
  const entered = callSpecial(manager, isAsync ? "__aenter__" : "__enter__", []);
  const result = entered && (isAsync ? awaited(entered.type) : entered.type);
  if (node !== null) {
    const left = callSpecial(
      manager,
      isAsync ? "__aexit__" : "__exit__",
      [0, 1, 2].map(() => typed(noneType())),
    );
    const works = result !== null && [entered, left].every((each) => each?.isDefinite && each.problems.length === 0);
    if (!works)
      report(
        "invalid-context-manager",
        node,
        `${quoted(manager)} cannot be used in \`${isAsync ? "async " : ""}with\``,
      );
  }
  return result ?? UNKNOWN;
}

/** What its exit method returns after an exception, which says whether it may swallow that. */
export function exitResult(manager: Type, isAsync: boolean): Type {
  const result =
    callSpecial(
      manager,
      isAsync ? "__aexit__" : "__exit__",
      [0, 1, 2].map(() => typed(UNKNOWN)),
    )?.type ?? UNKNOWN;
  return isAsync ? (awaited(result) ?? UNKNOWN) : result;
}
