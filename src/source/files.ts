/**
 * How the core sees the rest of a project without doing I/O itself. Paths are absolute and use `/`.
 * Answers may be remembered, so a view lasts for one run.
 */
export interface FileView {
  kind(path: string): "file" | "directory" | null;
  /** The decoded text, or null if it cannot be read. */
  read(path: string): string | null;
  /** The names in a directory, sorted; none if it cannot be read. */
  list(path: string): readonly string[];
  /** Whether all files share this view, and none loses an import while it lasts. Only then is it fit to be searched whole. */
  readonly isSettled?: boolean;
}

export function directoryOf(path: string): string {
  const slash = path.lastIndexOf("/");
  return slash > 0 ? path.slice(0, slash) : path.slice(0, slash + 1);
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function joinPath(directory: string, name: string): string {
  return directory === "" || directory.endsWith("/") ? directory + name : `${directory}/${name}`;
}

/** A view of texts held in memory, keyed by path. */
export function memoryFiles(texts: ReadonlyMap<string, string>): FileView {
  const directories = new Map<string, Set<string>>();
  for (const file of texts.keys()) {
    for (let path = file; directoryOf(path) !== path; path = directoryOf(path)) {
      const names = directories.get(directoryOf(path)) ?? new Set();
      directories.set(directoryOf(path), names.add(baseName(path)));
    }
  }
  return {
    kind: (path) => (texts.has(path) ? "file" : directories.has(path) ? "directory" : null),
    read: (path) => texts.get(path) ?? null,
    list: (path) => [...(directories.get(path) ?? [])].sort(),
    isSettled: true,
  };
}
