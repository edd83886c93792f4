import { defineRule, safe } from "burnish/plugin";

export default defineRule({
  code: "UP017",
  name: "datetime-timezone-utc",
  docs: "From Python 3.11, `datetime.UTC` is short for `datetime.timezone.utc`.",
  fixable: true,
  references: {
    "datetime.timezone.utc"(zone, { edit, report, targetVersion }) {
      if (targetVersion < 11) return;
      report(zone, "`timezone.utc` has the shorter name `datetime.UTC`", () =>
        safe("Use `datetime.UTC`", edit.replaceExpression(zone, edit.use("datetime.UTC", zone, "from"))),
      );
    },
  },
});
