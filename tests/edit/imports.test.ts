import { describe, expect, test } from "vitest";
import { safe } from "../../src/edit/fix.js";
import { edited, open } from "./harness.js";

const using =
  (name, style) =>
  ({ edit, node }) =>
    edit.replaceExpression(node, edit.use(name, node, style));

describe("use", () => {
  test.each([
    ["import sys as s\n«z»", "import sys as s\ns.exit"],
    ["import sys\nfrom sys import exit as stop\n«z»", "import sys\nfrom sys import exit as stop\nstop"],
    ["import sys.monitoring\n«z»", "import sys.monitoring\nsys.exit"],
    ["def f():\n  import sys\n  «z»", "def f():\n  import sys\n  sys.exit"],
    ["def f():\n  import sys\n«z»", "import sys\ndef f():\n  import sys\nsys.exit"],
    ["if a:\n  import sys\n«z»", "import sys\nif a:\n  import sys\nsys.exit"],
    ["if a:\n  import sys\n  «z»", "if a:\n  import sys\n  sys.exit"],
    ["if a:\n  import sys\nelse:\n  import sys\n«z»", "if a:\n  import sys\nelse:\n  import sys\nsys.exit"],
    ["try:\n  import sys\nexcept E:\n  «z»", "import sys\ntry:\n  import sys\nexcept E:\n  sys.exit"],
    ['#!/bin/x\n"""Doc."""\n# Licence\n\n«z»', '#!/bin/x\n"""Doc."""\n# Licence\n\nimport sys\nsys.exit'],
    ['"""Doc."""; «z»', '"""Doc."""; import sys; sys.exit'],
    ["import a  # why\n«z»\nimport b", "import a  # why\nimport sys\nsys.exit\nimport b"],
    ["from sys import argv\n«z»", "from sys import argv\nimport sys\nsys.exit"],
    ["import a; «z»", "import a; import sys; sys.exit"],
    ["def f(sys):\n  «z»", null],
    ["import sys\ndef f():\n  «z»\n  sys = 1", null],
    ["import sys\ndel sys\n«z»", null],
    ["import sys\ndef f():\n  global sys\n  sys = 1\n«z»", null],
    ["«z»\nimport sys", null],
    ["if TYPE_CHECKING:\n  import sys\n«z»", null],
    ["if TYPE_CHECKING:\n  import sys\nv: '«z»'", "if TYPE_CHECKING:\n  import sys\nv: 'sys.exit'"],
  ])("sys.exit in %j", (source, expected) => {
    expect(edited(source, using("sys.exit"))).toBe(expected);
  });

  test.each([
    ["from os import sep\n«z»", "from os import sep, getcwd\ngetcwd"],
    ["from os import sep\ngetcwd = «z»", "from os import sep\nimport os\ngetcwd = os.getcwd"],
  ])("a free name joins the others from its module in %j", (source, expected) => {
    expect(edited(source, using("os.getcwd"))).toBe(expected);
  });

  test.each([
    ["from io import a\n«z»", "from io import a, open\nopen"],
    ["from io import (\n  a,  # why\n)\n«z»", "from io import (\n  a,  # why\n  open,\n)\nopen"],
    ["from io import *\n«z»", "from io import *\nfrom io import open\nopen"],
    ["open()\n«z»", null],
  ])("from io import open in %j", (source, expected) => {
    expect(edited(source, using("io.open", "from"))).toBe(expected);
  });

  test("does not capture a name that a star import supplies", () => {
    expect(edited("from a import *\nPath\n«z»", using("pathlib.Path", "from"))).toBeNull();
  });

  test("loads a submodule beside its package", () => {
    expect(edited("import xml\n«z»", using("xml.dom.Node"))).toBe("import xml\nimport xml.dom\nxml.dom.Node");
  });

  test("reuses a submodule that was imported with `from`, unless the bare name is asked for", () => {
    expect(edited("from os import path as p\n«z»", using("os.path.join"))).toBe("from os import path as p\np.join");
    expect(edited("from os import path\n«z»", using("os.path.join", "from"))).toBe(
      "from os import path\nfrom os.path import join\njoin",
    );
  });

  test("reaches a shadowed builtin through its module", () => {
    expect(edited("«z»", using("builtins.list"))).toBe("list");
    expect(edited("def f(list):\n  «z»", using("builtins.list"))).toBe(
      "import builtins\ndef f(list):\n  builtins.list",
    );
  });

  test("takes new members of typing from typing_extensions, if allowed", () => {
    const build = using("typing.Self", "from");
    expect(edited("«z»", build, { version: 11 })).toBe("from typing import Self\nSelf");
    expect(edited("«z»", build, { version: 10 })).toBe("from typing_extensions import Self\nSelf");
    expect(edited("«z»", build, { version: 10, typingExtensions: false })).toBeNull();
  });

  test("gathers the needs of one fix, and forgets those of an attempt that declined", () => {
    const build = ({ edit, node }) => {
      edit.attempt(() => [edit.use("os.sep", node), edit.decline()]);
      return edit.replaceExpression(
        node,
        edit.join(
          ["m.a", "m.b", "m.a"].map((name) => edit.use(name, node, "from")),
          ", ",
        ),
      );
    };
    expect(edited("«z»", build)).toBe("from m import a, b\na, b, a");
  });

  test.each([
    ["from m import «old»\n«z»", "from m import new\nnew"],
    ["from m import «old», other\n«z»", "from m import other\nfrom m import new\nnew"],
    ["if a:\n  from m import «old»\n«z»", "from m import new\nif a:\n  pass\nnew"],
    ["from m import «old»; «z»", "from m import new\nnew"],
  ])("works beside the removal of an import in %j", (source, expected) => {
    const build = ({ edit, nodes: [alias, node] }) => [
      edit.removeImport(alias),
      edit.replaceExpression(node, edit.use("m.new", node, "from")),
    ];
    expect(edited(source, build)).toBe(expected);
  });

  test("pins the import that it reuses", () => {
    const file = open("import sys\n«z»");
    expect(file.edit.build(() => safe("Test", using("sys.exit")(file))).edits[0]).toEqual({
      start: 7,
      end: 10,
      text: "sys",
      bringsImport: true,
    });
  });

  test("does not promise one name to two things in one pass", () => {
    const file = open("«z»");
    const [first, second] = ["a.x", "b.x"].map((name) =>
      file.edit.build(() => safe("Test", using(name, "from")(file))),
    );
    expect(first).not.toBeNull();
    expect(second).toBeNull();
  });
});

test.each([
  ['"""Doc."""', "from __future__ import annotations", '"""Doc."""\nfrom __future__ import annotations\n'],
  ["#!/bin/x", "import a", "#!/bin/x\nimport a\n"],
  ["import a\n", "from __future__ import annotations", "from __future__ import annotations\nimport a\n"],
  ["from __future__ import division\nimport a\n", "import b", "from __future__ import division\nimport b\nimport a\n"],
])("addImport in %j", (source, statement, expected) => {
  expect(edited(source, ({ edit }) => edit.addImport(statement))).toBe(expected);
});

test.each([
  ["import «a», b, «c»", "import b"],
  ["from m import («a as x», b, «c»,)", "from m import (b,)"],
  ["from m import (\n  «a»,  # one\n  b,  # two\n  «c»,  # three\n)", "from m import (\n  b,  # two\n)"],
  ["from m import (\n  b,  # two\n  «c»\n)", "from m import (\n  b,  # two\n)"],
  ["if a:\n  from m import (\n    b,  # two\n    «c»,\n  )", "if a:\n  from m import (\n    b,  # two\n  )"],
  ["from m import (b,  # two\n               «c»)", "from m import (b,  # two\n               )"],
  ["if a:\n  import «b»\n  from m import «c», «d»\n", "if a:\n  pass\n"],
])("removeImport in %j", (source, expected) => {
  expect(edited(source, ({ edit, nodes }) => edit.removeImport(nodes))).toBe(expected);
});

test("removeImport gives up a name's own comment, but not one about the next name", () => {
  const takesComments = (source) => {
    const { edit, node } = open(source);
    return edit.removeImport(node)[0].takesComments;
  };
  expect(takesComments("from m import (\n  «a»,  # About a\n  b,\n)")).toBe(true);
  expect(takesComments("from m import («a»,\n  # About b\n  b,\n)")).toBe(false);
});
