/* The long sections of a compiled file have a statement a line, in the order of some key, and so are their own index. */

const PROBES_KEPT = 1 << 14;

/** The predicate of a plain rule's head, as it is written. */
export const headOf = (line: string): string =>
  line.slice(0, line.indexOf("(", line[0] === "<" ? line.indexOf(">") : 0));

/** The predicate of an `@implicit`, as it is written. */
export const roleOf = (line: string): string => line.slice(0, -1).split(" ", 3)[2].replace(/^\^/, "");

export function sortedLines(byKey: ReadonlyMap<string, readonly string[]>): string[] {
  const lines: string[] = [];
  for (const key of [...byKey.keys()].sort()) for (const line of byKey.get(key) ?? []) lines.push(line);
  return lines;
}

/** Finds lines by binary search. Each line of the text has its line end. */
export class SortedLines {
  /** The lines that searches have come upon, by their place in the tree of all searches. Most share its top. */
  readonly #probes: ({ readonly key: string; readonly start: number; readonly end: number } | undefined)[] = new Array(
    PROBES_KEPT,
  );

  constructor(
    private readonly text: string,
    private readonly keyOf: (line: string) => string,
  ) {}

  with(key: string): string[] {
    const { text, keyOf } = this;
    let low = 0;
    for (let high = text.length, place = 1; low < high; ) {
      let probe = place < PROBES_KEPT ? this.#probes[place] : undefined;
      if (!probe) {
        const start = text.lastIndexOf("\n", ((low + high) >>> 1) - 1) + 1;
        const end = text.indexOf("\n", start);
        probe = { key: keyOf(text.slice(start, end)), start, end };
        if (place < PROBES_KEPT) this.#probes[place] = probe;
      }
      const isBefore = probe.key < key;
      if (isBefore) low = probe.end + 1;
      else high = probe.start;
      place = Math.min(2 * place + Number(isBefore), PROBES_KEPT);
    }
    const lines: string[] = [];
    while (low < text.length) {
      const line = text.slice(low, text.indexOf("\n", low));
      if (keyOf(line) !== key) break;
      low += line.length + 1;
      lines.push(line);
    }
    return lines;
  }
}
