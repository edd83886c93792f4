import {
  type Alias,
  defineOption,
  Kind,
  type OptionType,
  optionTypes,
  type RuleContext,
  type Statement,
} from "burnish/plugin";

const NAME = String.raw`[\p{XID_Continue}.]+`;
const ALIAS = new RegExp(`^(?:\\*|${NAME}(?: as ${NAME})?)$`, "u");
const STATEMENT = new RegExp(`^((?:from ${NAME} )?import) \\(?(.+?),? ?\\)?$`, "u");

/** Reads statements, and gives one for each name that they import, spelt as `importText` spells it. */
const importStatements: OptionType<readonly string[]> = {
  expected: 'a list of import statements, such as "from __future__ import annotations"',
  schema: optionTypes.strings.schema,
  read(raw) {
    const texts = optionTypes.strings.read(raw);
    const statements = new Set<string>();
    for (const text of texts ?? []) {
      const [, head, names = ""] = STATEMENT.exec(text.trim().replace(/\s+/g, " ")) ?? [];
      const aliases = names.split(",").map((alias) => alias.trim());
      if (!aliases.every((alias) => ALIAS.test(alias))) return undefined;
      for (const alias of aliases) statements.add(`${head} ${alias}`);
    }
    return texts && [...statements].sort();
  },
};

export const requiredImports = defineOption({
  key: "lint.isort.required-imports",
  type: importStatements,
  default: [],
  docs: "Import statements that every file must have. No rule removes them.",
});

/** The statement that would import just this one name. */
function importText({ name, asname, parent }: Alias): string {
  const from = parent?.kind === Kind.ImportFrom ? `from ${".".repeat(parent.level)}${parent.module?.id ?? ""} ` : "";
  return `${from}import ${name.id}${asname === null ? "" : ` as ${asname.id}`}`;
}

export function importsOf(statement: Statement): string[] {
  return statement.kind === Kind.Import || statement.kind === Kind.ImportFrom ? statement.names.map(importText) : [];
}

/** Whether the settings require this import, so that removing it would only bring it back. */
export function isRequiredImport(alias: Alias, { option }: RuleContext): boolean {
  const required = option(requiredImports);
  return required.length > 0 && required.includes(importText(alias));
}
