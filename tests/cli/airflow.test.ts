import { expect, test } from "vitest";
import { sandbox } from "../sandbox.js";

const DAG = `from airflow import DAG
from airflow.operators.postgres_operator import PostgresOperator

with DAG("orders", start_date=START, schedule_interval="@daily"):
    PostgresOperator(task_id="load", postgres_conn_id="store", sql="sql/load.sql")
`;
const MIGRATED = `from airflow.sdk import DAG
from airflow.providers.common.sql.operators.sql import SQLExecuteQueryOperator

with DAG("orders", start_date=START, schedule="@daily", catchup=True):
    SQLExecuteQueryOperator(task_id="load", conn_id="store", sql="sql/load.sql")
`;

const sites = (stdout: string) =>
  JSON.parse(stdout).map(({ filename, code }) => `${filename.split(/[\\/]/).at(-1)} ${code}`);

test("a project is migrated with its templates, and each note is given once", () => {
  const { run, read } = sandbox({
    "a.py": DAG,
    "b.py": DAG,
    "sql/load.sql": "SELECT execution_date FROM t WHERE day < '{{ next_ds }}'\r\n",
    "pack.sh": 'echo "${#files}" {{ execution_date.day }}\n',
    "dbt/dbt_project.yml": "",
    "dbt/models/days.sql": "SELECT {{ execution_date }}\n",
  });
  const { code, stderr } = run(["migrate", "airflow", "--unsafe"]);
  expect(code).toBe(0);
  expect(stderr.match(/create_cron_data_intervals/g)).toHaveLength(1);
  expect(stderr.match(/apache-airflow-providers-common-sql/g)).toHaveLength(1);
  expect(read("a.py")).toBe(MIGRATED);
  expect(read("sql/load.sql")).toBe("SELECT execution_date FROM t WHERE day < '{{ data_interval_end | ds }}'\r\n");
  expect(read("pack.sh")).toBe('echo "${#files}" {{ logical_date.day }}\n');
  expect(read("dbt/models/days.sql")).toBe("SELECT {{ execution_date }}\n");
  expect(run(["migrate", "airflow", "--unsafe", "--diff"])).toMatchObject({ code: 0, stdout: "" });
});

test("without --unsafe, changed defaults are left for a person, like a key with no successor", () => {
  const { run, read } = sandbox({ "a.py": DAG, "sql/load.sql": "SELECT '{{ prev_ds }}'\n" });
  const { code, stdout } = run(["migrate", "airflow", "--output-format", "json"]);
  expect(code).toBe(1);
  expect(sites(stdout)).toEqual(["a.py AIRM002", "a.py AIRM006", "load.sql AIRM006"]);
  expect(read("a.py")).toBe(MIGRATED.replace(", catchup=True", ""));
});

test("AIR302 names the whole migration, and selecting it alone points there", () => {
  const { run, read } = sandbox({ "a.py": DAG });
  expect(run(["check", "--select", "AIR302"]).stderr).toContain("burnish migrate airflow");
  expect(run(["check", "--select", "AIR301,AIR302"]).stderr).toBe("");
  expect(run(["migrate", "AIR302", "--unsafe"]).code).toBe(0);
  expect(read("a.py")).toBe(MIGRATED);
});

test("each way into a circle of imports leads to its unfinished module, whichever is taken first", () => {
  const { run } = sandbox({
    "parts.py": "from airflow.operators.subdag import SubDagOperator\n\nSECTION = SubDagOperator()\n",
    "first.py": "import second\nimport parts\n",
    "second.py": "import first\n",
    "a.py": "import first\n\ndag = first.parts.SECTION\n",
    "b.py": "import second\n\ndag = second.first.parts.SECTION\n",
  });
  const { stdout } = run(["migrate", "airflow", "--select", "AIRM010", "--output-format", "json"]);
  expect(sites(stdout)).toEqual(["a.py AIRM010", "b.py AIRM010"]);
});
