import { defineRule, type Node, type RuleContext, unsafe } from "burnish/plugin";
import { beforePython310 } from "../shared/gates.js";
import { postponeAnnotations } from "../shared/modern-typing.js";

/** The classes that take a subscript only from Python 3.9. */
const GENERICS = new Set(
  Object.entries({
    asyncio: "Future Task",
    builtins: "dict frozenset list set tuple type",
    collections: "ChainMap Counter OrderedDict defaultdict deque",
    "collections.abc": `AsyncGenerator AsyncIterable AsyncIterator Awaitable ByteString Callable Collection Container
      Coroutine Generator ItemsView Iterable Iterator KeysView Mapping MappingView MutableMapping MutableSequence
      MutableSet Reversible Sequence Set ValuesView`,
    contextlib: "AbstractAsyncContextManager AbstractContextManager",
    dataclasses: "Field",
    functools: "cached_property partialmethod",
    os: "PathLike",
    queue: "LifoQueue PriorityQueue Queue SimpleQueue",
    re: "Match Pattern",
    shelve: "BsdDbShelf DbfilenameShelf Shelf",
    types: "MappingProxyType",
    weakref: "WeakKeyDictionary WeakMethod WeakSet WeakValueDictionary",
  }).flatMap(([module, names]) => names.split(/\s+/).map((name) => `${module}.${name}`)),
);

function runsBefore(version: number, node: Node, { semantic, targetVersion }: RuleContext): boolean {
  return targetVersion < version && semantic.isInEvaluatedAnnotation(node) && !semantic.isInStringAnnotation(node);
}

function reportUse(node: Node, message: string, context: RuleContext): void {
  context.report(node, message, () => unsafe("Import `annotations` from `__future__`", postponeAnnotations(context)));
}

export default defineRule({
  code: "FA102",
  name: "future-required-type-annotation",
  docs:
    "Evaluating `list[int]` fails before Python 3.9, and `int | None` before 3.10, so such annotations need " +
    "`from __future__ import annotations`. The fix is unsafe, since it turns every annotation into a string.",
  fixable: true,
  applies: beforePython310,
  nodes: {
    Subscript(subscript, context) {
      if (!runsBefore(9, subscript, context) || !GENERICS.has(context.semantic.qualifiedName(subscript.value) ?? ""))
        return;
      reportUse(subscript, "Before Python 3.9, this subscript works only in a postponed annotation", context);
    },
    BinOp(union, context) {
      if (union.op !== "|" || !runsBefore(10, union, context)) return;
      reportUse(union, "Before Python 3.10, `|` joins types only in a postponed annotation", context);
    },
  },
});
