import { defineRule, safeIf } from "burnish/plugin";

export default defineRule({
  code: "RUF101",
  name: "renamed-rule-in-suppression-comment",
  docs: `A \`noqa\` comment names a rule by a code that it no longer has. With \`preview\`, \`ignore\` and \`disable\` comments
are checked too. The fix is unsafe for \`disable\`, which may then pair with another \`enable\`.`,
  fixable: true,
  directives({ kind, codes, closer }, { report, preview }) {
    if (!preview && kind !== "noqa" && kind !== "file-noqa") return;
    for (const [at, code] of codes.entries()) {
      const { text, renamedTo } = code;
      if (renamedTo === null) continue;
      const places = closer === null ? [code] : [code, closer.codes[at]];
      const edits = places.map(({ start, end }) => ({ start, end, text: renamedTo }));
      report(code, `\`${text}\` is now \`${renamedTo}\``, () =>
        safeIf(kind !== "disable", `Write \`${renamedTo}\``, edits),
      );
    }
  },
});
