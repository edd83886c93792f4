import { expect, test } from "vitest";
import { sandbox } from "../sandbox.js";

test("only the last expression of a notebook cell counts as used", () => {
  const cells = ["a == 2\na\na == 3", "a.b\n# shown", "if a:\n    a"].map((source) => ({
    cell_type: "code",
    execution_count: null,
    metadata: {},
    outputs: [],
    source,
  }));
  const { run } = sandbox({ "n.ipynb": JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 4 }) });
  const { stdout } = run(["check", "--select", "B015,B018", "--output-format", "concise"]);
  expect(stdout.match(/cell \d+:\d+:\d+: \w+/g)).toEqual(["cell 1:1:1: B015", "cell 1:2:1: B018", "cell 3:2:5: B018"]);
});
