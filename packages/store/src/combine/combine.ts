import type { DataRange } from "@tyto/datatypes";
import type { Id, Node, Rows, StoredPredicate } from "@tyto/dlp";
import { MemoryStorage } from "../memory/storage.ts";
import type { IrregularLiterals, Snapshot } from "../model.ts";
import { predicateKey } from "../predicate-key.ts";
import { Guest, type Part } from "./guest.ts";

/** Several snapshots as one, with one id space. A blank node label means the same in all. Closing it closes them. */
export function combine(snapshots: readonly Snapshot[]): Snapshot {
  return snapshots.length > 1 ? new Combination(snapshots) : (snapshots.at(0) ?? new MemoryStorage().snapshot());
}

/** A part that has a predicate, with its own account of it. */
type Holder = readonly [Part, StoredPredicate];

/** The largest snapshot is the host: its ids serve for all, so its rows pass through untouched. */
class Combination implements Snapshot {
  readonly revision: string;
  readonly #snapshots: readonly Snapshot[];
  readonly #host: Snapshot;
  readonly #parts: readonly Part[];
  readonly #holders = new Map<string, Holder[]>();
  readonly #written = new Map<Id, Node>();

  constructor(snapshots: readonly Snapshot[]) {
    const size = (snapshot: Snapshot): number => snapshot.predicates().reduce((sum, { count }) => sum + count, 0);
    const [host, ...others] = snapshots.toSorted((a, b) => size(b) - size(a));
    this.revision = snapshots
      .map(({ revision }) => revision)
      .sort()
      .join("+");
    this.#snapshots = snapshots;
    this.#host = host;
    this.#parts = [host, ...others.map((other) => new Guest(other, host, this.#written))];
    for (const part of this.#parts) {
      for (const predicate of part.predicates()) {
        this.#holders.set(predicateKey(predicate), [...this.#holdersOf(predicate), [part, predicate]]);
      }
    }
  }

  predicates(): readonly StoredPredicate[] {
    return Array.from(this.#holders.values(), (holders) => ({
      ...holders[0][1],
      count: holders.reduce((sum, [, { count }]) => sum + count, 0),
    }));
  }

  *scan(predicate: StoredPredicate): Rows {
    for (const [part, own] of this.#holdersOf(predicate)) yield* part.scan(own);
  }

  *probe(predicate: StoredPredicate, column: 0 | 1, keys: Int32Array): Rows {
    for (const [part, own] of this.#holdersOf(predicate)) yield* part.probe(own, column, keys);
  }

  scanRange(predicate: StoredPredicate, range: DataRange): Rows | undefined {
    const holders = this.#holdersOf(predicate);
    const narrowed = holders.map(([part, own]) => part.scanRange?.(own, range));
    if (narrowed.every((rows) => rows === undefined)) return undefined;
    return chain(holders.map(([part, own], at) => narrowed[at] ?? part.scan(own)));
  }

  idOf(node: Node): Id {
    return this.#host.idOf(node);
  }

  nodesOf(ids: ArrayLike<Id>): Node[] {
    const nodes = this.#host.nodesOf(ids);
    return this.#written.size === 0 ? nodes : nodes.map((node, at) => this.#written.get(ids[at]) ?? node);
  }

  /** A part offers a spelling even if it has no such fact, so where the offers differ it must show the fact. */
  spellings(name: string, subject: Id, value: Id): Node[] {
    const offers = new Map(this.#parts.map((part) => [part, part.spellings(name, subject, value)]));
    const offered = new Set([...offers.values()].flat());
    if (offered.size === 1) return [...offered];
    const hasFact = ([part, own]: Holder): boolean =>
      own.arity === 2 &&
      [...part.probe(own, 0, Int32Array.of(subject))].some((rows) =>
        rows.some((id, at) => at % 2 === 1 && id === value),
      );
    let holders = this.#holdersOf({ name, arity: 2 }).filter(hasFact);
    if (holders.length === 0) holders = [...this.#holders.values()].flat().filter(hasFact);
    return holders.length > 0
      ? [...new Set(holders.flatMap(([part]) => offers.get(part) ?? []))]
      : this.nodesOf([value]);
  }

  irregularLiterals(): IrregularLiterals[] {
    return distinct(this.#snapshots.flatMap((snapshot) => snapshot.irregularLiterals()));
  }

  notes(): [string, string][] {
    return distinct(this.#snapshots.flatMap((snapshot) => snapshot.notes()));
  }

  /** A verdict is about all the parts, so its key names the revision of each. */
  recall(key: string): string | undefined {
    const verdicts = this.#snapshots.map((snapshot) => snapshot.recall(`${this.revision} ${key}`));
    return verdicts.find((verdict) => verdict !== undefined);
  }

  /** It is left with the part that is first to forget, lest verdicts that nobody can recall pile up in a database. */
  remember(key: string, value: string): void {
    const keeper = this.#snapshots.find((snapshot) => !snapshot.durable) ?? this.#host;
    keeper.remember(`${this.revision} ${key}`, value);
  }

  get durable(): boolean {
    return this.#snapshots.every((snapshot) => snapshot.durable);
  }

  close(): void {
    for (const snapshot of this.#snapshots) snapshot.close();
  }

  #holdersOf(predicate: Pick<StoredPredicate, "name" | "arity">): readonly Holder[] {
    return this.#holders.get(predicateKey(predicate)) ?? [];
  }
}

function* chain(all: readonly Rows[]): Rows {
  for (const rows of all) yield* rows;
}

function distinct<T>(items: readonly T[]): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}
