import { defineRule, type Expression, type Fix, Kind, type RuleContext, unsafe } from "burnish/plugin";
import { dagCalls, defaultDicts, defaultsOf, taskArguments } from "./shared/airflow-calls.js";
import { type Entry, holderOf, nameRange, removeEntries, replaceEntry, settled } from "./shared/entries.js";

const NOTIFIER = "airflow.providers.smtp.notifications.smtp.SmtpNotifier";
const WITH_COMMENTS = { withComments: true };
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
      const [defaults, tasks] = [defaultDicts(context), taskArguments(context)];
      const inherited = [...defaults.flat(), ...dagCalls(context).flatMap(({ call }) => defaultsOf(call, context).all)];
      const reported = new Set<unknown>();
      for (const group of [...defaults, ...tasks]) {
        const email = find(group, "email");
        if (email === undefined || email.value.kind === Kind.None || reported.has(email.key)) continue;
        reported.add(email.key);
        const surroundings = defaults.includes(group)
          ? { overriding: tasks.flat(), inherited: [] }
          : { overriding: [], inherited };
        const message =
          "`email` is deprecated in Airflow 3: pass an `SmtpNotifier` as `on_failure_callback` and `on_retry_callback`";
        context.report(nameRange(email), message, () => new Conversion(email, group, surroundings, context).fix());
      }
    },
  },
});

function find(group: Group, name: string): Entry | undefined {
  return group.findLast((entry) => entry.name === name);
}

function isFalse({ value }: Entry): boolean {
  return value.kind === Kind.BooleanLiteral && !value.value;
}

class Conversion {
  /** @param surroundings For defaults, the entries of the tasks that override them; for a task, the defaults. */
  constructor(
    private readonly email: Entry,
    private readonly group: Group,
    private readonly surroundings: { readonly overriding: Group; readonly inherited: Group },
    private readonly context: RuleContext,
  ) {}

  fix(): Fix | null {
    const { email, context } = this;
    const own = this.group.filter((entry) => holderOf(entry) === holderOf(email));
    const flags = own.filter(({ name }) => EVENTS.some(({ flag }) => flag === name));
    const events = this.hasAddress() ? EVENTS.filter((event) => this.isSent(event)) : [];
    if (this.isReadBack() || EVENTS.some((event) => this.isEntangled(event, events.includes(event)))) return null;
    if (events.length === 0)
      return unsafe(
        "Remove the address, to which nothing is sent",
        removeEntries([email, ...flags], context, WITH_COMMENTS),
      );

    context.advise("The new names need these packages", "apache-airflow-providers-smtp");
    context.advise(
      "`SmtpNotifier` sends through the connection `smtp_default`, which needs a `from_email` among its extras",
    );
    const merged = events.flatMap(({ callback }) => find(own, callback) ?? []);
    const pairs = events.map((event) => [event.callback, this.callbacksFor(event, find(own, event.callback))] as const);
    return unsafe(
      "Use `SmtpNotifier`",
      replaceEntry(email, pairs, context),
      removeEntries([...flags, ...merged], context, WITH_COMMENTS),
    );
  }

  private hasAddress(): boolean {
    const { value } = this.email;
    return !(value.kind === Kind.Str && value.value === "") && !(value.kind === Kind.List && value.elts.length === 0);
  }

  private flagOf({ flag }: Event): Entry | undefined {
    return find(this.group, flag) ?? find(this.surroundings.inherited, flag);
  }

  private isSent(event: Event): boolean {
    const flag = this.flagOf(event);
    return flag === undefined || !isFalse(flag);
  }

  /** Whether tasks and their defaults settle between them what is sent, so that no one place can be converted. */
  private isEntangled(event: Event, isSent: boolean): boolean {
    const { overriding, inherited } = this.surroundings;
    const { semantic } = this.context;
    const flag = this.flagOf(event);
    const callback = find(this.group, event.callback);
    const isElsewhere = (entry: Entry | undefined) => entry !== undefined && holderOf(entry) !== holderOf(this.email);
    if (isSent && isElsewhere(callback)) return true;
    if (flag !== undefined && flag.semantic !== semantic && flag.value.kind !== Kind.BooleanLiteral) return true;
    if (overriding.some((entry) => entry.name === event.flag && isFalse(entry) === isSent)) return true;
    const others = callback === undefined ? [...overriding, ...inherited] : overriding;
    return isSent && others.some(({ name }) => name === event.callback || name === "email");
  }

  /** Whether the file reads the address back, as in `default_args["email"]` or `task.email`. */
  private isReadBack(): boolean {
    const { semantic } = this.context;
    const holder = holderOf(this.email);
    const isRead = ({ value, parent }: { value: string; parent: Expression["parent"] }): boolean => {
      const owner = parent?.kind === Kind.Subscript ? parent.value : receiverOf(parent?.parent);
      return value === "email" && owner !== null && settled(owner, this.context) === holder;
    };
    return semantic.nodesOf(Kind.Str).some(isRead);
  }

  private callbacksFor(event: Event, existing: Entry | undefined): string {
    const { edit } = this.context;
    const notifier = edit.expression`${edit.use(NOTIFIER, this.email.value, "from")}(to=${this.email.value})`;
    const flag = this.flagOf(event)?.value;
    const isAlways = flag === undefined || flag.kind === Kind.BooleanLiteral;
    const before = existing?.value.kind === Kind.None ? undefined : existing?.value;
    if (before === undefined) return (isAlways ? notifier : edit.expression`${notifier} if ${flag} else None`).text;
    const isList = settled(before, this.context).kind === Kind.List;
    const items =
      before.kind === Kind.List ? before.elts : isList ? [edit.expression`[*${before}]`.text.slice(1, -1)] : [before];
    const both = edit.expression`[${items}, ${notifier}]`;
    return (isAlways ? both : edit.expression`${both} if ${flag} else ${before}`).text;
  }
}

function receiverOf(call: Expression["parent"] | undefined): Expression | null {
  return call?.kind === Kind.Call && call.func.kind === Kind.Attribute ? call.func.value : null;
}
