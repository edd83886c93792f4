const UNITS = [/[^\n]*\n|[^\n]+/g, /\w+|\s+|./gsu];

/** Drops runs of lines, then of words and signs, for as long as the text still fails. */
export function shrink(text: string, fails: (text: string) => boolean): string {
  let smallest = text;
  for (const unit of UNITS) {
    let parts: string[] = smallest.match(unit) ?? [];
    for (const width of [8, 4, 3, 2, 1]) {
      for (let at = parts.length - width; at >= 0; at--) {
        const fewer = parts.toSpliced(at, width);
        if (!fails(fewer.join(""))) continue;
        parts = fewer;
        at -= width - 1;
      }
    }
    smallest = parts.join("");
  }
  return smallest;
}
