import { readSync } from "node:fs";
import { isatty } from "node:tty";
import { applyEdits } from "../edit/apply.js";
import type { Fixable } from "../lint/choose.js";
import type { Chooser } from "../lint/fix-by-choice.js";
import { errorCode, UserError } from "../project/errors.js";
import { unifiedDiff } from "../report/patch.js";
import { type Palette, palette, printable } from "../report/style.js";
import { codeOfCell } from "../source/notebook/cells.js";
import { SourceText } from "../source/text.js";
import { type Stream, Terminal } from "./terminal.js";

const CTRL_C = "\x03";
const CTRL_D = "\x04";
const KEYS = `ynaq${CTRL_C}${CTRL_D}`;
const POLL_MS = 15;

/** Where questions go. Throws a `UserError` if no one could see or answer them. */
export function promptStream(isOutputTaken: boolean): Stream {
  const stream = isatty(1) && !(isOutputTaken && isatty(2)) ? "stdout" : isatty(2) ? "stderr" : null;
  if (stream !== null && isatty(0)) return stream;
  throw new UserError("`--interactive` needs a terminal to ask on; without one, see the fixes with `--unsafe --diff`");
}

/** Asks about unsafe fixes, a key for each. It blocks, since the fix loop does. */
export class Prompt {
  /** After Ctrl-C, no more files are to be changed. */
  isInterrupted = false;
  private hasQuit = false;
  private readonly wholeRules = new Set<string>();
  private readonly terminal = new Terminal();
  private readonly colours: Palette;

  constructor(
    private readonly stream: Stream,
    isColoured: boolean,
  ) {
    this.colours = palette(isColoured);
  }

  /** Runs the work on one file. From its first question on Ctrl-C is only a key, so that no answer is lost. */
  about<T>(name: string, work: (chooser: Chooser) => T): T {
    try {
      return work({
        takesAll: (code) => this.wholeRules.has(code),
        ask: (offer, source) => this.ask(name, offer, source),
      });
    } finally {
      if (process.stdin.isRaw) process.stdin.setRawMode(false);
    }
  }

  private ask(name: string, offer: Fixable, source: SourceText): boolean | null {
    if (this.hasQuit) return null;
    const { bold, red, cyan } = this.colours;
    const { code, message, fix } = offer;
    process.stdin.setRawMode(true);
    this.say(`${bold(printable(name))}:${source.place(offer.start)}: ${red(code)} ${printable(message)}\n`);
    this.say(`${cyan("unsafe fix")}: ${printable(fix.title)}\n${this.diffOf(offer, source)}`);
    this.say(bold(`Apply this fix? [y]es, [n]o, [a]ll of ${code}, [q]uit: `));
    const key = readKey();
    this.say(`${key === CTRL_C ? "^C" : key === CTRL_D ? "q" : key}\n\n`);
    if (key === "a") this.wholeRules.add(code);
    this.isInterrupted = key === CTRL_C;
    this.hasQuit = !"yna".includes(key);
    return this.hasQuit ? null : key !== "n";
  }

  private diffOf({ fix }: Fixable, source: SourceText): string {
    const { green, red, cyan } = this.colours;
    const fixed = new SourceText(applyEdits(source.text, fix.edits), source.cells.length > 0);
    const [before, after] = [source, fixed].map((each) => Buffer.from(shownText(each)));
    const lines = Buffer.from(unifiedDiff("", before, after, palette(false)))
      .toString()
      .split("\n")
      .slice(2, -1);
    const paints: Record<string, Palette["red"] | undefined> = { "+": green, "-": red, "@": cyan };
    return lines.map((line) => `${(paints[line[0]] ?? String)(printable(line))}\n`).join("");
  }

  private say(text: string): void {
    this.terminal.write(this.stream, text);
  }
}

function shownText({ text, cells }: SourceText): string {
  const code =
    cells.length === 0 ? text : cells.map((cell) => `# cell ${cell.number}\n${codeOfCell(text, cell)}\n`).join("");
  return code.replace(/\r\n?/g, "\n");
}

/** Other keys are passed over, Enter among them, so a whole word works too. A terminal that has gone means quit. */
function readKey(): string {
  const byte = Buffer.alloc(1);
  let isInSequence = false;
  for (;;) {
    try {
      if (readSync(0, byte) === 0) return CTRL_D;
    } catch (error) {
      if (errorCode(error) !== "EAGAIN" && errorCode(error) !== "EINTR") return CTRL_D;
      isInSequence = false;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
      continue;
    }
    // The up arrow sends an escape, `[` and `A`, which must not be taken for "all".
    const key = byte.toString("latin1");
    if (!isInSequence && KEYS.includes(key.toLowerCase())) return key.toLowerCase();
    isInSequence = key === "\x1b" || (isInSequence && /[[O\d;]/.test(key));
  }
}
