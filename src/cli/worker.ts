import { serve } from "../project/pool.js";
import { createRunner, type JobRequest } from "./jobs.js";

await serve<JobRequest>(createRunner);
