import { readFileSync, writeFileSync } from "node:fs";
import { caseFilter, describeFailures } from "../../src/spec/filter.js";
import { ruleOf, runFixture, specPaths } from "./fixtures.js";

/** What `npm run spec` does. Returns the exit code. */
export function rerun(args: readonly string[]): number {
  const unknown = args.find((arg) => arg.startsWith("-") && arg !== "--update");
  if (unknown) {
    console.error(`unknown option ${unknown}\nusage: npm run spec -- [--update] [FILTER...]`);
    return 2;
  }
  const update = args.includes("--update");
  const filters = args.filter((arg) => arg !== "--update");
  const unused = new Set(filters);
  let [cases, failures] = [0, 0];

  for (const path of specPaths()) {
    const code = ruleOf(path)?.code ?? "";
    const matching = (filters.length > 0 ? filters : [""]).flatMap((filter) => {
      const select = caseFilter(filter, /^[A-Z]+\d*(:|$)/.test(filter) ? code : path);
      return select && (!/^[A-Z]/.test(filter) || code.startsWith(filter.split(":")[0])) ? [{ filter, select }] : [];
    });
    if (matching.length === 0) continue;
    const isWhole = matching.some(({ filter }) => !filter.includes(":"));
    const result = runFixture(path, {
      update,
      select: isWhole ? undefined : (spec) => matching.some(({ select }) => select(spec)),
    });
    if (result.caseCount + result.failures.length > 0) for (const { filter } of matching) unused.delete(filter);
    if (result.text !== readFileSync(path, "utf8")) {
      writeFileSync(path, result.text);
      console.log(`updated ${path}`);
    }
    process.stdout.write(describeFailures(path, result.failures));
    cases += result.caseCount;
    failures += result.failures.length;
  }

  for (const filter of unused) console.log(`no case matches ${filter}`);
  console.log(`${cases} ${cases === 1 ? "case" : "cases"}, ${failures} ${failures === 1 ? "failure" : "failures"}`);
  return failures + unused.size > 0 ? 1 : 0;
}
