import { createRequire } from "node:module";
import { dirname } from "node:path";
import { absolutePath } from "../../src/project/paths.js";
import { useInference } from "../../src/project/typed-projects.js";
import { ImportFinder, TypedProject } from "../../src/types/inference.js";

const pyright = dirname(createRequire(import.meta.url).resolve("pyright/package.json"));

// Importing this module lets a test infer types from the sources, without a build.
useInference({ ImportFinder, TypedProject, typeshed: absolutePath(pyright, "dist/typeshed-fallback/stdlib") });
