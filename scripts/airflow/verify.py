"""Imports every name that a fix can write, under a real Airflow 3: python3 scripts/airflow/verify.py

Providers that are not installed are imported from their current wheels, with stand-ins for the libraries that they wrap.
Where a module does more with such a library than a stand-in allows, its source must define the name.
"""

import re
import sys
from pathlib import Path

import releases
from surface import Surface

RULES = Path(__file__).resolve().parents[2] / "rules"


def table(path, name):
    return [row.split() for row in re.search(f"const {name} = `([^`]*)`", (RULES / path).read_text())[1].splitlines()]


def written_by_migration():
    for _, module, *names in table("migrations/airflow/shared/tables.generated.ts", "MOVES"):
        yield from (f"{module}.{name.rpartition('=')[2]}" for name in names)
    for path in RULES.glob("migrations/airflow/**/*.ts"):
        if not path.name.endswith(".generated.ts"):
            yield from re.findall(r'"(airflow\.(?:sdk|providers|task)\.[\w.]+\w)[("]', path.read_text())


def written_by_rules():
    return (row[2].rstrip("?") for row in table("airflow/shared/names.generated.ts", "NAMES") if len(row) > 2)


migration = set(written_by_migration())
names = sorted(name for name in migration | set(written_by_rules()) if not name.startswith("kubernetes."))
wheels = releases.new_wheels()
found = releases.probed(3, names, wheels=wheels)
sources = Surface(wheels)

read = [name for name in names if "error" in found[name] and not found[name]["is_missing"] and sources.has(name)]
faults = [f"{name}: {facts['error']}" for name, facts in found.items() if "error" in facts and name not in read]
faults += [f"{name}: {found[name]['warning']}" for name in sorted(migration) if found[name].get("warning")]
print(*faults, sep="\n", end="\n" * bool(faults))
print(f"{len(names) - len(read) - len(faults)} names import, {len(read)} more are defined in their wheels, {len(faults)} fail")
sys.exit(bool(faults))
