import type { Node } from "@tyto/dlp";
import { Dictionary } from "../dictionary.ts";
import { Log } from "../ledger.ts";
import { Irregularities } from "../literals.ts";
import type { Snapshot, WriteMode } from "../model.ts";
import { predicateKey } from "../predicate-key.ts";
import { Relation } from "../relation.ts";
import { newRevision } from "../revision.ts";
import { columnOf } from "../rows.ts";
import { type BatchTerms, nodeAt } from "../writing/batch.ts";
import type { Change, Resolution, Storage, Transaction } from "../writing/transaction.ts";
import { type Contents, type Extension, factKey } from "./contents.ts";
import { carried } from "./ledger.ts";
import { MemorySnapshot } from "./snapshot.ts";

/** Facts that need not outlast the process, in sorted arrays: filling SQLite would cost more than the query. */
export class MemoryStorage implements Storage {
  readonly place: unknown = this;
  readonly #dictionary = new Dictionary();
  #contents: Contents = {
    revision: newRevision(),
    terms: 0,
    extensions: new Map(),
    notes: new Set(),
    verdicts: new Map(),
    standings: new Map(),
  };

  snapshot(): Snapshot {
    return new MemorySnapshot(this.#contents, this.#dictionary);
  }

  begin(): Transaction {
    const dictionary = this.#dictionary;
    const before = this.#contents;
    let sealed = before;
    const extensions = new Map(before.extensions);
    const notes = new Set(before.notes);
    let log: Log | undefined;
    let [changed, ended] = [false, false];
    /** Makes the changes so far a revision. */
    const seal = (): Contents => {
      const renewed = changed && { revision: newRevision(), verdicts: new Map(), standings: carried(sealed, log) };
      sealed = {
        ...(renewed || sealed),
        terms: dictionary.end,
        extensions: new Map(extensions),
        notes: new Set(notes),
      };
      [log, changed] = [undefined, false];
      return sealed;
    };
    return {
      resolve: (terms, mode) => resolve(dictionary, terms, mode),
      apply: (change, mode) => {
        const key = predicateKey(change);
        const old = extensions.get(key) ?? emptyExtension(change);
        log ??= new Log(sealed.standings.size > 0);
        log.note(change, mode, (rows) => old.relation.among(rows, true));
        const next = (mode === "add" ? added : removed)(old, change, dictionary);
        if (next.relation.count > 0) extensions.set(key, next);
        else extensions.delete(key);
        changed ||= next.relation.count !== old.relation.count;
        return Math.abs(next.relation.count - old.relation.count);
      },
      note: (key, value, mode) => {
        const size = notes.size;
        notes[mode === "add" ? "add" : "delete"](JSON.stringify([key, value]));
        changed ||= notes.size !== size;
      },
      preview: () => new MemorySnapshot(seal(), dictionary),
      commit: () => {
        if (ended) throw new Error("the transaction has ended");
        this.#contents = seal();
        ended = true;
      },
      abort: () => {
        if (!ended) dictionary.truncate(before.terms);
        ended = true;
      },
      explain: (error) => error,
    };
  }
}

function emptyExtension({ name, arity }: Change): Extension {
  return { name, relation: new Relation(arity), spellings: new Map(), irregularities: [] };
}

function resolve(dictionary: Dictionary, terms: BatchTerms, mode: WriteMode): Resolution {
  const ids = new Int32Array(terms.hashes.length);
  const usualSpellings = new Map<number, Node>();
  for (let term = 0; term < ids.length; term++) {
    const node = nodeAt(terms, term);
    const key = terms.keys.get(term) ?? node;
    const id = mode === "add" ? dictionary.intern(node, key) : (dictionary.find(key) ?? -1);
    ids[term] = id;
    if (id >= 0 && node[0] === '"' && dictionary.node(id) !== node) usualSpellings.set(term, dictionary.node(id));
  }
  return { ids, usualSpellings };
}

function added(old: Extension, { rows, variants, ...change }: Change, dictionary: Dictionary): Extension {
  const spellings = new Map(old.spellings);
  const list = (key: string, known: readonly Node[], spelling: Node): void => {
    if (!known.includes(spelling)) spellings.set(key, [...known, spelling]);
  };
  for (let at = 0; spellings.size > 0 && at < rows.length; at += 2) {
    const key = factKey(rows[at], rows[at + 1]);
    const known = spellings.get(key);
    if (known) list(key, known, dictionary.node(rows[at + 1]));
  }
  let relation = old.relation.with(rows);
  for (const { subject, object, spelling, usual } of variants) {
    const key = factKey(subject, object);
    list(key, spellings.get(key) ?? (relation.has(subject, object) ? [usual] : []), spelling);
  }
  if (variants.length > 0) {
    relation = relation.with(Int32Array.from(variants.flatMap(({ subject, object }) => [subject, object])));
  }
  const irregularities = new Irregularities();
  for (const irregularity of [...old.irregularities, ...change.irregularities]) irregularities.add(irregularity);
  return { name: old.name, relation, spellings, irregularities: irregularities.list() };
}

function removed(old: Extension, { rows, ...change }: Change, dictionary: Dictionary): Extension {
  const relation = old.relation.without(rows);
  const spellings = new Map(old.spellings);
  for (let at = 0; spellings.size > 0 && at < rows.length; at += 2) spellings.delete(factKey(rows[at], rows[at + 1]));
  if (change.irregularities.length === 0) return { ...old, relation, spellings };
  const irregularities = new Irregularities();
  for (const pairs of relation.scan())
    irregularities.inspect(Array.from(columnOf(pairs, 1), (id) => dictionary.node(id)));
  return { name: old.name, relation, spellings, irregularities: irregularities.list() };
}
