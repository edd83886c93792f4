import { project } from "../../project/settings/options.js";
import { counted } from "../../report/style.js";
import { joinTypeFindings, TYPE_FORMATS } from "../../report/type-findings.js";
import { type Command, Exit } from "../command.js";
import { fileFlags, pythonFlag, reportFlags } from "../flags.js";
import { Session } from "../session.js";

const { preview: _preview, "line-length": _lineLength, ...fileChoices } = fileFlags;

export const command: Command = {
  operands: "[PATHS...]",
  flags: {
    python: pythonFlag,
    "output-format": { ...reportFlags["output-format"], choices: TYPE_FORMATS },
    "output-file": reportFlags["output-file"],
    "exit-zero": reportFlags["exit-zero"],
    ...fileChoices,
  },
  async run(args, terminal) {
    const session = new Session(args, terminal, { languages: ["python", "pyi"], exclude: project.exclude });
    const { cwd, isUnnamed, outputFormat } = session;
    const outputFile = args.value("output-file");
    const format = TYPE_FORMATS.find((each) => each === outputFormat) ?? "full";
    const options = { cwd, format, isUnnamed, isColoured: outputFile === undefined && terminal.isColoured("stdout") };
    const results = (await session.process({ name: "types", options }, "Inferring")).map(({ result }) => result);

    const report = joinTypeFindings(
      results.flatMap(({ rendered }) => rendered),
      format,
    );
    if (outputFile !== undefined) session.writeOutputFile(outputFile, report);
    else if (!terminal.isSilent) terminal.write("stdout", report);
    const [errors, warnings] = (["errors", "warnings"] as const).map((key) =>
      results.reduce((sum, each) => sum + each[key], 0),
    );
    if (!terminal.isQuiet && format !== "json") {
      const found = errors === 0 ? "no type errors" : counted(errors, "error");
      terminal.write(
        "stdout",
        `Found ${found}${warnings === 0 ? "" : ` and ${counted(warnings, "warning")}`} in ${counted(results.length, "file")}.\n`,
      );
    }
    return session.hasFailures ? Exit.failure : errors > 0 && !args.isOn("exit-zero") ? Exit.findings : Exit.clean;
  },
};
