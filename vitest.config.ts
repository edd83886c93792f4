import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "burnish/plugin": fileURLToPath(new URL("./src/plugin.ts", import.meta.url)) } },
  // Nothing in the product keeps state between files, so the modules load once per worker.
  test: { include: ["tests/**/*.test.ts"], isolate: false, testTimeout: 120_000, hookTimeout: 120_000 },
});
