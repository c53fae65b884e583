import type { Entry } from "../src/page-model.ts";

/** Finds entries by any part of a label or name, whatever its case. */
export class Search<Found extends Entry> {
  private readonly spellings: readonly (readonly string[])[];

  constructor(private readonly entries: readonly Found[]) {
    this.spellings = entries.map(({ title, name }) =>
      [title, name.replace(/^.*[:/#]|>$/g, ""), name].map((text) => text.toLowerCase()),
    );
  }

  /** Those that start with the text come first, then those that have all its words. Among equals, the shortest. */
  find(text: string): Found[] {
    const wanted = text.trim().toLowerCase();
    const words = wanted.split(/\s+/);
    // `GO:0008150` is how OBO writes `GO_0008150`.
    const identifier = wanted.replace(/(?<=\w):(?=\d)/, "_");
    const [starting, having]: Found[][] = [[], []];
    for (const [at, [title, local, name]] of this.spellings.entries()) {
      if (title.startsWith(wanted) || local.startsWith(identifier) || name.startsWith(wanted)) {
        starting.push(this.entries[at]);
      } else if (words.every((word) => title.includes(word) || local.includes(word))) {
        having.push(this.entries[at]);
      }
    }
    return [starting, having].flatMap((found) => found.sort((one, other) => one.title.length - other.title.length));
  }
}
