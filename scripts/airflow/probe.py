"""Run under an installed Airflow: reads dotted names as JSON, and writes what importing each one does."""

import importlib
import json
import runpy
import sys
import warnings
from pathlib import Path

import airflow

sdk = importlib.import_module("airflow.sdk") if airflow.__version__.startswith("3") else None


def imported(qualified):
    """What `from module import name` gives. The module may itself be a class or an object."""
    module, _, name = qualified.rpartition(".")
    if not module:
        return importlib.import_module(name)
    try:
        parent = __import__(module, fromlist=[name])
    except ModuleNotFoundError as error:
        if error.name != module:
            raise
        parent = imported(module)
    return getattr(parent, name) if hasattr(parent, name) else importlib.import_module(qualified)


def describe(qualified, with_members):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            value = imported(qualified)
        except Exception as error:
            return {"error": repr(error), "is_missing": qualified.startswith(getattr(error, "name", None) or "?")}
    name = qualified.rpartition(".")[2]
    # Some of Airflow's warnings of deprecation are FutureWarnings, so go by the words and by who is blamed.
    texts = [str(w.message) for w in caught if "deprecated" in str(w.message) and w.filename == __file__]
    facts = {"warning": texts[0] if texts else None, "in_sdk": bool(sdk) and name in sdk.__all__ and getattr(sdk, name, sdk) is value}
    if with_members:
        fields = [*getattr(value, "model_fields", ()), *(a.name for a in getattr(value, "__attrs_attrs__", ()))]
        facts["members"] = sorted(member for member in {*dir(value), *fields} if not member.startswith("_"))
    return facts


request = Path(sys.argv[1])
asked = json.loads(request.read_text())
if asked["wheels"]:
    runpy.run_path(str(Path(__file__).with_name("stand_ins.py")))["offer"](asked["wheels"])
request.write_text(json.dumps({name: describe(name, asked["members"]) for name in asked["names"]}))
