import { UserError } from "../project/errors.js";
import { counted } from "../report/style.js";
import type { Arguments } from "./arguments.js";
import { Exit } from "./command.js";
import { LINT_SCOPE } from "./lint-run.js";
import { Session } from "./session.js";
import type { Terminal } from "./terminal.js";

/** Each asks for something else to be done to the files, or in place of that. */
const RIVALS = [
  "fix",
  "fix-only",
  "statistics",
  "show-files",
  "show-settings",
  "ignore-noqa",
  "watch",
  "write-baseline",
];
/** These leave findings out of the report, but would not keep comments off them. */
const FILTERS = ["since", "baseline"];

/** `check --add-noqa` and `check --add-ignore`. */
export async function addSuppressions(kind: "noqa" | "ignore", args: Arguments, terminal: Terminal): Promise<number> {
  const flag = `add-${kind}`;
  const rival = [...RIVALS, ...FILTERS, "add-noqa", "add-ignore"].find(
    (name) => name !== flag && (args.isOn(name) || args.value(name) !== undefined),
  );
  if (rival !== undefined) throw new UserError(`\`--${flag}\` cannot be used with \`--${rival}\``);
  const reason = (args.value(flag) ?? "").trim();
  if (/[\r\n]/.test(reason)) throw new UserError(`the reason of \`--${flag}\` must be one line`);

  const session = new Session(args, terminal, LINT_SCOPE);
  const isDiff = args.isOn("diff");
  const destination = isDiff ? "diff" : session.isStdin ? "bytes" : "file";
  const isColoured = terminal.isColoured("stdout");
  const options = { cwd: session.cwd, destination, isColoured, style: { kind, reason } } as const;
  let added = 0;
  const outputs: Uint8Array[] = [];
  const processed = await session.process({ name: "suppress", options }, "Checking");
  const unwritten = await session.writePostponed(processed);
  for (const { result } of processed) {
    if (!unwritten.has(result)) added += result.added;
    if (result.output !== null) outputs.push(result.output);
  }

  terminal.write("stdout", destination === "bytes" ? (outputs[0] ?? session.stdin) : Buffer.concat(outputs));
  if (!terminal.isQuiet)
    terminal.write("stderr", `${isDiff ? "Would add" : "Added"} ${counted(added, `${kind} comment`)}.\n`);
  if (session.hasFailures) return Exit.failure;
  return isDiff && added > 0 && !args.isOn("exit-zero") ? Exit.findings : Exit.clean;
}
