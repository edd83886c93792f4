import * as api from "../../index.js";
import { UserError } from "../../project/errors.js";
import { offerToPlugins } from "../../project/extensions/plugins.js";
import { absolutePath } from "../../project/paths.js";
import type { Command } from "../command.js";
import { fileFlags } from "../flags.js";
import { finderOptions } from "../overrides.js";

export const command: Command = {
  operands: "",
  flags: {
    preview: fileFlags.preview,
    "untrusted-workspace": { describe: "The same as `--no-plugins`" },
    stdio: { describe: "Implied", isHidden: true },
    clientProcessId: { value: "PID", describe: "Stop when this process has gone", isHidden: true },
  },
  async run(args) {
    if (args.operands.length > 0) throw new UserError("`server` takes no paths: the editor names the files");
    offerToPlugins(api);
    const options = finderOptions(args, absolutePath("."));
    const { serve } = await import("../../server/server.js");
    serve({ ...options, skipsPlugins: options.skipsPlugins || args.isOn("untrusted-workspace") });
    return new Promise(() => {});
  },
};
