import { type DecodedSource, decodeNotebook, decodeSource } from "../source/encoding.js";
import type { FileView } from "../source/files.js";
import { PythonFile } from "../source/python-file.js";
import { shallowRefusals } from "../syntax/nesting.js";
import { digestOf } from "./cache/facts.js";
import { type Basis, Tracer } from "./cache/tracer.js";
import type { ProjectFile } from "./discovery.js";
import { diskFiles, readSourceBytes } from "./disk.js";
import { UserError } from "./errors.js";
import { loadCodecs } from "./on-demand.js";

/** A file as a job gets it. */
export interface OpenFile extends ProjectFile {
  readonly source: DecodedSource;
  readonly python: PythonFile;
  /** A job calls it when it has a new text for the file, with the bytes if they are on disk by then. */
  onRewrite(written: Uint8Array | null): void;
}

/** What a result was made from. */
export interface Trace extends Basis {
  /** The digest of the file as the job left it. */
  readonly contents: string;
  readonly isRewritten: boolean;
}

/** What a command does to one file, on any thread. The result is plain data, so that it can be sent from a worker. */
export type Job<Result> = (file: OpenFile) => Result;

/** `shared` is for a job that itself remembers things from one file to the next. */
export type Tracing = "own" | "shared";

/** A failure costs only its own file. Its message does not name the file. */
export type Outcome<Result> = ({ readonly result: Result } | { readonly failure: string }) & {
  readonly trace?: Trace;
  /** Whether the file was left alone for nesting too deep for this thread's stack. */
  readonly needsStack?: boolean;
};

/** Runs a job on a file, which is read from disk unless its bytes are given. It never throws. */
export type Runner<Result> = (file: ProjectFile, bytes?: Uint8Array) => Outcome<Result>;

/** @param isSettled See `FileView.isSettled`. */
export function runnerFor<Result>(job: Job<Result>, tracing?: Tracing, isSettled = false): Runner<Result> {
  const disk = { ...diskFiles(), isSettled };
  const tracer = tracing === undefined ? null : new Tracer(disk, isSettled || tracing === "shared");
  return (file, given) => {
    try {
      const bytes = given ?? readSourceBytes(file.path, file.size);
      const tracked = tracer?.track(file.settings);
      let [left, isRewritten] = [bytes, false];
      const opened = open(file, bytes, tracked?.view ?? disk, (written) => {
        [left, isRewritten] = [written ?? left, true];
      });
      const refusals = shallowRefusals();
      const result = job(opened);
      const trace = tracked && { contents: digestOf(left), isRewritten, ...tracked.basis(opened.python) };
      return { result, trace, needsStack: !isRewritten && shallowRefusals() > refusals };
    } catch (error) {
      if (error instanceof UserError) return { failure: error.message };
      return { failure: `burnish failed on this file: ${error instanceof Error ? error.stack : error}` };
    }
  };
}

/** The text that a file had at the revision of `--since`. Null if all its lines count. */
export function earlierText({ earlier, language }: ProjectFile): string | null {
  return earlier === undefined ? null : decodeFile(earlier, language).text;
}

function decodeFile(bytes: Uint8Array, language: ProjectFile["language"]): DecodedSource {
  return language === "ipynb" ? decodeNotebook(bytes) : decodeSource(bytes, loadCodecs);
}

function open(file: ProjectFile, bytes: Uint8Array, view: FileView, onRewrite: OpenFile["onRewrite"]): OpenFile {
  const { path, size, language, settings, earlier } = file;
  const dialect = language === "markdown" || language === "text" ? "python" : language;
  const python = new PythonFile(path, view, settings.namespacePackages, dialect);
  return { path, size, language, settings, earlier, source: decodeFile(bytes, language), python, onRewrite };
}
