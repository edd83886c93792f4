import type { Alias, Binding, Editor, Import, ImportFrom, SemanticModel } from "burnish/plugin";

/** The text of an import statement without some of its names, laid out as it was. Null if none is left. */
export function importWithout(edit: Editor, statement: Import | ImportFrom, dropped: readonly Alias[]): string | null {
  if (dropped.length === statement.names.length) return null;
  const { text } = edit.removeImport(dropped)[0];
  // A closing bracket that moves up to a dropped name's line would otherwise take that name's indentation.
  const closer = edit.indentationOf({ start: statement.end - 1, end: statement.end });
  return text.replace(/(?<=[\r\n])[ \t]*\)$/, `${closer})`);
}

/** `name`, or `name as other`. */
export function aliasText({ name, asname }: Alias, newName: string = name.id): string {
  return asname === null ? newName : `${newName} as ${asname.id}`;
}

/** The binding that one name of an import makes. Null for `*`. */
export function bindingOfAlias(semantic: SemanticModel, alias: Alias): Binding | null {
  const name = alias.asname?.id ?? alias.name.id.split(".")[0];
  return (
    semantic
      .scopeOf(alias.parent ?? alias)
      .getAll(name)
      .find(({ node }) => node === alias) ?? null
  );
}
