import { readFileSync } from "node:fs";
import { type Command, Exit } from "../command.js";

export const command: Command = {
  operands: "",
  flags: {},
  async run(_args, terminal) {
    // Every file of the bundle lies directly in `dist`.
    const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
    terminal.write("stdout", `burnish ${version}\n`);
    return Exit.clean;
  },
};
