import type { Judgement } from "./model.ts";

/**
 * Rows as their number and a sum of their hashes, so that millions are compared in any order without being held.
 * A term is an IRI or the lexical form of a literal, on which every system agrees however it writes datatypes.
 */
export class Digest {
  rows = 0;
  #sum = 0;

  add(terms: readonly string[]): void {
    const row = terms.join("\t");
    let hash = 0x811c9dc5;
    for (let at = 0; at < row.length; at++) {
      hash = Math.imul(hash ^ row.charCodeAt(at), 0x5bd1e995);
      hash ^= hash >>> 15;
    }
    this.rows++;
    this.#sum = (this.#sum + (hash >>> 0)) % 2 ** 52;
  }

  equals(other: Digest): boolean {
    return this.rows === other.rows && this.#sum === other.#sum;
  }
}

/** By the name of the query. */
export type Answers = ReadonlyMap<string, Digest>;

/** Every blank node, since each system labels them in its own way. */
export const BLANK = "_:";

/** The term that a cell of TSV or a node of N-Triples stands for. */
export function termOf(written: string): string {
  if (written.startsWith("<")) return written.slice(1, -1);
  if (written.startsWith(BLANK)) return BLANK;
  return written.startsWith('"') ? JSON.parse(written.slice(0, written.lastIndexOf('"') + 1)) : written;
}

/** Compares answers with the generator's, or failing that with the first that were found. */
export class Judge {
  readonly #known: Answers;
  readonly #first = new Map<string, Digest>();

  constructor(known: Answers) {
    this.#known = known;
  }

  judge(found: Answers): Judgement {
    const verdicts = [...found].map(([query, digest]) => this.#verdictOn(query, digest));
    return { rows: [...found.values()].reduce((sum, { rows }) => sum + rows, 0), verdict: worstOf(verdicts) };
  }

  #verdictOn(query: string, digest: Digest): Judgement["verdict"] {
    const [known, first] = [this.#known.get(query), this.#first.get(query)];
    if (known) return known.equals(digest) ? "right" : "wrong";
    if (first) return first.equals(digest) ? "agrees" : "differs";
    this.#first.set(query, digest);
    return "unchecked";
  }
}

export function worstOf(verdicts: readonly Judgement["verdict"][]): Judgement["verdict"] {
  const worstFirst = ["wrong", "differs", "unchecked", "agrees", "right"] as const;
  return worstFirst.find((verdict) => verdicts.includes(verdict)) ?? "unchecked";
}
