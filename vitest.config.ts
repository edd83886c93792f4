import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "burnish/plugin": fileURLToPath(new URL("./src/plugin.ts", import.meta.url)) } },
  test: {
    // Nothing in the product keeps state between files, so the modules load once per worker.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: "source", include: ["tests/**/*.test.ts"], exclude: ["tests/cli/**"] } },
      // These run `dist`, which is built once, and only if one of them is chosen.
      {
        extends: true,
        test: { name: "built", include: ["tests/cli/**/*.test.ts"], globalSetup: "tests/cli/build.ts" },
      },
    ],
  },
});
