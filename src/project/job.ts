import { type DecodedSource, decodeNotebook, decodeSource } from "../source/encoding.js";
import { PythonFile } from "../source/python-file.js";
import type { ProjectFile } from "./discovery.js";
import { diskFiles, readSourceBytes } from "./disk.js";
import { UserError } from "./errors.js";
import { loadCodecs } from "./on-demand.js";

/** A file as a job gets it. */
export interface OpenFile extends ProjectFile {
  readonly source: DecodedSource;
  readonly python: PythonFile;
}

/** What a command does to one file, on any thread. The result is plain data, so that it can be sent from a worker. */
export type Job<Result> = (file: OpenFile) => Result;

/** A failure costs only its own file. Its message does not name the file. */
export type Outcome<Result> = { readonly result: Result } | { readonly failure: string };

/** Runs a job on a file, which is read from disk unless its bytes are given. It never throws. */
export type Runner<Result> = (file: ProjectFile, bytes?: Uint8Array) => Outcome<Result>;

export function runnerFor<Result>(job: Job<Result>): Runner<Result> {
  const view = diskFiles();
  return (file, bytes) => {
    try {
      const { path, size, language, settings } = file;
      const read = bytes ?? readSourceBytes(path);
      const source = language === "ipynb" ? decodeNotebook(read) : decodeSource(read, loadCodecs);
      const python = new PythonFile(
        path,
        view,
        settings.namespacePackages,
        language === "markdown" || language === "text" ? "python" : language,
      );
      return { result: job({ path, size, language, settings, source, python }) };
    } catch (error) {
      if (error instanceof UserError) return { failure: error.message };
      return { failure: `burnish failed on this file: ${error instanceof Error ? error.stack : error}` };
    }
  };
}
