"""The tables of `burnish migrate airflow`, as TypeScript. Each constant's comment gives its format."""

import json
from collections import defaultdict

import releases
from judgements import EMPTIED, MODULES, RUNTIME_CLASSES, SQL
from successors import last

BASES = {"BaseOperator", "BaseSensorOperator"}
MIXINS = {"Generic", "ABC", "SkipMixin", "BranchMixIn", "LoggingMixin", "BaseBranchOperator", "BaseAsyncOperator"}


def module_of(name):
    return name.rpartition(".")[0]


def is_under(name, prefixes):
    parts = name.split(".")
    return any(".".join(parts[:count]) in prefixes for count in range(1, len(parts)))


def gone_modules(successors):
    """The outermost old modules of which nothing is left."""
    kept = {name for name in successors.new.modules if successors.is_kept(name) and not is_under(name, EMPTIED)}
    around_kept = {".".join(name.split(".")[:count]) for name in kept for count in range(1, name.count(".") + 2)}
    gone = {name for name in successors.old.modules if name not in around_kept} - MODULES.keys() | set(EMPTIED)
    return sorted(name for name in gone if not is_under(name, gone) and all(map(str.isidentifier, name.split("."))))


def moves(successors):
    groups = defaultdict(list)
    for name in successors.names:
        new = successors.of(name)
        is_implied = new == f"{MODULES.get(module_of(name))}.{last(name)}"
        if new not in (None, name) and not is_implied:
            spelling = last(name) if last(new) == last(name) else f"{last(name)}={last(new)}"
            groups[module_of(name), module_of(new)].append(spelling)
    return [" ".join([*modules, *names]) for modules, names in sorted(groups.items())]


def removals(successors):
    modules = gone_modules(successors)
    groups = defaultdict(list)
    for name in successors.names:
        if successors.of(name) is None and ((hint := successors.hint(name)) or not is_under(name, set(modules))):
            groups[module_of(name)].append(f"{last(name)}={hint}" if hint else last(name))
    for name in modules:
        if name not in successors.names:
            groups[module_of(name)].append(last(name))
    return [" ".join([module, *sorted(set(names))]) for module, names in sorted(groups.items())]


def own_keywords(surface, name):
    """What an operator takes beyond what all operators or all sensors do. None if not all of its ancestry is known."""
    ancestry = surface.ancestry(name)
    bases = {each for base, _ in ancestry if last(base) in BASES | MIXINS for each, _ in surface.ancestry(base)}
    own = [entry for each, entry in ancestry if each not in bases]
    is_operator = any(last(base) in BASES | {"BaseBranchOperator", "BaseAsyncOperator"} for base, _ in ancestry)
    if not is_operator or not all(entry and entry.kind == "class" for entry in own):
        return None
    return {parameter for entry in own for parameter in entry.parameters or ()}


def removed_keywords(successors):
    shared = {
        parameter
        for base in ("airflow.models.baseoperator.BaseOperator", "airflow.sensors.base.BaseSensorOperator")
        for parameter in successors.old.entry(base).parameters
    }
    removed = defaultdict(set)
    for name in successors.names:
        entry, new = successors.old.entry(name), successors.of(name)
        if entry and entry.kind == "class" and new and new != SQL + "SQLExecuteQueryOperator":
            before, after = own_keywords(successors.old, name), own_keywords(successors.new, new)
            if before and after is not None:
                removed[new] |= before - after - shared
    return [" ".join([name, *sorted(keywords)]) for name, keywords in sorted(removed.items()) if keywords]


def removed_members():
    before = releases.probed(2, [old for old, _ in RUNTIME_CLASSES.values()], members=True)
    after = releases.probed(3, [new for _, new in RUNTIME_CLASSES.values()], members=True)
    return [
        " ".join([role, *sorted(set(before[old]["members"]) - set(after[new]["members"]))])
        for role, (old, new) in RUNTIME_CLASSES.items()
    ]


def changed_options():
    before, after = (json.loads(releases.run_under(major, "options.py").splitlines()[-1]) for major in (2, 3))
    moved = before["moved"] | after["moved"]
    rows = []
    for option in sorted({*before["options"], *before["moved"]} - set(after["options"])):
        namesakes = [each for each in after["options"] if each == f"dag_processor {option.split()[1]}"]
        new = moved.get(moved.get(option), moved.get(option)) or next(iter(namesakes), None)
        # The other sections belong to providers that are not installed here.
        if new in after["options"] or option.split()[0] in ("core", "webserver", "scheduler", "api", "logging"):
            rows.append(f"{option} {new}" if new in after["options"] else option)
    return rows


def tables(successors):
    deferring = [name for name in successors.names if successors.of(name) and successors.defers(name)]
    constants = [
        ("MOVES", "An old module, a new one, and the names that went there, as `name` or `old=new`.", moves(successors)),
        ("REMOVALS", "A module, and what is gone from it. After `=` comes a class that does a like job.", removals(successors)),
        ("DEFERRING", "Classes that were their successors with `deferrable=True`.", deferring),
        ("KEYWORDS", "An operator, and the keywords that it or a predecessor took under Airflow 2.", removed_keywords(successors)),
        ("MEMBERS", "A kind of object, and the members that it has lost.", removed_members()),
        ("OPTIONS", "A configuration section and option that are gone, then the new ones if it moved.", changed_options()),
    ]
    parts = [f"/** {about} */\nexport const {name} = `" + "\n".join(rows) + "`;\n" for name, about, rows in constants]
    return "\n".join(["// Written by scripts/airflow/derive.py. Do not edit.\n", *parts])
