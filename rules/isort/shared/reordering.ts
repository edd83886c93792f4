import { Kind, type RuleContext } from "burnish/plugin";
import { mayFailQuietly } from "../../shared/handlers.js";
import type { ImportStatement } from "./blocks.js";
import type { Entry } from "./entries.js";

/** One name of an import statement. */
interface Step {
  /** With the dots of a relative import. */
  readonly module: string;
  /** The variable that it binds, or `*`. */
  readonly name: string;
  readonly target: string;
}

/** Whether the file shows that the new order of a block could make a difference. */
export function orderMatters(
  imports: readonly ImportStatement[],
  sorted: readonly Entry[],
  { file, semantic }: RuleContext,
): boolean {
  // What follows a failed import is skipped.
  const mayFail = mayFailQuietly(semantic, imports[0]);
  // A package is half made while its `__init__` runs, and its modules may take from it what is there so far.
  const isHalfMade = file.isPackageInit && !file.isStub && semantic.isEvaluated(imports[0]);
  const mayClash = mayBindNameTwice(imports);
  if (!mayFail && !isHalfMade && !mayClash) return false;

  const before = imports.flatMap(stepsOfStatement);
  const after = sorted.flatMap(stepsOfEntry);
  if (mayClash && (changesWinner(before, after) || passesStar(before, after))) return true;
  if (mayFail) return reorders(before, after, () => true);
  const root = file.moduleName.split(".")[0];
  const isOwn = ({ module }: Step): boolean => ["", root].includes(module.split(".")[0]);
  return isHalfMade && reorders(before, after, isOwn);
}

function mayBindNameTwice(imports: readonly ImportStatement[]): boolean {
  const bound = new Set<string>();
  for (let index = 0; index < imports.length; index++) {
    const { names } = imports[index];
    for (let at = 0; at < names.length; at++) {
      const { id } = names[at].asname ?? names[at].name;
      const name = id.includes(".") ? id.slice(0, id.indexOf(".")) : id;
      if (name === "*" || bound.has(name)) return true;
      bound.add(name);
    }
  }
  return false;
}

function stepsOfStatement(statement: ImportStatement): Step[] {
  return statement.names.map(({ name, asname }) =>
    statement.kind === Kind.Import
      ? plainStep(name.id, asname?.id ?? null)
      : memberStep(statement.level, statement.module?.id ?? "", name.id, asname?.id ?? null),
  );
}

function stepsOfEntry(entry: Entry): Step[] {
  return entry.members === null
    ? [plainStep(entry.module, entry.asname)]
    : entry.members.map(({ name, asname }) => memberStep(entry.level, entry.module, name, asname));
}

function plainStep(module: string, asname: string | null): Step {
  const [head] = module.split(".");
  return asname === null ? step(module, head, head) : step(module, asname, module);
}

function memberStep(level: number, module: string, name: string, asname: string | null): Step {
  const home = ".".repeat(level) + module;
  // In `from . import a`, the name is what gets loaded.
  return step(module === "" ? home + name : home, asname ?? name, `${home}.${name}`);
}

/** Entries are spelt as in the file, and nodes as Python reads them. */
function step(module: string, name: string, target: string): Step {
  return { module: normalised(module), name: normalised(name), target: normalised(target) };
}

function normalised(name: string): string {
  return /[^ -~]/.test(name) ? name.normalize("NFKC") : name;
}

/** Whether some name ends up bound to something else than before. */
function changesWinner(before: readonly Step[], after: readonly Step[]): boolean {
  const [old, fresh] = [before, after].map((steps) => new Map(steps.map(({ name, target }) => [name, target])));
  return [...fresh].some(([name, target]) => name !== "*" && old.get(name) !== target);
}

/** A star import may bind any name, so it matters what comes after it. */
function passesStar(before: readonly Step[], after: readonly Step[]): boolean {
  const [old, fresh] = [before, after].map(starsAbove);
  return [...fresh].some(([target, count]) => old.get(target) !== count);
}

/** How many star imports from other modules stand above each name. */
function starsAbove(steps: readonly Step[]): Map<string, number> {
  const stars = new Set<string>();
  const counts = new Map<string, number>();
  for (const { module, name, target } of steps) {
    counts.set(target, stars.size - Number(stars.has(module)));
    if (name === "*") stars.add(module);
  }
  return counts;
}

function reorders(before: readonly Step[], after: readonly Step[], isWatched: (step: Step) => boolean): boolean {
  const [old, fresh] = [before, after].map((steps) => [
    ...new Set(steps.filter(isWatched).map(({ module }) => module)),
  ]);
  return old.join() !== fresh.join();
}
