import type { Alias, Binding, Editor, Import, ImportFrom, SemanticModel } from "burnish/plugin";

/** The text of an import statement without some of its names, laid out as it was. Null if none is left. */
export function importWithout(edit: Editor, statement: Import | ImportFrom, dropped: readonly Alias[]): string | null {
  return dropped.length === statement.names.length ? null : edit.removeImport(dropped)[0].text;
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
