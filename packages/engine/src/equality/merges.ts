import type { FactSource, Id, IdRange, MergeTable, Node, Rows } from "@tyto/dlp";
import { IntList } from "../evaluate/columns.ts";
import { IdSet } from "../evaluate/id-set.ts";
import { isIndividual, isLater } from "../universe.ts";
import { Partition } from "./partition.ts";

/** Classes of equal individuals as plain data, or how they differ from those of a table. */
export interface SavedMerges {
  /** Pairs of a member and its leader, with each leader among the members. */
  readonly pairs: Int32Array;
  /** The members whose pairs in the table no longer hold. */
  readonly superseded: readonly Id[];
  /** More individuals that are equal, by name, because their ids do not last. */
  readonly named: readonly (readonly Node[])[];
}

/** Looking an individual up in the table costs as much as reading this many of its pairs. */
const PAIRS_PER_LOOKUP = 32;
const DISSOLVED = -1;

/** The individuals that are certainly one thing. The classes of a table are read when they are first needed. */
export class Merges {
  private readonly partition = new Partition();
  /** The changes to the table: pairs that were joined, or a member and `DISSOLVED`. */
  private readonly changes = new IntList();
  /** The individuals whose classes have been read, unless all have. */
  private known: IdSet | undefined;
  private lookups = 0;

  constructor(readonly table?: MergeTable) {
    if (table?.size) this.known = new IdSet();
  }

  static restore(saved: SavedMerges, source: FactSource, table?: MergeTable): Merges {
    const merges = new Merges(table);
    if (table) for (const member of saved.superseded) merges.dissolve(member);
    merges.absorb(saved, source);
    return merges;
  }

  /** How many classes fewer there are than individuals, if there is no table and none was dissolved. */
  get rank(): number {
    return this.changes.length / 2;
  }

  get isEmpty(): boolean {
    return this.changes.length === 0 && !this.table?.size;
  }

  find(id: Id): Id {
    return this.about(id).find(id);
  }

  members(id: Id): Id[] {
    return this.about(id).members(id);
  }

  isAlone(id: Id): boolean {
    return this.about(id).isAlone(id);
  }

  /** The members outside a range whose leaders are inside it, in order. */
  straysOf(leaders: IdRange): Int32Array {
    this.readAll();
    return this.partition.straysOf(leaders);
  }

  /** The classes of two or more that are not as the table has them. */
  *changedClasses(): Generator<Id[]> {
    const seen = new IdSet();
    for (let at = 0; at < this.changes.length; at += 2) {
      const leader = this.find(this.changes.items[at]);
      if (seen.add(leader) && !this.isAlone(leader)) yield this.members(leader);
    }
  }

  /** @returns whether the two were apart */
  union(one: Id, other: Id): boolean {
    this.about(one);
    if (!this.about(other).union(one, other)) return false;
    this.changes.push(one);
    this.changes.push(other);
    return true;
  }

  absorb({ pairs, named }: SavedMerges, source: FactSource): void {
    for (let at = 0; at < pairs.length; at += 2) this.union(pairs[at], pairs[at + 1]);
    for (const [first, ...rest] of named) for (const other of rest) this.union(source.idOf(first), source.idOf(other));
  }

  dissolve(id: Id): void {
    if (this.isAlone(id)) return;
    for (const member of this.members(id)) {
      this.changes.push(member);
      this.changes.push(DISSOLVED);
    }
    this.partition.dissolve(id);
  }

  copy(): Merges {
    const copy = new Merges(this.table);
    const changes = this.changes.view();
    for (let at = 0; at < changes.length; at += 2) {
      if (changes[at + 1] === DISSOLVED) copy.dissolve(changes[at]);
      else copy.union(changes[at], changes[at + 1]);
    }
    return copy;
  }

  /** Reads the whole table, if that is quicker than so many more look-ups. */
  expect(lookups: number): void {
    if ((this.lookups + lookups) * PAIRS_PER_LOOKUP > (this.table?.size ?? 0)) this.readAll();
  }

  /** Reads the classes of many individuals at once, which is quicker than one by one. */
  prefetch(ids: Int32Array): void {
    const { known, table } = this;
    if (!known || !table) return;
    const unknown = ids.filter((id) => isIndividual(id) && !known.has(id));
    this.lookups += unknown.length;
    this.expect(0);
    if (this.known && unknown.length > 0) {
      const found = [...table.classesOf(unknown)];
      this.read(found);
      for (const some of [unknown, ...found]) for (const id of some) known.add(id);
    }
  }

  /**
   * @param lasting ids from here on are saved by name
   * @param whole whether the classes of the table are saved too
   */
  save(source: FactSource, lasting: Id, whole: boolean): SavedMerges {
    const pairs = new IntList();
    const superseded = new Set<Id>();
    const named: Node[][] = [];
    for (const members of whole ? this.allClasses() : this.changedClasses()) {
      const stored = members.filter((id) => id < lasting).sort((a, b) => (isLater(a, b) ? 1 : -1));
      for (const member of stored.length > 1 ? stored : []) {
        pairs.push(member);
        pairs.push(stored[0]);
      }
      if (!whole) for (const member of stored) superseded.add(member);
      if (stored.length === members.length) continue;
      named.push(source.nodesOf([...stored.slice(0, 1), ...members.filter((id) => id >= lasting)]));
    }
    if (!whole) for (const id of this.changes.view()) if (id !== DISSOLVED && id < lasting) superseded.add(id);
    return { pairs: pairs.view().slice(), superseded: [...superseded], named };
  }

  private *allClasses(): Generator<Id[]> {
    this.readAll();
    for (const leader of this.partition.leadersIn({ from: 0, to: 2 ** 31 })) yield this.members(leader);
  }

  private about(id: Id): Partition {
    if (this.known && isIndividual(id) && !this.known.has(id)) this.prefetch(Int32Array.of(id));
    return this.partition;
  }

  private readAll(): void {
    if (this.known && this.table) this.read(this.table.all());
    this.known = undefined;
  }

  /** A class that was read before may have changed since. */
  private read(batches: Rows): void {
    for (const rows of batches) {
      for (let at = 0; at < rows.length; at += 2) {
        if (!this.known?.has(rows[at])) this.partition.union(rows[at], rows[at + 1]);
      }
    }
  }
}
