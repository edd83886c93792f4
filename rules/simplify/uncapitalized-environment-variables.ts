import { defineRule, type Expression, findPositional, Kind, type Str, unsafe } from "burnish/plugin";

/** Programs such as curl read these in lower case. */
const LOWER_CASE_NAMES = new Set(["http_proxy", "https_proxy", "no_proxy"]);

export default defineRule({
  code: "SIM112",
  name: "uncapitalized-environment-variables",
  docs: `Windows puts the names of environment variables in capitals, so only such names mean the same everywhere.

The fix, for subscripts of \`os.environ\`, is unsafe: on other systems it reads another variable.`,
  fixable: true,
  calls: {
    "os.getenv os.environ.get"(call, { report }) {
      const name = findPositional(call, 0);
      if (name !== null && needsCapitals(name)) report(name, messageFor(name));
    },
  },
  references: {
    "os.environ"(environ, { report, edit }) {
      const { parent } = environ;
      if (parent?.kind !== Kind.Subscript || parent.value !== environ || !needsCapitals(parent.slice)) return;
      const name = parent.slice;
      report(name, messageFor(name), () => {
        const prefix = /u/i.test(name.parts[0].prefix) ? "u" : "";
        return unsafe(
          "Use capitals",
          edit.replaceExpression(name, prefix + edit.string(name.value.toUpperCase()).text),
        );
      });
    },
  },
});

function needsCapitals(name: Expression): name is Str {
  return name.kind === Kind.Str && /[a-z]/.test(name.value) && !LOWER_CASE_NAMES.has(name.value);
}

function messageFor({ value }: Str): string {
  return `The environment variable \`${value}\` is usually spelt \`${value.toUpperCase()}\``;
}
