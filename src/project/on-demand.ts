import { createRequire } from "node:module";
import type { Codecs } from "../source/legacy-codec.js";

// Each of these adds milliseconds to a start, and most runs need few of them.
const require = createRequire(import.meta.url);

function onDemand<T>(name: string): () => T {
  let loaded: T | undefined;
  return () => {
    loaded ??= require(name) as T;
    return loaded;
  };
}

export const loadCodecs = onDemand<Codecs>("iconv-lite");
export const loadCrypto = onDemand<typeof import("node:crypto")>("node:crypto");
export const loadFastGlob = onDemand<typeof import("fast-glob")>("fast-glob");
export const loadIgnore = onDemand<typeof import("ignore")>("ignore");
export const loadJiti = onDemand<typeof import("jiti")>("jiti");
export const loadV8 = onDemand<typeof import("node:v8")>("node:v8");
export const loadToml = onDemand<typeof import("smol-toml")>("smol-toml");
