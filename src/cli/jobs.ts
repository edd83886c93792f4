import { builtinMigrations } from "../../rules/migrations/index.js";
import * as api from "../index.js";
import { offerToPlugins } from "../project/extensions/plugins.js";
import { type Job, type Runner, runnerFor } from "../project/job.js";

// Every thread that loads settings loads this module first.
offerToPlugins(api);

/** What commands do to each file. A job's module is loaded on every thread, so it should import nothing that it can spare. */
const jobs = {
  lint: () => import("./jobs/lint.js"),
  types: () => import("./jobs/types.js"),
  format: () => import("./jobs/format.js"),
  suppress: () => import("./jobs/suppress.js"),
};

export type JobName = keyof typeof jobs;
type Factory<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>["createJob"];
export type JobResult<Name extends JobName> = ReturnType<Awaited<ReturnType<Factory<Name>>>>;

/** Plain data, from which each thread builds the same job. */
export interface JobRequest<Name extends JobName = JobName> {
  readonly name: Name;
  readonly options: Parameters<Factory<Name>>[0];
  /** Whether each outcome should say what it was made from. */
  readonly isTraced?: boolean;
  /** Whether a fix may ask what other files import. Those that lose an import are then written last. */
  readonly isSettled?: boolean;
  readonly isMigration?: boolean;
}

export async function createRunner<Name extends JobName>(request: JobRequest<Name>): Promise<Runner<JobResult<Name>>> {
  // A worker tunes V8 before it reads any settings, and their bytecode would then be refused.
  if (request.isMigration) builtinMigrations();
  const { createJob } = await jobs[request.name]();
  // TypeScript cannot tell that one name picks both the options and the result.
  const create = createJob as (options: unknown) => Promise<Job<JobResult<Name>>>;
  return runnerFor(
    await create(request.options),
    request.isTraced ? (request.name === "types" ? "shared" : "own") : undefined,
    request.isSettled,
  );
}
