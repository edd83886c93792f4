import type { Flags } from "./arguments.js";

/** Every command takes these. */
export const globalFlags: Flags = {
  config: { value: "FILE|KEY=VALUE", describe: "Use this settings file everywhere, or override one setting in TOML" },
  isolated: { describe: "Read no settings files" },
  "no-plugins": { describe: "Run no code from the plugins that the settings name" },
  color: { value: "WHEN", choices: ["auto", "always", "never"], describe: "When to colour the output" },
  verbose: { short: "v", describe: "Also say which settings and how many files are used" },
  quiet: { short: "q", describe: "Print findings and errors, but no summary or warnings" },
  silent: { short: "s", describe: "Print no findings either; the exit code stays the same" },
  help: { short: "h", describe: "Print help" },
  version: { short: "V", describe: "Print the version" },
};
