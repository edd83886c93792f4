import { defineRule, type Edits, type Expression, type Fix, Kind, type RuleContext, unsafe } from "burnish/plugin";
import { readWithKey } from "../../airflow/shared/context-keys.js";
import { dagCalls, defaultDicts, defaultsOf, taskArguments } from "./shared/airflow-calls.js";
import { type Entry, holderOf, nameRange, removeEntries, replaceEntry, settled } from "./shared/entries.js";

const NOTIFIER = "airflow.providers.smtp.notifications.smtp.SmtpNotifier";
const MESSAGE =
  "`email` is deprecated in Airflow 3: pass an `SmtpNotifier` as `on_failure_callback` and `on_retry_callback`";
const EVENTS = [
  { flag: "email_on_failure", callback: "on_failure_callback" },
  { flag: "email_on_retry", callback: "on_retry_callback" },
] as const;

type Event = (typeof EVENTS)[number];

/** The entries of one dict of defaults, or of one task. */
type Group = readonly Entry[];

export default defineRule({
  code: "AIRM004",
  name: "airflow-task-email",
  docs: `\`email\` on a task is deprecated in Airflow 3. The fix passes an \`SmtpNotifier\` as the failure and retry callbacks,
or removes an address that nothing is sent to. It is unsafe because the notifier has its own connection and wording.`,
  fixable: true,
  readsProject: true,
  nodes: {
    Module(_, context) {
      if (!context.source.text.includes("email")) return;
      const defaults = defaultDicts(context).filter((group) => group.some(isAboutMail));
      const byFirstKey = new Map(taskArguments(context).map((group) => [group.find(isAboutMail)?.key, group]));
      const tasks = [...byFirstKey.values()].filter((group) => group.some(isAboutMail));
      const emails = [...defaults, ...tasks].flatMap((group) => emailOf(group) ?? []);
      [...new Map(emails.map((each) => [each.key, each])).values()].forEach((email, index) => {
        // What a task sends depends on its defaults too, so the first finding's fix converts the whole file.
        context.report(nameRange(email), MESSAGE, index === 0 ? () => convertAll(defaults, tasks, context) : null);
      });
    },
  },
});

function find(group: Group, name: string): Entry | undefined {
  return group.findLast((entry) => entry.name === name);
}

function emailOf(group: Group): Entry | undefined {
  const email = find(group, "email");
  return email?.value.kind === Kind.None ? undefined : email;
}

function isAboutMail({ name }: Entry): boolean {
  return name === "email" || EVENTS.some(({ flag, callback }) => name === flag || name === callback);
}

function convertAll(defaults: readonly Group[], tasks: readonly Group[], context: RuleContext): Fix | null {
  const foreign = dagCalls(context)
    .flatMap(({ call }) => defaultsOf(call, context).all)
    .filter(({ semantic }) => semantic !== context.semantic);
  const inherited = [...foreign, ...defaults.flat()];
  const sendsMail = defaults.some((group) => EVENTS.some((event) => isSent(event, group)));
  const matters = (group: Group) =>
    sendsMail || (defaults.some(emailOf) && EVENTS.some(({ flag }) => find(group, flag)));
  const isSplit = defaults.some((group) => emailOf(group) === undefined && matters(group));
  const affected = tasks.filter((group) => emailOf(group) ?? matters(group));
  // With several dicts, nothing shows which of them a task gets, or whether one extends another.
  if (isSplit || (defaults.length > 1 && affected.length > 0) || defaults.some((group) => isReadBack(group, context)))
    return null;
  const edits = [
    ...defaults.filter(emailOf).map((group) => convert(group, [], context)),
    ...affected.map((group) => convert(group, inherited, context)),
  ];
  return unsafe("Use `SmtpNotifier` for the mail that is sent", edits);
}

function convert(group: Group, inherited: Group, context: RuleContext): Edits {
  const all = [...inherited, ...group];
  const own = group.filter(isAboutMail);
  const isOverridden = ({ flag, callback }: Event) => own.some(({ name }) => ["email", flag, callback].includes(name));
  const changes = EVENTS.filter(isOverridden).flatMap((event) => {
    // A task that sends nothing must not inherit the notifier that its defaults are about to get.
    const isChanged = isSent(event, all) || (isSent(event, inherited) && find(group, event.callback) === undefined);
    return isChanged ? [[event.callback, callbacksFor(event, all, context)] as const] : [];
  });
  const isStale = ({ name }: Entry) => name.startsWith("email") || changes.some(([callback]) => callback === name);
  const [first, ...others] = own.filter(isStale);
  if (first === undefined) return [];
  if (changes.length === 0) return removeEntries([first, ...others], context, { withComments: true });
  return [replaceEntry(first, changes, context), removeEntries(others, context, { withComments: true })];
}

function isSent({ flag }: Event, entries: Group): boolean {
  const address = emailOf(entries)?.value;
  const wanted = find(entries, flag)?.value;
  if (address === undefined || (wanted?.kind === Kind.BooleanLiteral && !wanted.value)) return false;
  return (
    !(address.kind === Kind.Str && address.value === "") && !(address.kind === Kind.List && address.elts.length === 0)
  );
}

function callbacksFor(event: Event, entries: Group, context: RuleContext): string {
  const { edit, advise } = context;
  const local = (name: string): Expression | undefined => {
    const entry = find(entries, name);
    if (entry === undefined || entry.value.kind === Kind.None || entry.value.kind === Kind.BooleanLiteral)
      return undefined;
    return entry.semantic === context.semantic ? entry.value : edit.decline();
  };
  const before = local(event.callback);
  const address = isSent(event, entries) ? local("email") : undefined;
  if (address === undefined) return before === undefined ? "None" : edit.code(before).text;

  advise("The new names need these packages", "apache-airflow-providers-smtp");
  advise("`SmtpNotifier` sends through the connection `smtp_default`, which needs a `from_email` among its extras");
  const notifier = edit.expression`${edit.use(NOTIFIER, address, "from")}(to=${address})`;
  let callbacks = notifier;
  if (before?.kind === Kind.List) callbacks = edit.expression`[${before.elts}, ${notifier}]`;
  else if (before && settled(before, context).kind === Kind.List)
    callbacks = edit.expression`[*${before}, ${notifier}]`;
  else if (before) callbacks = edit.expression`[${before}, ${notifier}]`;
  const condition = local(event.flag);
  return (condition === undefined ? callbacks : edit.expression`${callbacks} if ${condition} else ${before ?? "None"}`)
    .text;
}

/** Whether the file reads the address back, as in `default_args["email"]`. */
function isReadBack(group: Group, context: RuleContext): boolean {
  const email = emailOf(group);
  return context.semantic.nodesOf(Kind.Str).some((key) => {
    const mapping = key.value === "email" ? readWithKey(key)?.mapping : undefined;
    return email !== undefined && mapping !== undefined && settled(mapping, context) === holderOf(email);
  });
}
