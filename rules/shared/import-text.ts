import {
  type Alias,
  type Binding,
  type Editor,
  type Import,
  type ImportFrom,
  Kind,
  type Node,
  type SemanticModel,
} from "burnish/plugin";
import { perFile } from "./per-file.js";

/** The text of an import statement without some of its names, laid out as it was. Null if none is left. */
export function importWithout(edit: Editor, statement: Import | ImportFrom, dropped: readonly Alias[]): string | null {
  return dropped.length === statement.names.length ? null : edit.removeImport(dropped)[0].text;
}

/** `name`, or `name as other`. */
export function aliasText({ name, asname }: Alias, newName: string = name.id): string {
  return asname === null ? newName : `${newName} as ${asname.id}`;
}

/** A `noqa` on the first line of a `from` import covers all its names. */
export function optionsFor(statement: Node | null): { readonly parent?: number } {
  return statement?.kind === Kind.ImportFrom ? { parent: statement.start } : {};
}

/** The binding that one name of an import makes. Null for `*`. */
export function bindingOfAlias(semantic: SemanticModel, alias: Alias): Binding | null {
  return importBindings(semantic).get(alias) ?? null;
}

const importBindings = perFile(
  ({ bindings }) => new Map(bindings.filter((each) => each.isImport).map((each) => [each.node, each])),
);
