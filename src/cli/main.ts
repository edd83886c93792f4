#!/usr/bin/env node
import { run } from "./dispatch.js";

// All output is written synchronously, so nothing is lost, and workers that are still starting are not waited for.
process.exit(await run(process.argv.slice(2)));
