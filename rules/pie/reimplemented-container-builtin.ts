import { defineRule, Kind, safe } from "burnish/plugin";

export default defineRule({
  code: "PIE807",
  name: "reimplemented-container-builtin",
  docs: "`lambda: []` does what `list` does, and `lambda: {}` what `dict` does.",
  fixable: true,
  nodes: {
    Lambda(lambda, { report, edit }) {
      const { parameters, body } = lambda;
      if (parameters !== null && parameters.all.length > 0) return;
      const isList = body.kind === Kind.List && body.elts.length === 0;
      if (!isList && !(body.kind === Kind.Dict && body.keys.length === 0)) return;
      const builtin = isList ? "list" : "dict";
      report(lambda, `This lambda can be \`${builtin}\``, () =>
        safe(`Use \`${builtin}\``, edit.replaceExpression(lambda, edit.use(`builtins.${builtin}`, lambda))),
      );
    },
  },
});
