import { packageVersion } from "../../project/version.js";
import { type Command, Exit } from "../command.js";

export const command: Command = {
  operands: "",
  flags: {},
  async run(_args, terminal) {
    terminal.write("stdout", `burnish ${packageVersion()}\n`);
    return Exit.clean;
  },
};
