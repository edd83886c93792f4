import type { FileView } from "../../source/files.js";
import { loadCrypto } from "../on-demand.js";

/**
 * A question put to the file system, with its answer: a letter for the question, the answer or its digest, a space,
 * and the path. A result stays true for as long as the facts that went into it do.
 */
export type Fact = string;

const ANSWERS = {
  k: (files: FileView, path: string) => files.kind(path)?.[0] ?? "",
  // The first run's own cache directory must not spoil its results.
  l: (files: FileView, path: string) =>
    digestOf(
      files
        .list(path)
        .filter((name) => !name.startsWith(".burnish_"))
        .join("/"),
    ),
  r(files: FileView, path: string) {
    const text = files.read(path);
    return text === null ? "" : digestOf(text);
  },
};

type Question = keyof typeof ANSWERS;

export function digestOf(data: string | Uint8Array): string {
  return loadCrypto().createHash("sha256").update(data).digest("hex").slice(0, 32);
}

export function pathOf(fact: Fact): string {
  return fact.slice(fact.indexOf(" ") + 1);
}

export function isAboutContents(fact: Fact): boolean {
  return fact[0] === "r";
}

export function isAboutKind(fact: Fact): boolean {
  return fact[0] === "k";
}

/** Works out each fact once. The view must remember its answers, so that a fact is what a rule was told. */
export class Facts {
  private readonly known = { k: new Map<string, Fact>(), l: new Map<string, Fact>(), r: new Map<string, Fact>() };

  constructor(readonly files: FileView) {}

  about(question: Question, path: string): Fact {
    let fact = this.known[question].get(path);
    if (fact === undefined) {
      fact = `${question}${ANSWERS[question](this.files, path)} ${path}`;
      this.known[question].set(path, fact);
    }
    return fact;
  }

  aboutContentsIfRead(path: string): Fact | undefined {
    return this.known.r.get(path);
  }

  holds(fact: Fact): boolean {
    return fact[0] in ANSWERS && this.about(fact[0] as Question, pathOf(fact)) === fact;
  }
}

/** A view that notes what it is asked. */
export class RecordingView implements FileView {
  private readonly seen = new Set<Fact>();
  private fresh: Fact[] = [];

  constructor(private readonly facts: Facts) {}

  get isSettled(): boolean {
    return this.facts.files.isSettled ?? false;
  }

  kind(path: string): ReturnType<FileView["kind"]> {
    return this.note("k", path).kind(path);
  }

  list(path: string): readonly string[] {
    return this.note("l", path).list(path);
  }

  read(path: string): string | null {
    return this.note("r", path).read(path);
  }

  /** The facts that are new since the last call. */
  take(): Fact[] {
    const { fresh } = this;
    this.fresh = [];
    return fresh;
  }

  private note(question: Question, path: string): FileView {
    const fact = this.facts.about(question, path);
    if (!this.seen.has(fact)) this.fresh.push(fact);
    this.seen.add(fact);
    return this.facts.files;
  }
}
