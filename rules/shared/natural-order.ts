const ZERO = 48;

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

function digitsFrom(text: string, start: number): number {
  let end = start;
  while (end < text.length && isDigit(text.charCodeAt(end))) end++;
  return end - start;
}

/** Orders by character, but numbers by value: `v2` before `v10`. One with a leading zero is read like a fraction. */
export function compareNaturally(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  let at = 0;
  while (at < shared && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  let start = at;
  while (start > 0 && isDigit(a.charCodeAt(start - 1))) start--;
  const digitsOfA = digitsFrom(a, start);
  const digitsOfB = digitsOfA === 0 ? 0 : digitsFrom(b, start);
  if (digitsOfA > 0 && digitsOfB > 0 && digitsOfA !== digitsOfB) {
    const isFraction = a.charCodeAt(start) === ZERO || b.charCodeAt(start) === ZERO;
    if (!isFraction || at === start + Math.min(digitsOfA, digitsOfB)) return digitsOfA - digitsOfB;
  }
  return at === shared ? a.length - b.length : a.charCodeAt(at) - b.charCodeAt(at);
}
