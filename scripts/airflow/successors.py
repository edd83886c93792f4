"""Works out what each name of Airflow 1.10 and 2 is under Airflow 3."""

import re
from collections import defaultdict
from functools import cache

import releases
from judgements import DEFERRING, NO_SUCCESSOR, SUCCESSORS
from surface import Entry, Surface

# People import from these whatever happens to be in them, such as `airflow.utils.dates.timedelta`.
AUTHORING = re.compile(
    r"airflow(\.(contrib|operators|sensors|hooks|decorators|datasets|macros)(\..*)?|\.configuration"
    r"|\.models(\.(dag|baseoperator|param|xcom|xcom_arg|variable|taskinstance))?"
    r"|\.utils(\.(dates|db|decorators|helpers|task_group|timezone|trigger_rule|context|file|state))?)?"
)
# Of what such a module only imports, these are worth a row. Any other falls under the row for its module.
POPULAR = re.compile(
    r"[A-Z]\w+(Operator|Sensor|Hook)|Airflow(Skip|Fail)?Exception|DAG|Variable|Connection|Context|TriggerRule|TaskGroup"
    r"|Dataset|XComArg|SkipMixin|PokeReturnValue|WeekDay|State|apply_defaults|provide_session|datetime|timedelta|timezone"
)
STANDARD = "airflow.providers.standard"
DOTTED = re.compile(r"airflow(?:\.\w+)+")


class Successors:
    def __init__(self):
        self.old = Surface(releases.old_wheels())
        self.new = Surface([releases.site_packages(3), *releases.new_wheels()])
        self.add_package_shortcuts()
        self.names = sorted({*self.old_names(), *SUCCESSORS})
        self.homes = defaultdict(list)
        for module, found in self.new.modules.items():
            for name, entry in found.names.items():
                if entry.target is None:
                    self.homes[name].append(f"{module}.{name}")
        wanted = {last(spelling) for name in self.names for spelling in (name, with_assets(name))}
        known = {f"{module}.{name}" for module, found in self.new.modules.items() for name in wanted & found.names.keys()}
        known = {name for name in known if self.new.entry(name).kind != "import"}
        asked = {*self.names, *known, *SUCCESSORS.values(), *self.old.modules}
        self.probed = releases.probed(3, sorted(name for name in asked if is_probed(name)))

    def add_package_shortcuts(self):
        """Airflow 1.10 offered the classes of `airflow.operators.*` and the like on the package itself."""
        for module, found in Surface(releases.old_wheels()[:1]).modules.items():
            if re.fullmatch(r"airflow\.(operators|hooks|sensors)\.\w+", module):
                package = self.old.modules[module.rpartition(".")[0]]
                for name in (name for name, entry in found.names.items() if entry.kind == "class"):
                    package.names.setdefault(name, Entry("redirect", f"{module}.{name}"))

    def old_names(self):
        for module, found in self.old.modules.items():
            is_authoring = AUTHORING.fullmatch(module)
            lends_all = found.warning or (is_authoring and self.is_kept(module)) or module == "airflow.decorators"
            for name, entry in found.names.items():
                is_lent = lends_all or (is_authoring and POPULAR.fullmatch(name) and ".contrib." not in module)
                is_borrowed = entry.kind == "import" and not (is_lent and entry.target.startswith(("airflow.", "datetime.")))
                is_scratch = entry.kind == "value" and name in ("log", "logger", "T")
                if not (name.startswith("_") or name == "*" or is_borrowed or is_scratch):
                    yield f"{module}.{name}"

    def is_kept(self, module):
        """Whether Airflow 3 has this module for more than warning that it has moved."""
        found = self.new.modules.get(module)
        if found is None or found.warning:
            return False
        return not found.names or any(entry.kind != "redirect" for entry in found.names.values())

    def works(self, name):
        """Whether it imports under Airflow 3, and can be used, without a deprecation warning."""
        if not name.startswith("airflow."):
            return name.startswith(("datetime.", "tempfile.", "kubernetes.", "functools."))
        if name in self.new.modules and self.new.entry(name) is None:
            return self.is_kept(name)
        module = self.new.modules.get(name.rpartition(".")[0])
        definition = self.new.entry(self.new.definition(name))
        if (module and module.warning) or (definition and definition.warning):
            return False
        if name in self.probed:
            return "error" not in self.probed[name] and not self.probed[name]["warning"]
        entry = self.new.entry(name)
        return entry is not None and entry.kind != "redirect"

    def public(self, name):
        return f"airflow.sdk.{last(name)}" if self.probed.get(name, {}).get("in_sdk") else name

    @cache
    def of(self, name, seen=frozenset()):
        """The name to write under Airflow 3, which may be the same; None if there is none."""
        if name in SUCCESSORS:
            return SUCCESSORS[name]
        if name in seen or (NO_SUCCESSOR.fullmatch(name) and self.old.definition(name) == name):
            return None
        if self.works(name):
            return self.public(name)
        found = (self.of(candidate, seen | {name}) for candidate in self.candidates(name))
        return next(filter(None, found), None)

    def candidates(self, name):
        """Where to look next, in order of trust."""
        module, _, member = name.rpartition(".")
        for surface in (self.new, self.old):
            if (entry := surface.entry(name)) and entry.target:
                yield entry.target
            elif entry and entry.is_alias and (entry.warning or surface.modules[module].warning):
                yield entry.bases[0]
        if everything := self.new.entry(f"{module}.*"):
            yield f"{everything.target}.{member}"
        for hint in DOTTED.findall(self.probed.get(name, {}).get("warning") or ""):
            yield hint if last(hint) == member else f"{hint}.{member}"
        entry = self.old.entry(name)
        if entry and entry.target is None:
            # A constant or a helper of a 1.10 module has gone where the deprecation table sends the classes.
            targets = [each.target for each in self.old.modules[module].names.values() if each.kind == "redirect"]
            siblings = {f"{target.rpartition('.')[0]}.{member}" for target in targets}
            yield from (each for each in sorted(siblings) if getattr(self.new.entry(each), "kind", None) == entry.kind)
            yield from self.namesakes(name, entry)

    def namesakes(self, name, entry):
        """Definitions of the same name, and of the same kind, in the packages to which it could have gone."""
        spellings = (with_assets(name), name.replace("airflow", STANDARD, 1))
        yield from (spelling for spelling in spellings if spelling != name and self.works(spelling))
        found = [home for home in self.homes[last(name)] if self.new.entry(home).kind == entry.kind and self.works(home)]
        if name.startswith("airflow.providers."):
            distribution = self.old.modules[name.rpartition(".")[0]].distribution
            found = [home for home in found if self.new.modules[home.rpartition(".")[0]].distribution == distribution]
        # A short name such as `get` or `Secret` proves nothing unless its module's name is the same too.
        is_telling = entry.kind == "class" and len(re.findall("[A-Z][a-z]", last(name))) > 1 or last(name).count("_") > 1
        beside = [home for home in found if home.split(".")[-2] == name.split(".")[-2]]
        found = [home for home in beside or (found if is_telling else []) if "._" not in self.public(home)]
        found = [home for home in found if home.startswith("airflow.sdk.")] or found
        if len(found) == 1:
            yield found[0]

    def hint(self, name):
        """A class that the old warning recommends, though it is no drop-in."""
        name = self.old.definition(name)
        entry = self.new.entry(name) or self.old.entry(name)
        words = re.findall(r"\b[A-Z]\w+(?:Operator|Sensor|Hook|Trigger)\b", (entry and entry.warning) or "")
        homes = (home for word in words if word != last(name) for home in self.homes[word])
        return next(filter(self.works, homes), None)

    def defers(self, name):
        """Whether it was its successor with `deferrable=True`."""
        name = self.old.definition(name)
        return name in DEFERRING or any(entry and entry.is_deferring for entry in (self.old.entry(name), self.new.entry(name)))


def is_probed(name):
    return name.startswith("airflow.") and not name.startswith(("airflow.providers.", "airflow.__main__"))


def last(name):
    return name.rpartition(".")[2]


def with_assets(name):
    return name.replace("dataset", "asset").replace("Dataset", "Asset").replace("DATASET", "ASSET")
