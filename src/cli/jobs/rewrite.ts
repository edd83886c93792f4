import type { Notice } from "../../lint/finding.js";
import { causeOf } from "../../project/errors.js";
import type { OpenFile } from "../../project/job.js";
import { loadCodecs } from "../../project/on-demand.js";
import { realPath, relativePath } from "../../project/paths.js";
import { type Replacement, replaceFile, replaceFiles } from "../../project/write.js";
import { counted, palette } from "../../report/style.js";
import { encodeSource } from "../../source/encoding.js";

/** Where a file's new text goes: over the file, into a diff, or back to the caller as bytes. */
export type Destination = "file" | "diff" | "bytes";

export interface Rewrite {
  /** False if the file has to stay as it was; a notice then says why. */
  readonly isDone: boolean;
  /** The diff or the bytes. */
  readonly output: Uint8Array | null;
  readonly notices: readonly Notice[];
  /** A write that waits until every file has been read, so that no file's result depends on the order of work. */
  readonly postponed?: Replacement;
}

/** The last step of every job that changes files. Call it only with a text that differs from the file's. */
export type Rewriter = (file: OpenFile, text: string, mustWait?: boolean) => Rewrite;

export async function createRewriter(destination: Destination, cwd: string, isColoured: boolean): Promise<Rewriter> {
  const patch = destination === "diff" ? await import("../../report/patch.js") : null;

  function deliver({ path, source, settings }: OpenFile, bytes: Uint8Array, mustWait: boolean): Rewrite {
    if (destination === "bytes") return { isDone: true, output: bytes, notices: [] };
    if (patch !== null) {
      // Git does not patch through a symbolic link.
      const name = relativePath(realPath(cwd), realPath(path));
      return { isDone: true, output: patch.unifiedDiff(name, source.bytes, bytes, palette(isColoured)), notices: [] };
    }
    if (!settings.readsProject && !mustWait) return replaced(replaceFile(path, source.bytes, bytes));
    return { isDone: true, output: null, notices: [], postponed: { path, before: source.bytes, after: bytes } };
  }

  return (file, text, mustWait = false) => {
    try {
      const bytes = encodeSource(text, file.source, loadCodecs);
      const rewrite = deliver(file, bytes, mustWait);
      file.onRewrite(destination === "file" && rewrite.isDone && rewrite.postponed === undefined ? bytes : null);
      return rewrite;
    } catch (error) {
      return leftUnchanged(error);
    }
  };
}

/** Carries out the writes that had to wait. */
export async function overwriteAll(writes: readonly Replacement[]): Promise<Rewrite[]> {
  const results = await replaceFiles(writes);
  return results.map((each) => (each.status === "fulfilled" ? replaced(each.value) : leftUnchanged(each.reason)));
}

function replaced(links: number): Rewrite {
  const message = `was replaced, so it no longer shares its contents with ${counted(links, "other hard link")}`;
  return { isDone: true, output: null, notices: links > 0 ? [{ kind: "warning", message }] : [] };
}

function leftUnchanged(error: unknown): Rewrite {
  return { isDone: false, output: null, notices: [{ kind: "failure", message: `left unchanged: ${causeOf(error)}` }] };
}
