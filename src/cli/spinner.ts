import type { ProjectFile } from "../project/discovery.js";
import type { Terminal } from "./terminal.js";

/** A run smaller than both of these is over before ora has loaded. */
const FEWEST_FILES = 10;
const FEWEST_BYTES = 200_000;

export interface Spinner {
  update(done: number): void;
  stop(): void;
}

/** Counts files on standard error, if someone is there to watch. */
export async function startSpinner(
  verb: string,
  files: readonly ProjectFile[],
  terminal: Terminal,
): Promise<Spinner | null> {
  const isShort = files.length < FEWEST_FILES && files.reduce((sum, { size }) => sum + size, 0) < FEWEST_BYTES;
  if (isShort || terminal.isQuiet || !terminal.isInteractive("stderr")) return null;

  const { default: ora } = await import("ora");
  // ora divides by the width, which a bare pseudo-terminal gives as 0.
  process.stderr.columns ||= 80;
  const label = (done: number) => `${verb} ${done}/${files.length} files`;
  // With the cursor and the keyboard left alone, there is nothing to restore after Ctrl-C.
  const spinner = ora({
    text: label(0),
    isEnabled: true,
    hideCursor: false,
    discardStdin: false,
    color: terminal.isColoured("stderr") ? "cyan" : false,
  }).start();
  return {
    update(done) {
      spinner.text = label(done);
    },
    stop: () => void spinner.stop(),
  };
}
