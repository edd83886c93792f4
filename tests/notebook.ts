/** A notebook as Jupyter saves it. A string stands for a code cell. */
export function notebook(cells: readonly (string | object)[], metadata: object = {}): string {
  const expanded = cells.map((cell) =>
    typeof cell === "string"
      ? { cell_type: "code", execution_count: null, metadata: {}, outputs: [], source: cell.match(/.*\r?\n|.+/g) ?? [] }
      : cell,
  );
  return `${JSON.stringify({ cells: expanded, metadata, nbformat: 4, nbformat_minor: 4 }, null, 1)}\n`;
}

export const MARKDOWN = { cell_type: "markdown", metadata: {}, source: ["import os"] };

export function sourcesOf(json: string): string[] {
  return JSON.parse(json).cells.map(({ source }: { source: string[] }) => [source].flat().join(""));
}
