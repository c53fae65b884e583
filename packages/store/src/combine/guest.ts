import type { DataRange } from "@tyto/datatypes";
import { type FactSource, type Id, type Node, type Rows, Sort, type StoredPredicate, sortOf } from "@tyto/dlp";
import type { Snapshot } from "../model.ts";
import { predicateKey } from "../predicate-key.ts";
import { Relation } from "../relation.ts";

/** What a combination reads of each of its parts. */
export type Part = Pick<Snapshot, "predicates" | "scan" | "probe" | "scanRange" | "spellings">;

/** Translating a predicate of this size whole costs less than translating the keys of its probes may. */
const SMALL_PREDICATE = 2048;

/** A snapshot seen through the ids of another, its host. Ids are translated as they are met. */
export class Guest implements Part {
  readonly #snapshot: Snapshot;
  readonly #host: FactSource;
  readonly #written: Map<Id, Node>;
  readonly #hostIds = new Map<Id, Id>();
  readonly #ownIds = new Map<Id, Id>();
  readonly #relations = new Map<string, Relation>();

  /** `written` is given a spelling for each value met, since the host may have none but a query's. */
  constructor(snapshot: Snapshot, host: FactSource, written: Map<Id, Node>) {
    this.#snapshot = snapshot;
    this.#host = host;
    this.#written = written;
  }

  predicates(): readonly StoredPredicate[] {
    return this.#snapshot.predicates();
  }

  scan(predicate: StoredPredicate): Rows {
    return this.#toHost(this.#snapshot.scan(predicate));
  }

  probe(predicate: StoredPredicate, column: 0 | 1, keys: Int32Array): Rows {
    if (predicate.count > SMALL_PREDICATE)
      return this.#toHost(this.#snapshot.probe(predicate, column, this.#toOwn(keys)));
    const key = predicateKey(predicate);
    const relation = this.#relations.get(key) ?? new Relation(predicate.arity, [...this.scan(predicate)]);
    this.#relations.set(key, relation);
    return relation.probe(column, keys);
  }

  scanRange(predicate: StoredPredicate, range: DataRange): Rows | undefined {
    const rows = this.#snapshot.scanRange?.(predicate, range);
    return rows && this.#toHost(rows);
  }

  spellings(predicate: string, subject: Id, value: Id): Node[] {
    const [ownSubject, ownValue] = this.#toOwn(Int32Array.of(subject, value));
    return this.#snapshot.spellings(predicate, ownSubject, ownValue);
  }

  #toOwn(ids: Int32Array): Int32Array {
    return translate(ids, this.#ownIds, this.#host, (id, node) => this.#ownIds.set(id, this.#snapshot.idOf(node)));
  }

  *#toHost(rows: Rows): Rows {
    for (const batch of rows) {
      yield translate(batch, this.#hostIds, this.#snapshot, (own, node) => {
        const id = this.#host.idOf(node);
        if (sortOf(id) === Sort.literal) this.#written.set(id, node);
        this.#hostIds.set(own, id);
        this.#ownIds.set(id, own);
      });
    }
  }
}

/** Maps `ids` through `known`, after `learn` has added those that it lacks. */
function translate(
  ids: Int32Array,
  known: Map<Id, Id>,
  source: FactSource,
  learn: (id: Id, node: Node) => void,
): Int32Array {
  const unmet = [...new Set(ids.filter((id) => !known.has(id)))];
  if (unmet.length > 0) for (const [at, node] of source.nodesOf(unmet).entries()) learn(unmet[at], node);
  return ids.map((id) => known.get(id) as Id);
}
