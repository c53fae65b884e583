import { DIFFERENT_IN, type FactSource, type IdRange, type Rows } from "@tyto/dlp";
import { IntList } from "../evaluate/columns.ts";
import type { Evaluator } from "../evaluate/evaluator.ts";
import type { Relation } from "../evaluate/relation.ts";
import type { Program } from "../program/program.ts";
import type { Predicate } from "../program/rule.ts";
import { partsOf, probe, type Stored, scan, scanIds } from "../stored.ts";
import { isIndividual, isSuccessor } from "../universe.ts";
import type { Bounds } from "./bounds.ts";
import { Coverage } from "./coverage.ts";
import type { NarrowedColumn } from "./narrowing.ts";

type Column = 0 | 1;

/** A probe costs as much as scanning this many facts, and each row that it finds as much as this many more. */
const [FACTS_PER_PROBE, ROW_COST] = [4, 1.5];
const SAMPLE = 32;
/** Keys are taken to lie close together if there are enough to tell, and they span no more than this share of the ids. */
const [ENOUGH_KEYS, CLOSE_TOGETHER] = [256, 0.75];

/** Brings stored facts into the relations as they are demanded, by index probes or by scans. */
export class Loader {
  factsRead = 0;
  private readonly complete = new Set<Predicate>();
  private readonly coverage = new Map<Predicate, readonly Coverage[]>();

  constructor(
    private readonly source: FactSource,
    private readonly program: Program,
    private readonly bounds: Bounds,
    private readonly evaluator: Evaluator,
    private readonly checkpoint: (coming?: number) => void,
  ) {}

  /** Loads all facts of a predicate, or at least those that meet a narrowing. */
  loadAll(predicate: Predicate, narrowed?: NarrowedColumn): void {
    const { stored } = predicate;
    if (this.complete.has(predicate)) return;
    if (predicate === this.program.hu) {
      const ids = narrowed?.kind === "ids" && this.source.scanIds ? narrowed.ids : undefined;
      this.insert(predicate, this.individuals(ids));
      if (ids) return;
    } else if (stored) {
      if (narrowed && this.loadNarrowly(predicate, stored, narrowed)) return;
      this.checkpoint(stored.count);
      this.take(predicate, scan(this.source, stored));
    }
    this.complete.add(predicate);
    this.coverage.delete(predicate);
  }

  /** Loads at least the facts whose `column` has a term from the first column of these rows of `demand`. */
  loadMatching(predicate: Predicate, column: number, demand: Relation, from: number, to: number): void {
    const { stored } = predicate;
    const everyone = predicate === this.program.hu;
    if (!everyone && (!stored || this.complete.has(predicate))) return;

    const coverage = this.coverageOf(predicate);
    const wanted = new IntList();
    for (let row = from; row < to; row++) {
      const id = demand.data[row * demand.arity];
      if ((column === 0 ? isIndividual(id) : !isSuccessor(id)) && !coverage[column].has(id)) wanted.push(id);
    }
    const sorted = wanted.view().sort();
    const keys = demand.arity === 1 ? sorted : sorted.filter((id, at) => id !== sorted[at - 1]);
    if (keys.length === 0) return;
    if (everyone || !stored) {
      this.insert(predicate, [keys]);
      return;
    }

    // Keys that lie close together, as those of a slice do, need no more than their own stretch of the index.
    const stretch = { from: keys[0], to: keys[keys.length - 1] + 1 };
    const idLimit = this.source.scanIds && this.source.idLimit;
    const share = idLimit && keys.length >= ENOUGH_KEYS ? (stretch.to - stretch.from) / idLimit : 1;
    const close = share <= CLOSE_TOGETHER;
    const probes = keys.length + (close ? 0 : coverage.reduce((sum, { probes: earlier }) => sum + earlier, 0));
    const cost =
      FACTS_PER_PROBE * probes * partsOf(stored).length + ROW_COST * this.rowsFor(stored, column as Column, keys);
    if (cost <= (close ? share : 1) * stored.count) {
      this.take(predicate, probe(this.source, stored, column as Column, keys));
      coverage[column].addKeys(keys);
    } else if (close) {
      this.loadStretch(predicate, stored, column as Column, stretch);
    } else {
      this.loadAll(predicate);
    }
  }

  isComplete(predicate: Predicate): boolean {
    return this.complete.has(predicate);
  }

  /** How many rows probing would bring, judged by a sample, where there are enough keys for that to matter. */
  private rowsFor(stored: Stored, column: Column, keys: Int32Array): number {
    if (keys.length < ENOUGH_KEYS || stored.arity === 1) return 0;
    const step = Math.floor(keys.length / SAMPLE);
    const sample = new Int32Array(SAMPLE).map((_, index) => keys[index * step]);
    let found = 0;
    for (const rows of this.counted(this.source.probe(stored, column, sample), stored.arity)) found += rows.length / 2;
    return found * step;
  }

  /** @returns whether the source has an index for it */
  private loadNarrowly(predicate: Predicate, stored: Stored, narrowed: NarrowedColumn): boolean {
    if (narrowed.kind === "ids") return this.loadStretch(predicate, stored, narrowed.column as Column, narrowed.ids);
    const rows = narrowed.column === 1 ? this.source.scanRange?.(stored, narrowed.range) : undefined;
    if (rows) this.take(predicate, rows);
    return rows !== undefined;
  }

  private loadStretch(predicate: Predicate, stored: Stored, column: Column, stretch: IdRange): boolean {
    if (!this.source.scanIds) return false;
    const coverage = this.coverageOf(predicate)[column];
    for (const gap of coverage.gapsIn(stretch)) this.take(predicate, scanIds(this.source, stored, column, gap));
    coverage.addStretch(stretch);
    return true;
  }

  private coverageOf(predicate: Predicate): readonly Coverage[] {
    const coverage = this.coverage.get(predicate) ?? Array.from({ length: predicate.arity }, () => new Coverage());
    this.coverage.set(predicate, coverage);
    return coverage;
  }

  /** All of them, or at least those in a range. */
  private *individuals(ids: IdRange | undefined): Rows {
    const { source } = this;
    yield Int32Array.from([this.program.universe.someone, ...this.program.constants]);
    for (const stored of this.source.predicates()) {
      const step = stored.name === DIFFERENT_IN ? 2 : 1;
      const columns = ([0, 1] as const).slice(0, stored.arity / step);
      for (const batches of ids
        ? columns.map((column) => source.scanIds?.(stored, column, ids) ?? [])
        : [source.scan(stored)]) {
        for (const rows of this.counted(batches, stored.arity)) {
          const found = new IntList();
          for (let at = 0; at < rows.length; at += step) if (isIndividual(rows[at])) found.push(rows[at]);
          yield found.view();
        }
      }
    }
  }

  private take(predicate: Predicate, batches: Rows): void {
    const counted = this.counted(batches, predicate.arity);
    const [subjects, objects] = this.coverage.get(predicate) ?? [];
    this.insert(
      predicate,
      !objects || (subjects.isEmpty && objects.isEmpty) ? counted : unseen(counted, subjects, objects),
    );
  }

  private *counted(batches: Rows, arity: number): Rows {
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

/** Leaves out the pairs that have been read before. */
function* unseen(batches: Rows, subjects: Coverage, objects: Coverage): Rows {
  for (const rows of batches) {
    let end = 0;
    for (let at = 0; at < rows.length; at += 2) {
      if (subjects.has(rows[at]) || objects.has(rows[at + 1])) continue;
      rows[end++] = rows[at];
      rows[end++] = rows[at + 1];
    }
    yield rows.subarray(0, end);
  }
}
