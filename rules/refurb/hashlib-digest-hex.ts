import { defineRule, Kind, range, safe } from "burnish/plugin";
import { hasArguments } from "./shared/calls.js";

const HASH = /^hashlib\.(?:md5|sha(?:1|224|256|384|512)|sha3_(?:224|256|384|512)|blake2[bs]|shake_(?:128|256)|_Hash)$/;

export default defineRule({
  code: "FURB181",
  name: "hashlib-digest-hex",
  docs: "A hash from `hashlib` has `hexdigest()`, which is `digest().hex()` in one step.",
  fixable: true,
  methods: {
    hex(call, { semantic, edit, report }) {
      const digest = call.func.value;
      if (digest.kind !== Kind.Call || digest.func.kind !== Kind.Attribute || digest.func.attr.id !== "digest") return;
      const { value: hash, attr } = digest.func;
      if (hasArguments(call) || hash.kind !== Kind.Call || !HASH.test(semantic.qualifiedName(hash.func) ?? "")) return;
      report(call, "`hexdigest` gives this text in one step", () => {
        if (hasArguments(digest) || call.func.parens + digest.func.parens > 0) return null;
        const edits =
          digest.parens === 0
            ? edit.replace(range(edit.rangeWithParens(hash).end, call.func.end), ".hexdigest")
            : [edit.replace(attr, "hexdigest"), edit.remove(range(edit.rangeWithParens(digest).end, call.end))];
        return safe("Use `hexdigest`", edits);
      });
    },
  },
});
