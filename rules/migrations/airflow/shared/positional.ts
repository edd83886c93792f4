import { type Call, findPositional, type RuleContext, safe } from "burnish/plugin";

/**
 * Reports the arguments that must now be passed by keyword, and says whether there were any.
 * @param names The old parameters after the `kept` ones that may still be positional.
 */
export function reportPositional(
  call: Call,
  kept: number,
  names: readonly string[],
  { report, edit }: RuleContext,
): boolean {
  const { args } = call.arguments;
  const extra = args.slice(kept);
  if (extra.length === 0 || findPositional(call, args.length - 1) === null) return false;
  const naming = () => extra.map((each, index) => edit.insert(edit.rangeWithParens(each).start, `${names[index]}=`));
  report(extra[0], "Airflow 3 takes this argument only by keyword", () =>
    extra.length > names.length ? null : safe("Name the arguments", naming()),
  );
  return true;
}
