import { defineRule, findKeyword, Kind, unsafe } from "burnish/plugin";
import { isLiteral } from "../shared/constants.js";

const NOT_CALLABLE = new Set([
  Kind.FString,
  Kind.TString,
  Kind.List,
  Kind.Dict,
  Kind.SetDisplay,
  Kind.Tuple,
  Kind.ListComp,
  Kind.SetComp,
  Kind.DictComp,
  Kind.GeneratorExp,
]);

export default defineRule({
  code: "RUF026",
  name: "default-factory-kwarg",
  docs: `\`defaultdict(default_factory=list)\` makes an entry called \`default_factory\`, and has no factory. The fix passes it
by position, and is unsafe because that changes the dictionary.`,
  fixable: true,
  calls: {
    "collections.defaultdict"(call, { report, edit }) {
      const { args, keywords } = call.arguments;
      const keyword = findKeyword(call, "default_factory");
      if (keyword === null || args.length > 0 || isLiteral(keyword.value) || NOT_CALLABLE.has(keyword.value.kind))
        return;
      report(call, "`defaultdict` takes its factory only by position", () => {
        const factory = edit.codeWithParens(keyword.value).text;
        return unsafe(
          "Pass it by position",
          keywords.length === 1
            ? edit.replace(keyword, factory)
            : [edit.insert(keywords[0].start, `${factory}, `), edit.removeArgument(keyword)],
        );
      });
    },
  },
});
