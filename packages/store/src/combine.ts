import type { DataRange } from "@tyto/datatypes";
import type { Id, Node, Rows, StoredPredicate } from "@tyto/dlp";
import { Dictionary } from "./dictionary.ts";
import type { IrregularLiterals, Snapshot } from "./model.ts";
import { predicateKey } from "./predicate-key.ts";

/** Several snapshots as one, with one id space. A blank node label means the same in all. Closing it closes them. */
export function combine(snapshots: readonly Snapshot[]): Snapshot {
  return snapshots.length === 1 ? snapshots[0] : new Combination(snapshots);
}

/** One snapshot, seen through the ids of the combination. Ids are translated as they are met. */
class Part {
  readonly snapshot: Snapshot;
  readonly predicates: ReadonlyMap<string, StoredPredicate>;
  readonly #dictionary: Dictionary;
  readonly #shared = new Map<Id, Id>();
  readonly #own = new Map<Id, Id>();

  constructor(snapshot: Snapshot, dictionary: Dictionary) {
    this.snapshot = snapshot;
    this.predicates = new Map(snapshot.predicates().map((predicate) => [predicateKey(predicate), predicate]));
    this.#dictionary = dictionary;
  }

  ownId(shared: Id): Id {
    let own = this.#own.get(shared);
    if (own === undefined) {
      own = this.snapshot.idOf(this.#dictionary.node(shared));
      this.#own.set(shared, own);
    }
    return own;
  }

  *share(rows: Rows): Rows {
    for (const batch of rows) {
      const unmet = [...new Set(batch.filter((own) => !this.#shared.has(own)))];
      this.snapshot.nodesOf(unmet).forEach((node, at) => {
        const shared = this.#dictionary.internWritten(node);
        this.#shared.set(unmet[at], shared);
        this.#own.set(shared, unmet[at]);
      });
      yield batch.map((own) => this.#shared.get(own) as Id);
    }
  }

  holds(predicate: StoredPredicate, subject: Id, object: Id): boolean {
    for (const rows of this.snapshot.probe(predicate, 0, Int32Array.of(this.ownId(subject)))) {
      if (rows.some((id, at) => at % 2 === 1 && id === this.ownId(object))) return true;
    }
    return false;
  }
}

class Combination implements Snapshot {
  readonly revision: string;
  readonly #dictionary = new Dictionary();
  readonly #parts: readonly Part[];

  constructor(snapshots: readonly Snapshot[]) {
    this.#parts = snapshots.map((snapshot) => new Part(snapshot, this.#dictionary));
    this.revision = snapshots.map(({ revision }) => revision).join("+");
  }

  predicates(): readonly StoredPredicate[] {
    const all = new Map<string, StoredPredicate>();
    for (const [key, predicate] of this.#parts.flatMap(({ predicates }) => [...predicates])) {
      all.set(key, {
        name: predicate.name,
        arity: predicate.arity,
        count: predicate.count + (all.get(key)?.count ?? 0),
      });
    }
    return [...all.values()];
  }

  scan(predicate: StoredPredicate): Rows {
    return this.#gather(predicate, ({ snapshot }, own) => snapshot.scan(own));
  }

  probe(predicate: StoredPredicate, column: 0 | 1, keys: Int32Array): Rows {
    return this.#gather(predicate, (part, own) =>
      part.snapshot.probe(
        own,
        column,
        keys.map((key) => part.ownId(key)),
      ),
    );
  }

  scanRange(predicate: StoredPredicate, range: DataRange): Rows {
    return this.#gather(predicate, ({ snapshot }, own) => snapshot.scanRange?.(own, range) ?? snapshot.scan(own));
  }

  idOf(node: Node): Id {
    return this.#dictionary.intern(node);
  }

  nodesOf(ids: ArrayLike<Id>): Node[] {
    return Array.from(ids, (id) => this.#dictionary.node(id));
  }

  spellings(name: string, subject: Id, value: Id): Node[] {
    const usual = this.#dictionary.node(value);
    const offers = this.#parts.map((part) => part.snapshot.spellings(name, part.ownId(subject), part.ownId(value)));
    if (offers.every((offer) => offer.length === 1 && offer[0] === usual)) return [usual];
    // A part offers a spelling even if it has no such fact, so those that have one must be told from the rest.
    const writtenUnder = (accept: (predicate: StoredPredicate) => boolean): Node[] =>
      this.#parts.flatMap((part, at) =>
        [...part.predicates.values()].some((own) => own.arity === 2 && accept(own) && part.holds(own, subject, value))
          ? offers[at]
          : [],
      );
    let written = writtenUnder((own) => own.name === name);
    if (written.length === 0) written = writtenUnder(() => true);
    return written.length > 0 ? [...new Set(written)] : [usual];
  }

  irregularLiterals(): IrregularLiterals[] {
    return distinct(this.#parts.flatMap(({ snapshot }) => snapshot.irregularLiterals()));
  }

  notes(): [string, string][] {
    return distinct(this.#parts.flatMap(({ snapshot }) => snapshot.notes()));
  }

  /** A verdict is about all the parts, so its key names the revision of each. */
  recall(key: string): string | undefined {
    const verdicts = this.#parts.map(({ snapshot }) => snapshot.recall(`${this.revision} ${key}`));
    return verdicts.find((verdict) => verdict !== undefined);
  }

  /** It is left with the part that is first to forget, lest verdicts that nobody can recall pile up in a database. */
  remember(key: string, value: string): void {
    const keeper = this.#parts.find(({ snapshot }) => !snapshot.durable) ?? this.#parts.at(0);
    keeper?.snapshot.remember(`${this.revision} ${key}`, value);
  }

  get durable(): boolean {
    return this.#parts.every(({ snapshot }) => snapshot.durable);
  }

  close(): void {
    for (const { snapshot } of this.#parts) snapshot.close();
  }

  *#gather(predicate: StoredPredicate, read: (part: Part, own: StoredPredicate) => Rows): Rows {
    for (const part of this.#parts) {
      const own = part.predicates.get(predicateKey(predicate));
      if (own) yield* part.share(read(part, own));
    }
  }
}

function distinct<T>(items: readonly T[]): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}
