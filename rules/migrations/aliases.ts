/** The migration that each of these codes also names. AIR302 was once the code of everything that Airflow 3.0 removed. */
export const migrationAliases: ReadonlyMap<string, string> = new Map([["AIR302", "airflow"]]);

export function aliasesOf(migration: string): string[] {
  return [...migrationAliases].flatMap(([alias, name]) => (name === migration ? [alias] : []));
}
