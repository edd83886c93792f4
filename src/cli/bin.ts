#!/usr/bin/env node
import { loadProgram } from "./loader.js";

// All output is written synchronously, so nothing is lost, and workers that are still starting are not waited for.
process.exit(await loadProgram(import.meta.url).main(process.argv.slice(2)));
