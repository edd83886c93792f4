"""The releases from which the tables are derived, and a cache of their wheels and installs."""

import json
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "burnish-airflow"
PREFIX = "apache-airflow-providers-"
OLD_CORE = ["1.10.15", "2.2.5", "2.10.5"]
NEW_CORE = "3.3.2"

# For each provider, releases that ran under Airflow 2, oldest first, and then the current one.
# The old ones are the last before a major release dropped deprecated names.
PROVIDERS = """
airbyte 4.0.0 6.2.0; amazon 2.6.0 4.1.0 7.4.1 8.29.0 9.39.0; apache-beam 5.8.1 6.3.1; apache-cassandra 3.10.1
apache-drill 2.8.1 3.3.4; apache-druid 3.12.0 4.6.1; apache-hdfs 3.2.1 4.14.2; apache-hive 8.2.1 9.7.1
apache-pig 4.9.1; apache-pinot 4.10.4; apache-spark 4.11.1 6.3.4; atlassian-jira 3.4.1; celery 3.8.3 3.26.0
cloudant 4.3.7; cncf-kubernetes 4.4.0 9.0.1 10.25.0; common-compat 1.23.1; common-io 1.6.5 1.11.2
common-sql 1.20.0 3.2.0; databricks 6.12.0 7.23.0; datadog 3.11.1; daskexecutor 1.1.1; dbt-cloud 3.11.1 4.11.1
dingding 3.10.1; discord 3.12.5; docker 3.14.1 4.6.1; elasticsearch 5.5.2 6.10.0; exasol 4.6.0 4.11.1
fab 1.5.3 3.10.2; ftp 3.16.1; google 6.8.0 10.25.0 22.8.0; grpc 3.10.1; hashicorp 4.8.4; http 4.13.3 6.4.1
imap 3.13.1; jdbc 4.5.2 5.6.1; jenkins 4.2.7; microsoft-azure 3.9.0 11.0.0 15.2.1; microsoft-mssql 3.9.1 4.7.2
microsoft-winrm 3.15.1; mongo 5.5.1; mysql 5.7.3 6.7.1; openfaas 3.9.6; openlineage 1.13.0 2.20.3
opsgenie 3.1.0 5.11.1; oracle 3.12.0 4.7.1; pagerduty 5.3.1; papermill 3.13.3; postgres 5.14.0 7.1.1
presto 5.13.1; redis 4.7.1; salesforce 5.15.1; samba 4.14.1; segment 3.10.1; sendgrid 4.2.5; sftp 4.11.1 7.0.0
slack 8.9.1 9.11.1; smtp 3.2.2; snowflake 5.8.0 6.20.0; sqlite 3.9.1 4.3.4; ssh 3.14.0 7.0.1; standard 1.21.0
trino 5.8.1 6.7.1; vertica 3.9.0 4.4.1; zendesk 4.12.1
"""
RELEASES = {name: versions for name, *versions in map(str.split, PROVIDERS.strip().replace("\n", ";").split(";"))}
INSTALLED = ["docker", "http", "postgres", "sqlite", "common-sql"]


def old_wheels():
    """Oldest first, so that a later release has the last word on a name."""
    providers = [f"{PREFIX}{name}=={version}" for name, versions in RELEASES.items() for version in versions[:-1]]
    return [unpacked(pin) for pin in [*(f"apache-airflow=={version}" for version in OLD_CORE), *providers]]


def new_wheels():
    return [unpacked(f"{PREFIX}{name}=={versions[-1]}") for name, versions in RELEASES.items()]


def unpacked(pin):
    """A folder with the Python files of one wheel."""
    home = CACHE / "wheels" / pin.replace("==", "-")
    if not home.exists():
        home.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=home.parent) as work:
            options = ["-q", "--no-deps", "--only-binary=:all:", "--ignore-requires-python", "-d", work]
            subprocess.run([sys.executable, "-m", "pip", "download", *options, pin], check=True)
            with zipfile.ZipFile(next(Path(work).glob("*.whl"))) as wheel:
                wheel.extractall(f"{work}/files", [name for name in wheel.namelist() if name.endswith(".py")])
            os.rename(f"{work}/files", home)
    return home


def python_with(major):
    """An interpreter that has Airflow 2 or 3: the one that AIRFLOW2_PYTHON or AIRFLOW3_PYTHON names, or a new one."""
    if chosen := os.environ.get(f"AIRFLOW{major}_PYTHON"):
        return chosen
    core, which = (OLD_CORE[-1], -2) if major == 2 else (NEW_CORE, -1)
    home = CACHE / f"airflow-{core}"
    if not (home / "ready").exists():
        pins = [f"{PREFIX}{name}=={RELEASES[name][which]}" for name in INSTALLED]
        subprocess.run([sys.executable, "-m", "venv", "--clear", home], check=True)
        subprocess.run([home / "bin/pip", "install", "-q", f"apache-airflow=={core}", "pandas", *pins], check=True)
        (home / "ready").touch()
    return str(home / "bin/python")


def run_under(major, script, *arguments):
    """What a script beside this one prints under a real Airflow, with an empty home."""
    with tempfile.TemporaryDirectory() as home:
        environment = {**os.environ, "AIRFLOW_HOME": home, "AIRFLOW__CORE__LOAD_EXAMPLES": "False"}
        command = [python_with(major), "-P", Path(__file__).with_name(script), *arguments]
        done = subprocess.run(command, env=environment, capture_output=True, text=True)
        return done.stdout if done.returncode == 0 else sys.exit(done.stderr[-2000:])


def probed(major, names, members=False, wheels=()):
    """What importing each name does: see probe.py. Imports may print, so the answer comes in a file."""
    with tempfile.TemporaryDirectory() as folder:
        request = Path(folder, "request.json")
        request.write_text(json.dumps({"names": list(names), "members": members, "wheels": list(map(str, wheels))}))
        run_under(major, "probe.py", request)
        return json.loads(request.read_text())


def site_packages(major):
    script = "import sysconfig; print(sysconfig.get_path('purelib'))"
    return Path(subprocess.check_output([python_with(major), "-c", script], text=True).strip())
