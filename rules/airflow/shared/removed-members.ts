import { type Attribute, Kind, type RuleContext, safeIf } from "burnish/plugin";
import { constructorOf } from "./callees.js";

/** The classes that lost some members, and those members. */
const REMOVED_MEMBERS: readonly (readonly [RegExp, string])[] = [
  [/^airflow\.(?:models\.(?:dag\.)?|sdk\.)?DAG$/, "create_dagrun"],
  [/^airflow\.(?:datasets\.|sdk\.)?(?:Dataset|Asset)(?:Alias|Any|All)?$/, "iter_datasets iter_dataset_aliases"],
  [
    /^airflow\.(?:datasets|assets)\.manager\.(?:Dataset|Asset)Manager$/,
    "register_dataset_change create_datasets notify_dataset_created notify_dataset_changed notify_dataset_alias_created",
  ],
  [/^airflow\.(?:lineage\.hook|sdk\.lineage)\.(?:Dataset|Asset)LineageInfo$/, "dataset"],
  [
    /^airflow\.(?:lineage\.hook|sdk\.lineage)\.HookLineageCollector$/,
    "create_dataset add_input_dataset add_output_dataset collected_datasets",
  ],
  [
    /^airflow\.providers_manager\.ProvidersManager$/,
    "initialize_providers_dataset_uri_resources dataset_factories dataset_uri_handlers dataset_to_openlineage_converters",
  ],
  [/^airflow\.(?:auth\.manager|providers\..+\.auth_manager)\..*AuthManager$/, "is_authorized_dataset"],
  [/^airflow\.(?:providers\..+\.)?secrets\..*Backend$/, "get_conn_uri get_connections"],
  [/^airflow\.(?:providers\..+\.)?hooks\..*Hook$/, "get_connections"],
];

function successorOf(member: string): string | null {
  if (member === "get_conn_uri") return "get_conn_value";
  if (member === "get_connections") return "get_connection";
  return member.includes("dataset") ? member.replace("dataset", "asset") : null;
}

/** Reports the members that Airflow 3 lacks, on values that the file shows being made. */
export function reportRemovedMembers(context: RuleContext): void {
  for (const attribute of context.semantic.nodesOf(Kind.Attribute)) {
    const owner = constructorOf(attribute.value, context.semantic);
    const isRemoved = ([owners, members]: (typeof REMOVED_MEMBERS)[number]): boolean =>
      owners.test(owner ?? "") && members.split(" ").includes(attribute.attr.id);
    if (owner !== null && REMOVED_MEMBERS.some(isRemoved)) reportMember(attribute, context);
  }
}

function reportMember({ attr }: Attribute, { report, edit }: RuleContext): void {
  const successor = successorOf(attr.id);
  if (successor === null) report(attr, `\`${attr.id}\` is removed in Airflow 3`);
  else {
    // `get_connections` gave a list.
    const isDropIn = attr.id !== "get_connections";
    report(attr, `\`${attr.id}\` is removed in Airflow 3: use \`${successor}\``, () =>
      safeIf(isDropIn, `Use \`${successor}\``, edit.replace(attr, successor)),
    );
  }
}
