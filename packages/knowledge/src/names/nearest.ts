const MATCHES = 3;

/** The few candidates that a mistyped word most likely meant, best first. Case does not count. */
export function nearest<Item>(word: string, candidates: Iterable<Item>, wordOf: (item: Item) => string): Item[] {
  const wanted = word.toLowerCase();
  const limit = Math.max(2, Math.floor(wanted.length / 3));
  const scored: [number, Item][] = [];
  for (const candidate of new Set(candidates)) {
    const other = wordOf(candidate).toLowerCase();
    const distance = Math.abs(other.length - wanted.length) <= limit ? editDistance(wanted, other) : limit + 1;
    if (distance <= limit) scored.push([distance, candidate]);
    else if (wanted.length > 2 && other.includes(wanted)) scored.push([limit + other.length, candidate]);
  }
  scored.sort(([a], [b]) => a - b);
  return scored.slice(0, MATCHES).map(([, candidate]) => candidate);
}

/** Levenshtein distance, a row of the table at a time. */
export function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
    }
    previous = row;
  }
  return previous[b.length];
}
