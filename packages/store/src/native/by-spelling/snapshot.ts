import type { DataRange } from "@tyto/datatypes";
import { type Id, type IdRange, type Node, type Rows, Sort, type StoredPredicate, sortOf } from "@tyto/dlp";
import { keyOf } from "../../literals.ts";
import type { IrregularLiterals, Snapshot } from "../../model.ts";
import { Relation } from "../../relation.ts";
import { columnOf, concatenate, sortDistinct } from "../../rows.ts";
import { isHeldBySpelling, isSpelling, Values } from "./literals.ts";

/** A version 1 database as it will be once it is migrated. Most have no literal that needs it, and pay nothing. */
export function withValues(snapshot: Snapshot): Snapshot {
  const stale = new Set(snapshot.irregularLiterals().flatMap((each) => (isStale(each) ? each.predicate : [])));
  const holders = snapshot.predicates().filter(({ name, arity }) => arity === 2 && stale.has(name));
  return holders.length > 0 ? new ValuedSnapshot(snapshot, holders) : snapshot;
}

const isStale = ({ kind, datatype }: IrregularLiterals): boolean =>
  kind === "unknownDatatype" && isHeldBySpelling(datatype);

/** What one pass over the predicates that hold such literals finds. */
interface Survey {
  readonly values: Values;
  /** For each later spelling of a value, the first. */
  readonly firsts: ReadonlyMap<Id, Id>;
  /** The predicates that have a later spelling, with the first in its place. */
  readonly relations: ReadonlyMap<string, Relation>;
  readonly illTyped: readonly IrregularLiterals[];
}

function survey(stored: Snapshot, holders: readonly StoredPredicate[]): Survey {
  const objectsOf = (predicate: StoredPredicate): Int32Array =>
    sortDistinct(concatenate(Array.from(stored.scan(predicate), (rows) => columnOf(rows, 1))), 1);
  const objects = holders.map(objectsOf);
  const ids = sortDistinct(concatenate(objects), 1).filter((id) => sortOf(id) === Sort.literal);
  const [values, firsts, faulty] = [new Values(), new Map<Id, Id>(), new Map<Id, string>()];
  for (const [at, node] of stored.nodesOf(ids).entries()) {
    if (!isSpelling(node)) continue;
    const { first, irregularity } = values.add(ids[at], node);
    if (first !== ids[at]) firsts.set(ids[at], first);
    if (irregularity) faulty.set(ids[at], irregularity.datatype);
  }

  const relations = new Map<string, Relation>();
  const illTyped = holders.flatMap((predicate, at) => {
    if (objects[at].some((id) => firsts.has(id))) {
      const batches = Array.from(stored.scan(predicate), (rows) => rows.map((id) => firsts.get(id) ?? id));
      relations.set(predicate.name, new Relation(2, batches));
    }
    const datatypes = new Set(Array.from(objects[at]).flatMap((id) => faulty.get(id) ?? []));
    return Array.from(datatypes, (datatype) => ({ predicate: predicate.name, kind: "illTyped" as const, datatype }));
  });
  return { values, firsts, relations, illTyped };
}

const ILL_TYPED = "ill-typed spellings";

/** Only a question that touches such a literal, or a predicate that holds one, sets off the survey. */
class ValuedSnapshot implements Snapshot {
  readonly revision: string;
  readonly durable: boolean;
  readonly idLimit: Id | undefined;
  readonly #stored: Snapshot;
  readonly #holders: ReadonlyMap<string, StoredPredicate>;
  #surveyed: Survey | undefined;

  constructor(stored: Snapshot, holders: readonly StoredPredicate[]) {
    this.revision = stored.revision;
    this.durable = stored.durable;
    this.idLimit = stored.idLimit;
    this.#stored = stored;
    this.#holders = new Map(holders.map((predicate) => [predicate.name, predicate]));
  }

  predicates(): readonly StoredPredicate[] {
    return this.#stored.predicates();
  }

  scan(predicate: StoredPredicate): Rows {
    return this.#relationOf(predicate)?.scan() ?? this.#stored.scan(predicate);
  }

  *scanIds(predicate: StoredPredicate, column: 0 | 1, ids: IdRange): Rows {
    const stored = !this.#relationOf(predicate) && this.#stored.scanIds?.(predicate, column, ids);
    if (stored) return yield* stored;
    const isWanted = (id: Id): boolean => id >= ids.from && id < ids.to;
    const { arity } = predicate;
    for (const rows of this.scan(predicate)) yield rows.filter((_, at) => isWanted(rows[at - (at % arity) + column]));
  }

  probe(predicate: StoredPredicate, column: 0 | 1, keys: Int32Array): Rows {
    return this.#relationOf(predicate)?.probe(column, keys) ?? this.#stored.probe(predicate, column, keys);
  }

  /** The index of values lacks these literals. */
  scanRange(predicate: StoredPredicate, range: DataRange): Rows | undefined {
    return this.#holders.has(predicate.name) ? undefined : this.#stored.scanRange?.(predicate, range);
  }

  idOf(node: Node): Id {
    return (isSpelling(node) ? this.#survey().values.find(keyOf(node)) : undefined) ?? this.#stored.idOf(node);
  }

  nodesOf(ids: ArrayLike<Id>): Node[] {
    return this.#stored.nodesOf(ids);
  }

  spellings(predicate: string, subject: Id, value: Id): Node[] {
    const usual = this.#stored.spellings(predicate, subject, value);
    if (!isSpelling(usual[0]) || this.#survey().firsts.size === 0) return usual;
    const { firsts } = this.#survey();
    const termsIn = (holder: StoredPredicate): Id[] =>
      [...this.#stored.probe(holder, 0, Int32Array.of(subject))]
        .flatMap((rows) => [...columnOf(rows, 1)])
        .filter((id) => (firsts.get(id) ?? id) === value);
    const named = this.#holders.get(predicate);
    const own = named ? termsIn(named) : [];
    const terms = new Set(own.length > 0 ? own : [...this.#holders.values()].flatMap(termsIn));
    return terms.size > 0 ? this.nodesOf([...terms]).sort() : usual;
  }

  irregularLiterals(): IrregularLiterals[] {
    const recalled = this.recall(ILL_TYPED);
    const illTyped: IrregularLiterals[] = recalled ? JSON.parse(recalled) : this.#survey().illTyped;
    if (!recalled) this.remember(ILL_TYPED, JSON.stringify(illTyped));
    return [...this.#stored.irregularLiterals().filter((each) => !isStale(each)), ...illTyped];
  }

  notes(): [string, string][] {
    return this.#stored.notes();
  }

  recall(key: string): string | undefined {
    return this.#stored.recall(key);
  }

  remember(key: string, value: string): void {
    this.#stored.remember(key, value);
  }

  close(): void {
    this.#stored.close();
  }

  #survey(): Survey {
    this.#surveyed ??= survey(this.#stored, [...this.#holders.values()]);
    return this.#surveyed;
  }

  #relationOf({ name, arity }: StoredPredicate): Relation | undefined {
    return arity === 2 && this.#holders.has(name) ? this.#survey().relations.get(name) : undefined;
  }
}
