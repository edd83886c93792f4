import { loadProgram } from "./loader.js";

await loadProgram(import.meta.url).program.work();
