const PLAIN = /^\d+(?:\.\d+)?$/;

/** Prefixes and exponents in lower case, hexadecimal digits in upper case, and a digit on each side of a point. */
export function normalizedNumber(written: string): string {
  if (PLAIN.test(written)) return written;
  const lower = written.toLowerCase();
  if (lower.startsWith("0x")) return `0x${written.slice(2).toUpperCase()}`;
  return lower
    .replace(/^\./, "0.")
    .replace(/\.(?!\d)/, ".0")
    .replace("e+", "e");
}
