import { DIFFERENT_FROM, DIFFERENT_IN, type FactSource, type Id, type Rows, Sort, sortOf } from "@tyto/dlp";
import { catalogueOf } from "../catalogue.ts";
import type { Merges } from "./merges.ts";

export function* pairsIn(batches: Rows): Generator<[Id, Id]> {
  for (const rows of batches) for (let at = 0; at < rows.length; at += 2) yield [rows[at], rows[at + 1]];
}

/** Reads one of the binary predicates whose meaning the engine knows: all of it, or the facts with given keys. */
export function storedPairs(
  source: FactSource,
  name: string,
  keys?: { column: 0 | 1; ids: readonly Id[] },
): Iterable<[Id, Id]> {
  const stored = catalogueOf(source).find(name, 2);
  if (!stored) return [];
  return pairsIn(keys ? source.probe(stored, keys.column, Int32Array.from(keys.ids)) : source.scan(stored));
}

/** Which individuals the data says are different. A set of different individuals is never unfolded into pairs. */
export class Distinctness {
  /** For each individual, its sets and the individuals that it is said to differ from. */
  private readonly known = new Map<Id, { readonly sets: ReadonlySet<Id>; readonly others: ReadonlySet<Id> }>();
  private readonly stated: boolean;

  constructor(
    private readonly source: FactSource,
    private readonly uniqueNames: boolean,
  ) {
    this.stated = [DIFFERENT_FROM, DIFFERENT_IN].some((name) => catalogueOf(source).find(name, 2));
  }

  areDifferent(one: Id, other: Id): boolean {
    if (this.uniqueNames && sortOf(one) === Sort.iri && sortOf(other) === Sort.iri) return true;
    if (!this.stated) return false;
    const [a, b] = [this.about(one), this.about(other)];
    return a.others.has(other) || b.others.has(one) || [...a.sets].some((set) => b.sets.has(set));
  }

  private about(id: Id): { readonly sets: ReadonlySet<Id>; readonly others: ReadonlySet<Id> } {
    const seconds = (name: string): Set<Id> =>
      new Set([...storedPairs(this.source, name, { column: 0, ids: [id] })].map(([, second]) => second));
    const entry = this.known.get(id) ?? { sets: seconds(DIFFERENT_IN), others: seconds(DIFFERENT_FROM) };
    this.known.set(id, entry);
    return entry;
  }
}

/**
 * The new merges that unique names or a set of different individuals forbid. Afterwards they cannot be told apart.
 *
 * @param joining individuals that are new to a set
 */
export function forbiddenMerges(
  merges: Merges,
  source: FactSource,
  uniqueNames: boolean,
  joining: readonly Id[] = [],
): Id[][] {
  if (!uniqueNames && !catalogueOf(source).find(DIFFERENT_IN, 2)) return [];
  const classes = [...merges.changedClasses(), ...joining.map((id) => merges.members(id))];
  const names = uniqueNames ? classes.map((members) => members.filter((id) => sortOf(id) === Sort.iri)) : [];
  const clashes = names.filter((members) => members.length > 1);
  const seen = new Map<string, Id>();
  for (const [member, set] of storedPairs(source, DIFFERENT_IN, { column: 0, ids: [...new Set(classes.flat())] })) {
    const key = `${set} ${merges.find(member)}`;
    const other = seen.get(key) ?? member;
    if (other !== member) clashes.push([other, member]);
    seen.set(key, member);
  }
  return clashes;
}
