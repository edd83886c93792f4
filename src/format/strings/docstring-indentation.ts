// White space in docstrings, as Unicode defines it and as `inspect.cleandoc` measures it.
import { characterWidth } from "../../source/width.js";

const TAB_STOP = 8;
const WIDE_SPACE = /[\u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;

function isSpaceAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === 32 || (code >= 9 && code <= 13) || (code > 127 && WIDE_SPACE.test(text[at]));
}

export function indentationOf(line: string): string {
  let at = 0;
  while (at < line.length && isSpaceAt(line, at)) at++;
  return line.slice(0, at);
}

export function trimEnd(line: string): string {
  let at = line.length;
  while (at > 0 && isSpaceAt(line, at - 1)) at--;
  return line.slice(0, at);
}

export function isBlank(line: string): boolean {
  return trimEnd(line) === "";
}

/** The width of the white space that a line starts with. */
export function indentationWidth(line: string): number {
  let width = 0;
  for (let at = 0; at < line.length && isSpaceAt(line, at); at++) {
    const code = line.charCodeAt(at);
    width += code === 9 ? TAB_STOP - (width % TAB_STOP) : characterWidth(code);
  }
  return width;
}
