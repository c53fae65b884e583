/** There can be exponentially many ways to break the sets that are known. */
const MOST_NODES = 3000;

export interface Alternatives<Found> {
  readonly found: readonly Found[];
  /** The search ended with fewer than were wanted, and there may be more. */
  readonly isCutShort: boolean;
}

/**
 * Reiter's hitting set tree. `find` gives a minimal set that avoids some parts, if there is one. Any other minimal set
 * lacks a part of each that is known, so the search leaves out one part of each, in every way, fewest first.
 */
export async function alternatives<Found, Part>(
  most: number,
  find: (excluded: ReadonlySet<Part>) => Promise<Found | undefined>,
  partsOf: (found: Found) => readonly Part[],
): Promise<Alternatives<Found>> {
  const found: Found[] = [];
  const known: (readonly Part[])[] = [];
  const hopeless: (readonly Part[])[] = [];
  const numbers = new Map<Part, number>();
  const paths = new Map<string, readonly Part[]>([["", []]]);
  let nodes = 0;
  for (const path of paths.values()) {
    const excluded = new Set(path);
    if (hopeless.some((parts) => parts.every((part) => excluded.has(part)))) continue;
    if (++nodes > MOST_NODES) return { found, isCutShort: true };
    let parts = known.find((each) => !each.some((part) => excluded.has(part)));
    if (!parts) {
      const next = await find(excluded);
      if (next === undefined) {
        hopeless.push(path);
        continue;
      }
      if (found.push(next) >= most) break;
      parts = partsOf(next);
      known.push(parts);
    }
    for (const part of parts) {
      if (!numbers.has(part)) numbers.set(part, numbers.size);
      const longer = [...path, part];
      paths.set(`${longer.map((each) => numbers.get(each)).sort()}`, longer);
    }
  }
  return { found, isCutShort: false };
}
