/** Lines are counted from 1 throughout. */
export interface Heading {
  readonly type: "heading";
  readonly level: number;
  readonly title: string;
  readonly line: number;
}

export interface Fence {
  readonly type: "fence";
  /** The words after the opening backticks, the language first. */
  readonly words: readonly string[];
  readonly lines: readonly string[];
  /** The lines of the opening and the closing backticks. */
  readonly line: number;
  readonly endLine: number;
}

/** Something wrong in a spec, or found by it. */
export interface SpecFailure {
  readonly line: number;
  readonly message: string;
}

/** The headings and fenced blocks of a Markdown text, in order. Prose is skipped. */
export function scanMarkdown(lines: readonly string[], failures: SpecFailure[]): (Heading | Fence)[] {
  const items: (Heading | Fence)[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    const heading = /^(#{1,6})[ \t]+(.*)/.exec(lines[index]);
    if (heading) items.push({ type: "heading", level: heading[1].length, title: heading[2].trim(), line });

    if (/^[ \t]*(?:>[ \t>]*|(?:[-*+]|\d+[.)])[ \t]+)(?:```|~~~)\w[^`]*$/.test(lines[index]))
      failures.push({ line, message: "a code block must not be inside a quotation or a list" });

    const opening = /^([ \t]*)(`{3,}(?=[^`]*$)|~{3,})(.*)/.exec(lines[index]);
    if (!opening) continue;
    const [, indent, marker, info] = opening;
    const closing = new RegExp(`^${indent}${marker}${marker[0]}*[ \\t]*$`);
    do index++;
    while (index < lines.length && !closing.test(lines[index]));
    if (index === lines.length) failures.push({ line, message: "this code block is never closed" });
    else if (indent !== "") failures.push({ line, message: "a code block must not be indented" });
    else {
      const words = info.split(/\s+/).filter(Boolean);
      items.push({ type: "fence", words, lines: lines.slice(line, index), line, endLine: index + 1 });
    }
  }
  return items;
}

export function fenced(words: readonly string[], lines: readonly string[]): string[] {
  let marker = "```";
  while (lines.some((line) => line.startsWith(marker))) marker += "`";
  return [marker + words.join(" "), ...lines, marker];
}
