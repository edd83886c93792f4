import { type Attribute, defineRule, Kind, type Name } from "burnish/plugin";
import { airflowReferences, lastSegment } from "../../airflow/shared/references.js";

const SESSIONS =
  /^airflow\.(?:settings\.(?:Session|engine|SQL_ALCHEMY_CONN)|utils\.(?:db|session)\.(?:provide_session|create_session|merge_conn)|api\.(?:common\.(?:\w+\.)+\w+|client\.(?:\w+\.)?(?:Client|get_current_api_client)))$/;
const MODELS = /^airflow\.(?:models\.(?:\w+\.)?[A-Z]\w+|jobs\.\w+\.\w*Job)$/;
/** Under `airflow.models`, but no table, or one whose successor in the SDK does the same. */
const HARMLESS =
  /^(DAG|DagBag|DagParam|Param|ParamsDict|Variable|Connection|XComArg|BaseXCom|SkipMixin|TaskInstanceKey|\w*Operator\w*|[A-Z_]+)$/;
const XCOM_METHODS = /^(get_one|get_value|set|delete|serialize_value|deserialize_value)$/;

export default defineRule({
  code: "AIRM008",
  name: "airflow-database-access",
  docs: "Tasks and DAG files cannot reach the metadata database in Airflow 3. This is always left for a person.",
  nodes: {
    Module(_, { semantic, report }) {
      for (const { node, name } of airflowReferences(semantic)) {
        if (semantic.isInAnnotation(node) || !(SESSIONS.test(name) || queriesModel(node, name))) continue;
        report(
          node,
          `\`${lastSegment(name)}\` reaches the metadata database, which tasks and DAG files cannot do in Airflow 3: use the task's context, \`airflow.sdk\` or the REST API`,
        );
      }
    },
  },
});

/** Naming a model, as in `isinstance`, touches nothing; making one or reading from it does. */
function queriesModel(node: Name | Attribute, name: string): boolean {
  const { parent } = node;
  const model = lastSegment(name);
  if (!MODELS.test(name) || HARMLESS.test(model)) return false;
  if (parent?.kind === Kind.Attribute) return model !== "XCom" || !XCOM_METHODS.test(parent.attr.id);
  return parent?.kind === Kind.Call;
}
