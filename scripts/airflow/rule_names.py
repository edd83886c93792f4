"""The table of the AIR rules. Ruff is asked which code covers each name, so that selectors and `noqa` carry over."""

import json
import re
import subprocess

from judgements import DEFERRING, SQL, UNRELEASED
from successors import last

CODES = "AIR301,AIR302,AIR311,AIR312,AIR321"
# The rules match these by prefix.
WHOLE_PACKAGES = ("airflow.contrib.", "airflow.operators.subdag.")


def asked_of_ruff(ruff, names):
    """For each name that Ruff reports, its code and what it would import instead."""
    source = "".join(f"def f():\n    from {name.rpartition('.')[0]} import {last(name)} as x\n    x\n" for name in names)
    command = [ruff, "check", "--isolated", "--no-cache", "--preview", "--select", CODES, "--output-format", "json", "-"]
    for finding in json.loads(subprocess.run(command, input=source, text=True, capture_output=True).stdout):
        edits = finding["fix"]["edits"] if finding["fix"] else []
        imported = re.search(r"from +(\S+) import (\w+)", " ".join(edit["content"] for edit in edits))
        yield names[finding["location"]["row"] // 3 - 1], finding["code"], imported and ".".join(imported.groups())


def row(successors, name, code, theirs):
    """Ruff's successor stands if it imports and means what ours does. A `?` marks one that is no drop-in."""
    ours = successors.of(name)
    ours = None if ours == name else ours
    # A deprecated successor is better than none.
    is_usable = theirs and (successors.works(theirs) or (ours is None and successors.new.has(theirs)))
    if is_usable and (ours is None or last(ours) == last(theirs)):
        is_drop_in = ours is not None or not re.search(r"\.V1|Manager$|Operator$|Phase$", theirs)
        new = theirs
    else:
        new, is_drop_in = ours, theirs is not None
    is_drop_in = is_drop_in and name not in DEFERRING and new != SQL + "SQLExecuteQueryOperator"
    return " ".join([code, name, *([new + ("" if is_drop_in else "?")] if new else [])])


def table(successors, ruff):
    names = {f"{module}.{name}" for module, found in successors.old.modules.items() for name in found.names}
    names |= {*successors.names, *(f"airflow.{name}" for name in UNRELEASED)}
    names = sorted(n for n in names if not n.startswith(WHOLE_PACKAGES) and all(map(str.isidentifier, n.split("."))))
    rows = sorted(row(successors, *finding) for finding in asked_of_ruff(ruff, names))
    return (
        "// Written by scripts/airflow/derive.py. Do not edit.\n\n"
        "/** A rule's code, an old name, and its successor if it has one. `?` marks a successor that is no drop-in. */\n"
        "export const NAMES = `" + "\n".join(rows) + "`;\n"
    )
