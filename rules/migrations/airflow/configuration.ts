import { type Call, defineRule, findArgument, Kind, type RuleContext, safe } from "burnish/plugin";
import { airflowCalls } from "../../airflow/shared/references.js";
import { OPTIONS } from "./shared/tables.generated.js";

const READERS = /^airflow\.(?:configuration|sdk)\.conf\.(?:get\w*|has_option)$/;

export default defineRule({
  code: "AIRM009",
  name: "airflow-configuration",
  docs: "The code reads a configuration option that Airflow 3 has moved or dropped.",
  fixable: true,
  nodes: {
    Module(_, context) {
      for (const [call, callee] of airflowCalls(context.semantic)) if (READERS.test(callee)) checkOption(call, context);
    },
  },
});

function checkOption(call: Call, { report, edit }: RuleContext): void {
  const [section, option] = [findArgument(call, "section", 0), findArgument(call, "key", 1)];
  if (section?.kind !== Kind.Str || option?.kind !== Kind.Str) return;
  const old = `${section.value} ${option.value} `.toLowerCase();
  const row = OPTIONS.split("\n").find((each) => `${each} `.startsWith(old));
  if (row === undefined) return;
  const [, , newSection, newOption] = row.split(" ");
  const subject = `The option \`[${section.value}] ${option.value}\``;
  if (newSection === undefined)
    report(option, `${subject} is not in the core of Airflow 3: see whether a provider has it, or set it yourself`);
  else {
    const quote = section.parts[0].quote[0];
    report(option, `${subject} is \`[${newSection}] ${newOption}\` in Airflow 3`, () =>
      safe(
        "Read the new option",
        edit.replace(section, quote + newSection + quote),
        edit.replace(option, quote + newOption + quote),
      ),
    );
  }
}
