"""What the releases do not say in a form that a script can read. `verify.py` checks these like the rest."""

import re

SDK, PROVIDERS = "airflow.sdk.", "airflow.providers."
STANDARD = PROVIDERS + "standard."
SQL = PROVIDERS + "common.sql.operators.sql."
CONF_FUNCTIONS = "get getboolean getfloat getint getsection has_option remove_option as_dict set".split()
# `airflow.sdk.timezone` leaves these out.
PRIVATE_TIMEZONE = "is_localized is_naive local_timezone make_aware parse_timezone td_format".split()
KUBERNETES = PROVIDERS + "cncf.kubernetes."
KUBERNETES_HELPERS = [
    ("kubernetes_helper_functions.add_pod_suffix", "add_unique_suffix"),
    ("kubernetes_helper_functions.create_pod_id", "create_unique_id"),
    ("pod_generator.add_pod_suffix", "add_unique_suffix"),
]

# Their own connection keywords and defaults are in rules/migrations/airflow/sql-operators.ts.
SQL_OPERATORS = """
amazon.aws.operators.redshift_sql.RedshiftSQLOperator apache.drill.operators.drill.DrillOperator
exasol.operators.exasol.ExasolOperator jdbc.operators.jdbc.JdbcOperator microsoft.mssql.operators.mssql.MsSqlOperator
mysql.operators.mysql.MySqlOperator oracle.operators.oracle.OracleOperator postgres.operators.postgres.PostgresOperator
snowflake.operators.snowflake.SnowflakeOperator sqlite.operators.sqlite.SqliteOperator
trino.operators.trino.TrinoOperator vertica.operators.vertica.VerticaOperator
""".split()

# These became their plain counterparts with `deferrable=True`.
DEFERRING = {
    "airflow.sensors.time_delta.TimeDeltaSensorAsync": STANDARD + "sensors.time_delta.TimeDeltaSensor",
    "airflow.sensors.time_sensor.TimeSensorAsync": STANDARD + "sensors.time.TimeSensor",
}

# Modules that people use whole, and that moved whole.
MODULES = {"airflow.utils.timezone": SDK + "timezone", "airflow.macros": SDK + "execution_time.macros"}

# In Airflow 3 these packages hold only warnings.
EMPTIED = ["airflow.decorators", "airflow.hooks", "airflow.operators", "airflow.sensors"]

# Objects that DAGs and tasks handle: the class under Airflow 2, and the one under 3.
RUNTIME_CLASSES = {
    "dag": ("airflow.models.dag.DAG", SDK + "DAG"),
    "dag_run": ("airflow.models.dagrun.DagRun", SDK + "api.datamodels._generated.DagRun"),
    "ti": ("airflow.models.taskinstance.TaskInstance", SDK + "execution_time.task_runner.RuntimeTaskInstance"),
    "variable": ("airflow.models.variable.Variable", SDK + "Variable"),
    "connection": ("airflow.models.connection.Connection", SDK + "Connection"),
}

SUCCESSORS = {
    **DEFERRING,
    **MODULES,
    **{PROVIDERS + name: SQL + "SQLExecuteQueryOperator" for name in SQL_OPERATORS},
    **{f"airflow.configuration.{name}": f"airflow.configuration.conf.{name}" for name in CONF_FUNCTIONS},
    **{f"airflow.datasets.Dataset{kind}": f"{SDK}Asset{kind}" for kind in ("", "Alias", "All", "Any")},
    **{f"airflow.utils.timezone.{name}": f"{SDK}_shared.timezones.timezone.{name}" for name in PRIVATE_TIMEZONE},
    "airflow.utils.module_loading.import_string": SDK + "module_loading.import_string",
    "airflow.utils.types.NOTSET": SDK + "definitions._internal.types.NOTSET",
    "airflow.utils.types.ArgNotSet": SDK + "definitions._internal.types.ArgNotSet",
    "airflow.sensors.time_delta.WaitSensor": STANDARD + "sensors.time_delta.WaitSensor",
    **{f"airflow.kubernetes.{old}": f"{KUBERNETES}kubernetes_helper_functions.{new}" for old, new in KUBERNETES_HELPERS},
    "airflow.auth.managers.models.resource_details.DatasetDetails": (
        "airflow.api_fastapi.auth.managers.models.resource_details.AssetDetails"
    ),
    "airflow.lineage.hook.DatasetLineageInfo": SDK + "lineage.AssetLineageInfo",
    "airflow.providers.amazon.aws.auth_manager.avp.entities.AvpEntities.DATASET": (
        "airflow.providers.amazon.aws.auth_manager.avp.entities.AvpEntities.ASSET"
    ),
    "airflow.Dataset": SDK + "Asset",
    "airflow.datasets.BaseDataset": SDK + "definitions.asset.BaseAsset",
    "airflow.datasets.metadata.Metadata": SDK + "Metadata",
    "airflow.timetables.datasets.DatasetOrTimeSchedule": SDK + "AssetOrTimeSchedule",
    "airflow.models.Variable": SDK + "Variable",
    "airflow.models.variable.Variable": SDK + "Variable",
    "airflow.models.Connection": SDK + "Connection",
    "airflow.models.connection.Connection": SDK + "Connection",
    "airflow.models.xcom_arg.XComArg": SDK + "XComArg",
    "airflow.utils.context.Context": SDK + "Context",
    "airflow.utils.context.get_current_context": SDK + "get_current_context",
    "airflow.utils.edgemodifier.Label": SDK + "Label",
    "airflow.utils.edgemodifier.EdgeModifier": SDK + "EdgeModifier",
    "airflow.utils.trigger_rule.TriggerRule": SDK + "TriggerRule",
    "airflow.utils.weight_rule.WeightRule": SDK + "WeightRule",
    "airflow.utils.template.literal": SDK + "literal",
    "airflow.utils.helpers.chain": SDK + "chain",
    "airflow.utils.helpers.cross_downstream": SDK + "cross_downstream",
    "airflow.utils.file.TemporaryDirectory": "tempfile.TemporaryDirectory",
    "airflow.utils.log.secrets_masker.mask_secret": SDK + "log.mask_secret",
    "airflow.operators.python.task": SDK + "task",
    "airflow.operators.dummy.DummyOperator": STANDARD + "operators.empty.EmptyOperator",
    "airflow.operators.email.EmailOperator": PROVIDERS + "smtp.operators.smtp.EmailOperator",
    "airflow.sensors.external_task.ExternalTaskSensorLink": STANDARD + "sensors.external_task.ExternalDagLink",
    "airflow.secrets.local_filesystem.load_connections": "airflow.secrets.local_filesystem.load_connections_dict",
}

NO_SUCCESSOR = re.compile(r"airflow\.(www|www_rbac|api_connexion|api_internal|bin|operators\.subdag(_operator)?)\..*")

# Names that the AIR rules know, though none of the releases that are read defines them.
UNRELEASED = """
PY311 PY312 datasets.DatasetEvent io.Properties models.DagParam models.ParamsDict utils.log.secrets_masker
utils.state.SHUTDOWN utils.state.terminating_states utils.trigger_rule.TriggerRule.DUMMY
api.auth.backend.kerberos_auth.find_user auth.managers.fab.api.auth.backend.kerberos_auth.find_user
auth.managers.fab.api.auth.backend.kerberos_auth.log
auth.managers.fab.security_manager.override.MAX_NUM_DATABASE_USER_SESSIONS
providers.amazon.aws.datasets.s3.create_dataset providers.amazon.aws.datasets.s3.sanitize_uri
providers.amazon.aws.datasets.s3.convert_dataset_to_openlineage providers.common.io.datasets.file.create_dataset
providers.common.io.datasets.file.convert_dataset_to_openlineage providers.common.io.datasets.file.sanitize_uri
providers.google.datasets.bigquery.create_dataset providers.google.datasets.gcs.create_dataset
providers.google.datasets.gcs.convert_dataset_to_openlineage providers.google.datasets.gcs.sanitize_uri
providers.mysql.datasets.mysql.sanitize_uri providers.postgres.datasets.postgres.sanitize_uri
providers.trino.datasets.trino.sanitize_uri providers.openlineage.utils.utils.DatasetInfo
providers.openlineage.utils.utils.translate_airflow_dataset
""".split()
