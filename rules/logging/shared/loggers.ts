import { defineOption, dottedName, type Expression, Kind, optionTypes, type RuleContext } from "burnish/plugin";

export const loggerObjects = defineOption({
  key: "lint.logger-objects",
  type: optionTypes.strings,
  default: [],
  docs: "The qualified names of imported objects that are loggers.",
});

const LOGGER_NAME = /^(?:log|LOG)|(?:logger|logging|LOGGER|LOGGING)$/;

/** Whether a value is the `logging` module or a logger. One that is not imported is judged by its name. */
export function isLikelyLogger(value: Expression, { semantic, option }: RuleContext): boolean {
  if (value.kind === Kind.Call) {
    const maker = semantic.qualifiedName(value.func);
    return maker === "logging.getLogger" || maker === "logging.Logger";
  }
  const imported = semantic.qualifiedName(value);
  if (imported !== null) {
    return (
      imported === "logging" || imported === "flask.current_app.logger" || option(loggerObjects).includes(imported)
    );
  }
  return LOGGER_NAME.test(dottedName(value)?.split(".").at(-1) ?? "");
}
