"""What a set of wheels defines, read without importing them, since most providers need libraries that are not here."""

import ast
import re
import warnings
from dataclasses import dataclass, field

SKIPPED = re.compile(r"\.(example_dags|migrations|_vendor|get_provider_info|tests?)(\.|$)")
DEPRECATION = re.compile(r"eprecat|RemovedIn")


@dataclass
class Entry:
    kind: str  # class, function, value, import, or redirect for a row of a deprecation table
    target: str | None = None
    bases: list[str] = field(default_factory=list)
    parameters: list[str] | None = None
    required: list[str] = field(default_factory=list)
    warning: str | None = None
    is_alias: bool = False  # a subclass that adds nothing but its warning
    is_deferring: bool = False  # an alias that passes `deferrable=True`


@dataclass
class Module:
    distribution: str
    names: dict[str, Entry] = field(default_factory=dict)
    star_imports: list[str] = field(default_factory=list)
    warning: str | None = None


class Surface:
    """Modules by name. Where several roots define a name, the last one counts."""

    def __init__(self, roots):
        self.modules = {}
        for root in roots:
            for path in sorted((root / "airflow").rglob("*.py")):
                name = ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(".__init__")
                if not SKIPPED.search(name):
                    self.read(name, path, re.sub(r"-[\d.]+$", "", root.name))
        for module in self.modules.values():
            for source in module.star_imports:
                for name, entry in list(self.modules.get(source, module).names.items()):
                    if entry.kind in ("class", "function"):
                        module.names.setdefault(name, Entry("import", f"{source}.{name}"))

    def entry(self, qualified):
        module, _, name = qualified.rpartition(".")
        return self.modules[module].names.get(name) if module in self.modules else None

    def has(self, qualified):
        return qualified in self.modules or self.entry(qualified) is not None

    def definition(self, qualified):
        """The name under which it is defined, through imports and deprecation tables."""
        for _ in range(20):
            entry = self.entry(qualified)
            if entry is None or entry.target is None:
                break
            qualified = entry.target
        return qualified

    def ancestry(self, qualified):
        """A class and its ancestors as (name, entry); the entry is None for one that is defined elsewhere."""
        found, pending = {}, [qualified]
        while pending:
            name = self.definition(pending.pop(0))
            if name not in found:
                found[name] = self.entry(name)
                pending += found[name].bases if found[name] else []
        return list(found.items())

    def read(self, name, path, distribution):
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                tree = ast.parse(path.read_bytes())
        except SyntaxError:
            return
        module = self.modules.setdefault(name, Module(distribution))
        module.distribution, module.warning = distribution, warning_in(tree.body)
        package = name if path.name == "__init__.py" else name.rpartition(".")[0]
        for statement in top_level(tree.body):
            for bound, entry in entries(statement, name, package, module):
                module.names[bound] = entry
            if isinstance(statement, ast.Assign | ast.AnnAssign):
                self.read_table(statement, name, distribution)

    def read_table(self, statement, name, distribution):
        variable = ast.unparse(statement.targets[0] if isinstance(statement, ast.Assign) else statement.target)
        if not re.fullmatch(r"__?(deprecated_classes|deprecated_imports|lazy_imports|LAZY_IMPORTS)", variable):
            return
        try:
            table = ast.literal_eval(ast.unparse(statement.value).replace("__name__", '""'))
        except ValueError:
            return
        for key, value in table.items():
            if isinstance(value, dict):
                module = self.modules.setdefault(f"{name}.{key}".rstrip("."), Module(distribution))
                module.names |= {old: Entry("redirect", new) for old, new in value.items()}
            elif isinstance(value, str):
                source = name + value if value.startswith(".") else value
                self.modules[name].names[key] = Entry("import" if "lazy" in variable else "redirect", f"{source}.{key}")
            elif value[1]:
                self.modules[name].names[key] = Entry("import", f"{name}{value[0]}.{value[1]}")


def top_level(body):
    for statement in body:
        if isinstance(statement, ast.Try):
            yield from top_level([*(s for handler in statement.handlers for s in handler.body), *statement.body])
        elif isinstance(statement, ast.If):
            is_skipped = re.search("TYPE_CHECKING|not AIRFLOW_V_3", ast.unparse(statement.test))
            yield from top_level(statement.orelse if is_skipped else [*statement.orelse, *statement.body])
        else:
            yield statement


def entries(statement, name, package, module):
    def qualified(expression):
        text = ast.unparse(expression.value if isinstance(expression, ast.Subscript) else expression)
        head, dot, rest = text.partition(".")
        entry = module.names.get(head)
        return entry.target + dot + rest if entry and entry.kind == "import" else f"{name}.{text}"

    match statement:
        case ast.ImportFrom(module=source, level=level, names=aliases):
            if level:
                source = ".".join(filter(None, [package.rsplit(".", level - 1)[0], source]))
            for alias in aliases:
                if alias.name == "*":
                    module.star_imports.append(source)
                elif f"{source}.{alias.name}" != f"{name}.{alias.asname or alias.name}":
                    yield alias.asname or alias.name, Entry("import", f"{source}.{alias.name}")
        case ast.Import(names=aliases):
            yield from ((alias.asname or alias.name, Entry("import", alias.name)) for alias in aliases if "." not in alias.name)
        case ast.ClassDef():
            yield statement.name, class_entry(statement, [qualified(base) for base in statement.bases])
        case ast.FunctionDef() | ast.AsyncFunctionDef():
            yield statement.name, Entry("function", warning=decorator_warning(statement) or warning_in(statement.body))
        case ast.Assign(targets=[ast.Name(id=bound)], value=ast.Name(id=other)) if other in module.names and other != bound:
            yield bound, Entry("import", qualified(statement.value))
        case ast.Assign(targets=[ast.Name(id=bound)]) | ast.AnnAssign(target=ast.Name(id=bound)):
            yield bound, Entry("value")


def class_entry(definition, bases):
    body = [s for s in definition.body if not isinstance(s, ast.Pass | ast.Expr)]
    init = next((s for s in reversed(body) if isinstance(s, ast.FunctionDef) and s.name == "__init__"), None)
    entry = Entry("class", bases=bases, warning=decorator_warning(definition) or (init and warning_in(init.body)))
    if init:
        positional = init.args.args[1:]
        entry.parameters = [argument.arg for argument in [*positional, *init.args.kwonlyargs]]
        entry.required = [argument.arg for argument in positional[: len(positional) - len(init.args.defaults)]]
        entry.required += [a.arg for a, default in zip(init.args.kwonlyargs, init.args.kw_defaults) if default is None]
    calls = [ast.unparse(s) for s in init.body if not warning_in([s]) and not is_docstring(s)] if init else []
    forwards = all(re.fullmatch(r"super\(.*\)\.__init__\((\*args|\*\*kwargs|deferrable=True|, )*\)", c) for c in calls)
    entry.is_alias = len(bases) == 1 and all(s is init for s in body) and not entry.parameters and forwards
    entry.is_deferring = entry.is_alias and any("deferrable" in call for call in calls)
    return entry


def is_docstring(statement):
    return isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Constant)


def decorator_warning(definition):
    return next((text for text in map(ast.unparse, definition.decorator_list) if text.startswith("deprecated")), None)


def warning_in(body):
    """The text of a deprecation warning that these statements always give."""
    texts = [ast.unparse(s) for s in body if isinstance(s, ast.Expr) and isinstance(s.value, ast.Call)]
    return next((text for text in texts if re.match(r"(warnings\.)?warn\(", text) and DEPRECATION.search(text)), None)
