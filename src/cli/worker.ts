import { loadProgram } from "./loader.js";

void loadProgram(import.meta.url).work();
