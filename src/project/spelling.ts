/** The sentence that offers the nearest of `choices` for a misspelt word, with a space before it; or nothing. */
export function didYouMean(word: string, choices: Iterable<string>): string {
  const nearest = nearestWord(word, choices);
  return nearest === null ? "" : ` Did you mean \`${nearest}\`?`;
}

export function nearestWord(word: string, choices: Iterable<string>): string | null {
  const wanted = word.toLowerCase().replaceAll("_", "-");
  let nearest: string | null = null;
  let least = Math.max(1, Math.min(4, Math.floor(word.length / 3))) + 1;
  for (const choice of choices) {
    if (Math.abs(choice.length - wanted.length) >= least) continue;
    const distance = editDistance(wanted, choice.toLowerCase());
    if (distance < least) [nearest, least] = [choice, distance];
  }
  return nearest;
}

/** Swapping two neighbours counts as one edit. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}
