import { DIFFERENT_IN, type FactSource, type Rows, type StoredPredicate } from "@tyto/dlp";
import { IntList } from "../evaluate/columns.ts";
import type { Evaluator } from "../evaluate/evaluator.ts";
import { Relation } from "../evaluate/relation.ts";
import type { Program } from "../program/program.ts";
import type { Predicate } from "../program/rule.ts";
import { isIndividual, isSuccessor } from "../universe.ts";
import type { Bounds } from "./bounds.ts";
import type { NarrowedColumn } from "./narrowing.ts";

/** Once there has been a key for every so many facts, reading them all is cheaper than more index probes. */
const FACTS_PER_PROBE = 2;

/** Brings stored facts into the relations, as they are demanded. */
export class Loader {
  factsRead = 0;
  private readonly scanned = new Set<Predicate>();
  private readonly probed = new Map<Predicate, Relation[]>();

  constructor(
    private readonly source: FactSource,
    private readonly program: Program,
    private readonly bounds: Bounds,
    private readonly evaluator: Evaluator,
    private readonly checkpoint: () => void,
  ) {}

  /** Loads all facts of a predicate, or at least those that meet a narrowing. */
  loadAll(predicate: Predicate, narrowed?: NarrowedColumn): void {
    const { stored } = predicate;
    if (this.scanned.has(predicate)) return;
    const some = stored && narrowed && predicate !== this.program.hu ? this.narrowly(stored, narrowed) : undefined;
    if (!some) this.scanned.add(predicate);
    if (predicate === this.program.hu) this.insert(predicate, this.individuals());
    else if (stored)
      this.insert(predicate, this.unseen(this.counted(some ?? this.source.scan(stored), stored), predicate, [0, 1]));
  }

  /** Loads at least the facts whose `column` has a value from the first column of these rows of `demand`. */
  loadMatching(predicate: Predicate, column: number, demand: Relation, from: number, to: number): void {
    const { stored } = predicate;
    const everyone = predicate === this.program.hu;
    if (!everyone && (!stored || this.scanned.has(predicate))) return;

    const probed = this.probed.get(predicate) ?? [new Relation(1), new Relation(1)];
    this.probed.set(predicate, probed);
    const keys = probed[column];
    const before = keys.size;
    for (let row = from; row < to; row++) {
      const id = demand.data[row * demand.arity];
      if (column === 0 ? isIndividual(id) : !isSuccessor(id)) keys.add(demand.data, keys.columns, row * demand.arity);
    }
    if (keys.size === before) return;

    const fresh = keys.data.slice(before, keys.size);
    if (everyone || !stored) {
      this.insert(predicate, [fresh]);
    } else if (FACTS_PER_PROBE * (probed[0].size + probed[1].size) > stored.count) {
      probed[column] = new Relation(1);
      probed[column].addAll(keys.data.subarray(0, before));
      this.loadAll(predicate);
    } else {
      const rows = this.counted(this.source.probe(stored, column as 0 | 1, fresh.sort()), stored);
      this.insert(predicate, this.unseen(rows, predicate, [1 - column]));
    }
  }

  /** Leaves out the pairs that earlier probes on these columns have brought in. */
  private *unseen(batches: Rows, predicate: Predicate, columns: readonly number[]): Rows {
    const probed = (predicate.arity === 2 && this.probed.get(predicate)) || [];
    const tests = columns
      .filter((column) => probed[column]?.size)
      .map((column) => ({ keys: probed[column], slots: [column] }));
    const pair = new Int32Array(2);
    for (const rows of batches) {
      let end = tests.length > 0 ? 0 : rows.length;
      for (let at = end; at < rows.length; at += 2) {
        pair[0] = rows[end] = rows[at];
        pair[1] = rows[end + 1] = rows[at + 1];
        if (!tests.some(({ keys, slots }) => keys.has(pair, slots))) end += 2;
      }
      yield rows.subarray(0, end);
    }
  }

  private narrowly(stored: StoredPredicate, narrowed: NarrowedColumn): Rows | undefined {
    if (narrowed.kind === "ids")
      return narrowed.column === 0 ? this.source.scanSubjects?.(stored, narrowed.ids) : undefined;
    return narrowed.column === 1 ? this.source.scanRange?.(stored, narrowed.range) : undefined;
  }

  private *individuals(): Rows {
    yield Int32Array.from([this.program.universe.someone, ...this.program.constants]);
    for (const stored of this.source.predicates()) {
      const step = stored.name === DIFFERENT_IN ? 2 : 1;
      for (const rows of this.counted(this.source.scan(stored), stored)) {
        const found = new IntList();
        for (let at = 0; at < rows.length; at += step) if (isIndividual(rows[at])) found.push(rows[at]);
        yield found.view();
      }
    }
  }

  private *counted(batches: Rows, { arity }: StoredPredicate): Rows {
    for (const rows of batches) {
      this.factsRead += rows.length / arity;
      this.checkpoint();
      yield rows;
    }
  }

  private insert(predicate: Predicate, batches: Rows): void {
    const relation = this.bounds.lower(predicate);
    const before = relation.size;
    for (const rows of batches) relation.addAll(rows);
    if (relation.size > before) this.evaluator.changed(relation);
  }
}
