import {
  ancestorOf,
  type Call,
  defineRule,
  enclosingStatement,
  Kind,
  type RuleContext,
  type SemanticModel,
  type WithItem,
} from "burnish/plugin";

const OPENERS = `builtins.open bz2.open codecs.open dbm.open dbm.dumb.open dbm.gnu.open dbm.ndbm.open dbm.sqlite3.open
fileinput.FileInput fileinput.input gzip.open io.open io.open_code lzma.LZMAFile lzma.open shelve.open tarfile.open
tarfile.TarFile.taropen tempfile.NamedTemporaryFile tempfile.SpooledTemporaryFile tempfile.TemporaryFile tokenize.open
wave.open`.replaceAll("\n", " ");

const CLASSES_THAT_OPEN = new Set(["pathlib.Path", "tarfile.TarFile", "lzma.LZMAFile", "zipfile.ZipFile"]);
const TEST_CASE_METHODS = new Set(["enterContext", "enterClassContext", "enterAsyncContext"]);
const STACK_METHODS = new Set(["enter_context", "enter_async_context"]);
const STACKS = new Set(["contextlib.ExitStack", "contextlib.AsyncExitStack"]);

export default defineRule({
  code: "SIM115",
  name: "open-file-without-context-manager",
  docs: `A file that is opened outside a \`with\` stays open if an exception comes before its \`close\`.

A file is accepted if it is returned, closed at once, opened in \`__enter__\`, or handed to an exit stack or a test case.`,
  calls: { [OPENERS]: check },
  methods: {
    open(call, context) {
      const receiver = call.func.value;
      if (receiver.kind === Kind.Call && CLASSES_THAT_OPEN.has(context.semantic.qualifiedName(receiver.func) ?? ""))
        check(call, context);
    },
  },
});

function check(call: Call, { semantic, report }: RuleContext): void {
  const statement = enclosingStatement(call)?.kind;
  if (statement === Kind.With || statement === Kind.Return || isClosedAtOnce(call) || isHandedOver(semantic, call))
    return;
  const owner = semantic.scopeOf(call).node;
  if (owner.kind === Kind.FunctionDef && owner.name.id === "__enter__") return;
  report(call.func, "This file is opened outside a `with` statement");
}

function isClosedAtOnce({ parent }: Call): boolean {
  return parent?.kind === Kind.Attribute && parent.attr.id === "close" && parent.parent?.kind === Kind.Call;
}

function isHandedOver(semantic: SemanticModel, call: Call): boolean {
  const taker = call.parent?.kind === Kind.Arguments ? call.parent.parent : null;
  if (taker?.kind !== Kind.Call || taker.func.kind !== Kind.Attribute) return false;
  const { value, attr } = taker.func;
  if (TEST_CASE_METHODS.has(attr.id)) return value.kind === Kind.Name && (value.id === "self" || value.id === "cls");
  if (!STACK_METHODS.has(attr.id)) return false;
  const isStack = (item: WithItem): boolean =>
    item.value.kind === Kind.Call && STACKS.has(semantic.qualifiedName(item.value.func) ?? "");
  for (let block = ancestorOf(call, Kind.With); block !== null; block = ancestorOf(block, Kind.With)) {
    if (block.items.some(isStack)) return true;
  }
  return false;
}
