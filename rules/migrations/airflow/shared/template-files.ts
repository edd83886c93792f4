import type { FileView, RuleContext } from "burnish/plugin";
import { UNKNOWN_TEXT } from "./jinja.js";
import { type TemplateChange, templateChanges } from "./template-changes.js";

/** Airflow is all that is likely to render these, so they are rewritten. */
export const REWRITTEN_ENDINGS = ".sql .hql .sh .bash";
/** Operators render these too, but so do other programs. They are only read when a string names them. */
export const TEMPLATE_ENDING = /\.(sql|hql|sh|bash|json|ya?ml|html|env|j2|jinja2?)\b/;

const SKIPPED = /^\.|^(node_modules|venv|site-packages|__pycache__|logs)$/;
const MOST_ENTRIES = 50_000;
const INCLUDE = /\{%[-+]?\s*(?:include|extends|import|from)\s+["']([^"']+)["']/g;

export interface Leftover {
  readonly path: string;
  readonly change: TemplateChange;
}

const indexes = new WeakMap<FileView, Map<string, TemplateIndex>>();

/** Whether dbt renders a file, with variables of its own. */
export function belongsToDbt(path: string, project: FileView | null): boolean {
  for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) {
    const directory = path.slice(0, end);
    const isDbtFolder = /^\/(models|macros|snapshots|analyses|tests)\//.test(path.slice(end));
    if (isDbtFolder && project?.kind(`${directory}/dbt_project.yml`) === "file") return true;
  }
  return false;
}

/** What the migration leaves undone in the template that a string of this file names, if it names one. */
export function leftoverIn(name: string, { file, sourceRoots }: RuleContext): Leftover | null {
  const { project, path } = file;
  if (project === null) return null;
  const directory = path.slice(0, path.lastIndexOf("/"));
  const root = sourceRoots.filter((each) => path.startsWith(`${each}/`)).sort()[0] ?? directory;
  const byRoot = indexes.get(project) ?? new Map<string, TemplateIndex>();
  const index = byRoot.get(root) ?? new TemplateIndex(project, root);
  indexes.set(project, byRoot.set(root, index));
  return index.leftoverIn(name, directory, new Set());
}

class TemplateIndex {
  private readonly paths: string[] = [];
  private readonly changes = new Map<string, TemplateChange | undefined>();
  private entries = 0;

  constructor(
    private readonly view: FileView,
    root: string,
  ) {
    this.collect(root, 0);
  }

  leftoverIn(name: string, directory: string, seen: Set<string>): Leftover | null {
    for (const path of this.find(name, directory)) {
      if (seen.has(path)) continue;
      seen.add(path);
      const text = this.view.read(path) ?? "";
      const isRewritten = REWRITTEN_ENDINGS.split(" ").some((ending) => path.endsWith(ending));
      if (!this.changes.has(path)) {
        this.changes.set(
          path,
          templateChanges(text).find(({ replacement }) => replacement === null || !isRewritten),
        );
      }
      const change = this.changes.get(path);
      if (change !== undefined) return { path, change };
      for (const [, included] of text.matchAll(INCLUDE)) {
        const inner = this.leftoverIn(included, directory, seen);
        if (inner !== null) return inner;
      }
    }
    return null;
  }

  /** Beside the DAG, as Airflow looks first; else anywhere, since `template_searchpath` is seldom a path that exists here. */
  private find(name: string, directory: string): string[] {
    const tail = `/${name.replace(/^[\uE000./]*\//, "")}`;
    if (this.view.kind(directory + tail) === "file") return [directory + tail];
    const pattern = new RegExp(`${tail.replace(/[^\w\uE000]/g, "\\$&").replaceAll(UNKNOWN_TEXT, "[^/]*")}$`);
    const all = this.paths.filter((path) => pattern.test(path));
    const near = all.filter((path) => path.startsWith(`${directory}/`));
    return near.length > 0 ? near : all;
  }

  private collect(directory: string, depth: number): void {
    const names = this.view.list(directory);
    // Links can make a circle of directories.
    if (names.includes("pyvenv.cfg") || depth > 16) return;
    for (const name of names) {
      if (++this.entries > MOST_ENTRIES) return;
      const path = `${directory}/${name}`;
      if (TEMPLATE_ENDING.test(name)) {
        if (!belongsToDbt(path, this.view)) this.paths.push(path);
      } else if (!SKIPPED.test(name) && !name.endsWith(".py") && this.view.kind(path) === "directory") {
        this.collect(path, depth + 1);
      }
    }
  }
}
