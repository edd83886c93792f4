type Paint = (text: string) => string;

export type Palette = Readonly<Record<"bold" | "red" | "green" | "yellow" | "blue" | "cyan", Paint>>;

export function palette(isColoured: boolean): Palette {
  const paint = (code: string): Paint => (isColoured ? (text) => `\x1b[${code}m${text}\x1b[0m` : (text) => text);
  return {
    bold: paint("1"),
    red: paint("1;31"),
    green: paint("32"),
    yellow: paint("1;33"),
    blue: paint("1;34"),
    cyan: paint("36"),
  };
}

const UNPRINTABLE = /[^\t -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g;

/** Swaps each character that could steer a terminal or break a line for a visible one of the same length. */
export function printable(text: string): string {
  if (text.search(UNPRINTABLE) < 0) return text;
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : "\ufffd";
  });
}

/** Such as "1 file" and "2 files". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
