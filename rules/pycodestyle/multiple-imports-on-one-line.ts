import { defineRule, safe } from "burnish/plugin";

export default defineRule({
  code: "E401",
  name: "multiple-imports-on-one-line",
  docs: "Each module reads best, and merges best, in an `import` statement of its own.",
  fixable: true,
  nodes: {
    Import(statement, { report, edit }) {
      if (statement.names.length < 2) return;
      report(statement, "One `import` statement names several modules", () => {
        const keyword = statement.isLazy ? "lazy import" : "import";
        const lines = statement.names.map(
          ({ name, asname }) => `${keyword} ${name.id}${asname ? ` as ${asname.id}` : ""}`,
        );
        return safe("Import each module separately", edit.replaceStatement(statement, lines.join("\n")));
      });
    },
  },
});
