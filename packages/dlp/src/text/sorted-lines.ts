/* The long sections of a compiled file have a statement a line, in the order of some key, and so are their own index. */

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

/** The lines with a key, by binary search. Each line of the text has its line end. */
export function linesWith(key: string, text: string, keyOf: (line: string) => string): string[] {
  let low = 0;
  for (let high = text.length; low < high; ) {
    const start = text.lastIndexOf("\n", ((low + high) >>> 1) - 1) + 1;
    const end = text.indexOf("\n", start);
    if (keyOf(text.slice(start, end)) < key) low = end + 1;
    else high = start;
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
