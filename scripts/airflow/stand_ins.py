"""Lets providers that are not installed be imported from their wheels, with stand-ins for the libraries that they wrap."""

import importlib.machinery
import sys
import types
from pathlib import Path


class Anything(type):
    """A class that can be subclassed, called, subscripted and asked for any attribute."""

    def __getattr__(cls, name):
        if name.startswith("__"):
            raise AttributeError(name)
        return anything(name)

    def __call__(cls, *args, **kwargs):
        return args[0] if len(args) == 1 and callable(args[0]) else anything(cls.__name__)

    __getitem__ = __or__ = __ror__ = __add__ = __radd__ = lambda cls, other: cls
    __iter__ = lambda cls: iter(())


def anything(name):
    return Anything(name, (Exception,), {})


class StandIn(types.ModuleType):
    __path__ = []
    __version__ = "99.0.0"

    def __getattr__(self, name):
        if name.startswith("__"):
            raise AttributeError(name)
        return anything(name)


class Finder:
    """Comes last, and answers only providers. Nothing of Airflow's own is ever stood in for."""

    def __init__(self, wheels):
        self.wheels = tuple(wheels)

    def find_spec(self, name, path, target=None):
        frame = sys._getframe(1)
        while "importlib" in frame.f_code.co_filename:
            frame = frame.f_back
        is_wanted = frame.f_code.co_filename.startswith(self.wheels) and name.split(".")[0] != "airflow"
        return importlib.machinery.ModuleSpec(name, self, is_package=True) if is_wanted else None

    def create_module(self, spec):
        return StandIn(spec.name)

    def exec_module(self, module):
        pass


def offer(wheels):
    import airflow.providers

    airflow.providers.__path__ = [*airflow.providers.__path__, *(f"{wheel}/airflow/providers" for wheel in wheels)]
    # Several distributions share each of these.
    for family in ("apache", "atlassian", "cncf", "common", "dbt", "microsoft"):
        package = sys.modules.setdefault(f"airflow.providers.{family}", types.ModuleType(f"airflow.providers.{family}"))
        package.__path__ = [str(path) for root in airflow.providers.__path__ if (path := Path(root, family)).is_dir()]
        setattr(airflow.providers, family, package)
    sys.meta_path.append(Finder(wheels))
