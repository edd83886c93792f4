import { defineRule, Kind, range } from "burnish/plugin";

export default defineRule({
  code: "E722",
  name: "bare-except",
  docs: "`except:` also catches `KeyboardInterrupt` and `SystemExit`. It is accepted if it raises the exception again.",
  nodes: {
    ExceptHandler({ type, body, start }, { report }) {
      if (type !== null || body.some((statement) => statement.kind === Kind.Raise && statement.exc === null)) return;
      report(range(start, start + "except".length), "This `except` names no exception, so it catches even Ctrl-C");
    },
  },
});
