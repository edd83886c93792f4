"""Writes the Airflow tables from real releases: python3 scripts/airflow/derive.py PATH/TO/ruff

It needs Python 3.11 and pip. Wheels and two installs of Airflow are kept in your cache folder.
"""

import sys
from pathlib import Path

import migration_tables
import rule_names
from successors import Successors

RULES = Path(__file__).resolve().parents[2] / "rules"

if len(sys.argv) != 2:
    sys.exit(__doc__)
successors = Successors()
(RULES / "airflow/shared/names.generated.ts").write_text(rule_names.table(successors, sys.argv[1]))
(RULES / "migrations/airflow/shared/tables.generated.ts").write_text(migration_tables.tables(successors))
