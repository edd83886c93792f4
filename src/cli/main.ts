#!/usr/bin/env node
import { releaseSignals } from "../project/interrupts.js";
import { run } from "./dispatch.js";

const code = await run(process.argv.slice(2));
await releaseSignals();
// All output is written synchronously, so nothing is lost, and workers that are still starting are not waited for.
process.exit(code);
