import { fstatSync, writeSync } from "node:fs";
import { causeOf, errorCode, UserError } from "../project/errors.js";
import { palette } from "../report/style.js";
import type { Arguments } from "./arguments.js";

export type Stream = "stdout" | "stderr";

const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;

/** Standard output and error, and how much the user wants to hear on them. Writes are synchronous. */
export class Terminal {
  readonly isSilent: boolean;
  /** True when silent, too. */
  readonly isQuiet: boolean;
  /** Whether whoever read standard output has left. */
  isClosed = false;
  private readonly isVerbose: boolean;
  private readonly colourChoice: string;

  /** @param colour The value of `--color`, for when the flags as a whole could not be read. */
  constructor(args?: Arguments, colour = "auto") {
    this.isSilent = args?.isOn("silent") ?? false;
    this.isQuiet = this.isSilent || (args?.isOn("quiet") ?? false);
    this.isVerbose = !this.isQuiet && (args?.isOn("verbose") ?? false);
    this.colourChoice = args?.value("color") ?? colour;
  }

  isInteractive(stream: Stream): boolean {
    // The first test spares a pipe the cost of setting up Node's stream.
    return (
      fstatSync(DESCRIPTORS[stream]).isCharacterDevice() &&
      process[stream].isTTY === true &&
      process.env.TERM !== "dumb"
    );
  }

  isColoured(stream: Stream): boolean {
    if (this.colourChoice !== "auto") return this.colourChoice === "always";
    const { NO_COLOR, FORCE_COLOR, CLICOLOR_FORCE } = process.env;
    if (NO_COLOR) return false;
    return [FORCE_COLOR, CLICOLOR_FORCE].some((value) => value && value !== "0") || this.isInteractive(stream);
  }

  write(stream: Stream, data: string | Uint8Array): void {
    if (data.length === 0) return;
    // Only the stream knows how to put Unicode on a Windows console.
    if (process.platform === "win32" && this.isInteractive(stream)) process[stream].write(data);
    else if (!writeAll(stream, typeof data === "string" ? Buffer.from(data) : data))
      this.isClosed ||= stream === "stdout";
  }

  error(message: string): void {
    this.write("stderr", `${palette(this.isColoured("stderr")).red("error")}: ${message}\n`);
  }

  warn(message: string): void {
    if (!this.isQuiet) this.write("stderr", `${palette(this.isColoured("stderr")).yellow("warning")}: ${message}\n`);
  }

  detail(message: string): void {
    if (this.isVerbose) this.write("stderr", `${message}\n`);
  }
}

/** False if there is no one to read it. */
function writeAll(stream: Stream, bytes: Uint8Array): boolean {
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(DESCRIPTORS[stream], bytes, done);
    } catch (error) {
      // A reader such as `head` may leave early, and there is nowhere to complain of standard error.
      if (errorCode(error) === "EAGAIN") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      else if (errorCode(error) === "EPIPE" || stream === "stderr") return false;
      else throw new UserError(`cannot write the output: ${causeOf(error)}`);
    }
  }
  return true;
}
