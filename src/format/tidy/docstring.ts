// Recognises docstrings of the commonest shapes that have nothing to change.
import type { FormatOptions } from "../options.js";

const ONE_LINE = /^r?(?:"""[!#-[\]-~](?:[ -[\]-~]*[!#-[\]-~])?"""|"[!#-[\]-~](?:[ !#-[\]-~]*[!#-[\]-~])?")$/;
const LONGEST = 20_000;
/** By margin. */
const patterns: RegExp[] = [];

/** `written` has its prefix and quotes, and `margin` is the indentation of its block. */
export function isTidyDocstring(written: string, margin: number, options: FormatOptions): boolean {
  if (options.docstringCodeFormat) return false;
  if (!written.includes("\n")) return ONE_LINE.test(written);
  if (written.includes("\\") && (written[0] !== "r" || written.includes("\\\n"))) return false;
  // The engine keeps a record of each line that it might go back to.
  if (written.length > LONGEST) return false;
  patterns[margin] ??= severalLines(margin);
  return patterns[margin].test(written);
}

/** No line ends in a space or is indented less than the closing quotes, and the first after the summary no more. */
function severalLines(margin: number): RegExp {
  const indentation = " ".repeat(margin);
  const rest = "[ -~]*(?<! )\\n+";
  return new RegExp(
    `^r?"""(?![ "'])${rest}(?=${indentation}[!-~].*\\n)(?:${indentation}(?!\\n)${rest})+${indentation}"""$`,
  );
}
