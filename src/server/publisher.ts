import type { Connection, Diagnostic } from "vscode-languageserver/node";
import type { Workspace } from "./workspace.js";

/** Keystrokes that come closer together than this are checked once. */
const PAUSE_MS = 30;

/** Sends diagnostics to an editor unasked. */
export class Publisher {
  private readonly stale = new Set<string>();
  /** The documents or cells that have been sent diagnostics, for each open document or notebook. */
  private readonly shown = new Map<string, readonly string[]>();
  private timer: NodeJS.Timeout | undefined;

  /** @param diagnose Gives the diagnostics of a document, or of each cell of a notebook, by URI. */
  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly diagnose: (owner: string) => ReadonlyMap<string, Diagnostic[]>,
  ) {}

  /** Call it when a document or notebook has been opened, changed or closed. */
  update(owner: string): void {
    this.stale.add(owner);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      for (const each of this.stale) this.publish(each);
      this.stale.clear();
    }, PAUSE_MS);
  }

  updateAll(): void {
    for (const owner of this.shown.keys()) this.update(owner);
  }

  private publish(owner: string): void {
    const buffers = this.workspace.buffersOf(owner).filter((buffer) => buffer !== null);
    const versions = new Map(buffers.map(({ uri, version }) => [uri, version]));
    const found = this.diagnose(owner);
    for (const uri of new Set([...(this.shown.get(owner) ?? []), ...versions.keys()])) {
      void this.connection.sendDiagnostics({ uri, version: versions.get(uri), diagnostics: found.get(uri) ?? [] });
    }
    if (versions.size > 0) this.shown.set(owner, [...versions.keys()]);
    else this.shown.delete(owner);
  }
}
