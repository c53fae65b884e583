import { type Checkpoint, sparing } from "../checkpoint.ts";
import { type Clause, flip, hasNeighbour, inverse, notLinked, type Predicate, type Role, X, Y } from "../clause.ts";
import { MultiMap } from "../multimap.ts";
import type { AtMost, NormalForm } from "../normalise/normal-form.ts";
import type { Family } from "./family.ts";
import { EVERY_FAMILY, type Families, FamilySets, Unions } from "./family-sets.ts";

/** Each round takes classes one edge further. After this many, every element is taken to be next to every other. */
const PRECISE_ROUNDS = 12;

export interface ReachOptions {
  /** The classes that stand for nominals, and that an axiom can put an element in. */
  readonly nominals: readonly Predicate[];
  /** Lets every element be in every class, which leaves only the roles to work out. */
  readonly unlimited: boolean;
  readonly checkpoint?: Checkpoint;
}

/**
 * What an unnamed element can be at most, by the family of function symbols that made it. It is the least fixpoint of
 * the clauses with every disjunct taken and every merge made, next to individuals that are in every class. Cutting the
 * unnamed part of a model down to it leaves a model, so nothing outside it needs to be reasoned about.
 */
export class Reach {
  readonly sets: FamilySets;
  /** For each class, the families whose elements can be in it. */
  readonly classes = new Map<Predicate, Families>();
  /** For each role, the families whose elements can be reached by it from their parent. */
  readonly roles = new Map<Role, Families>();
  /** The families whose successor can turn out to be a nominal. */
  named: Families = 0n;
  /** Of those, the ones whose parent such a nominal can count. That makes the parent a nominal too. */
  crowding: Families = 0n;
  private readonly elements: Families;
  private readonly tick: Checkpoint;
  /** The classes that have grown since the clauses over one element saw them. */
  private readonly unseen = new Set<Predicate>();
  private parentsByBit = new Unions([]);
  private readonly knownParents = new Map<Families, Families>();
  private grown = true;

  constructor(
    private readonly form: NormalForm,
    private readonly families: readonly Family[],
    private readonly options: ReachOptions,
  ) {
    this.sets = new FamilySets(families, form);
    this.tick = sparing(options.checkpoint);
    this.elements = this.union(families.flatMap(({ data }, index) => (data ? [] : [index])));
    for (const [index, family] of families.entries()) this.sow(family, this.sets.with(index));

    const clauses = form.clauses.concat(form.pairwise.map(({ rest, left }) => [...rest, notLinked(left, Y)]));
    const matters = (clause: Clause): boolean =>
      !options.unlimited || clause.some(({ kind, positive }) => kind === "role" && positive);
    const crossing = clauses
      .filter((one) => hasNeighbour(one) && matters(one))
      .flatMap((clause) => [clause, flip(clause)]);
    const local = new MultiMap<Predicate, Clause>();
    for (const clause of options.unlimited ? [] : clauses) {
      if (hasNeighbour(clause) || !clause.some(({ positive }) => positive)) continue;
      for (const { positive, symbol } of clause) if (!positive) local.add(symbol, clause);
      if (clause.every(({ positive }) => positive)) this.conclude(clause, X, this.elements);
    }
    for (let round = 0; this.grown; round++) {
      this.spread(local);
      this.grown = false;
      this.findParents(round < PRECISE_ROUNDS);
      for (const clause of crossing) this.applyCrossing(clause);
      this.merge();
      this.findNominals();
    }
  }

  inClass(predicate: Predicate): Families {
    return this.options.unlimited ? this.elements : (this.classes.get(predicate) ?? 0n);
  }

  byRole(role: Role): Families {
    return this.roles.get(role) ?? 0n;
  }

  union(families: readonly number[]): Families {
    return families.reduce((set, index) => set | this.sets.with(index), 0n);
  }

  /** The families whose elements can have a successor from one of these. */
  parents(children: Families): Families {
    let parents = this.knownParents.get(children);
    if (parents === undefined) {
      parents = this.parentsByBit.of(children);
      this.knownParents.set(children, parents);
    }
    return parents;
  }

  /** The families whose elements the restriction can count. */
  countedBy(restriction: AtMost): number[] {
    const linked = this.sets.list(this.byRole(restriction.role));
    return linked.filter((index) => !this.families[index].outnumbers.includes(restriction));
  }

  private add<K>(sets: Map<K, Families>, key: K, more: Families): boolean {
    const before = sets.get(key);
    const after = before === undefined ? more : before | more;
    if (after === (before ?? 0n)) return false;
    sets.set(key, after);
    this.grown = true;
    return true;
  }

  private addClass(predicate: Predicate, more: Families): void {
    if (this.add(this.classes, predicate, more)) this.unseen.add(predicate);
  }

  /** Gives these families the roles and fillers of another. */
  private sow({ existentials, data }: Family, onto: Families): void {
    for (const { role, filler } of existentials) {
      this.add(this.roles, role, onto);
      if (!data && filler !== undefined) this.addClass(filler, onto);
    }
  }

  /** @param anything the families that meet every condition on classes */
  private matching(clause: Clause, term: number, within: Families, anything: Families = 0n): Families {
    this.tick();
    let set = within;
    for (const { kind, positive, symbol, left } of clause) {
      if (positive || left !== term || set === 0n) continue;
      set &= kind === "role" ? this.byRole(symbol) : this.inClass(symbol) | anything;
    }
    return set;
  }

  private conclude(clause: Clause, term: number, set: Families): void {
    for (const { kind, positive, symbol, left } of set === 0n ? [] : clause) {
      if (!positive || left !== term) continue;
      if (kind === "role") this.add(this.roles, symbol, set);
      else if (kind === "class") this.addClass(symbol, set);
    }
  }

  private spread(local: MultiMap<Predicate, Clause>): void {
    for (const predicate of this.unseen) {
      this.unseen.delete(predicate);
      for (const clause of local.all(predicate)) this.conclude(clause, X, this.matching(clause, X, this.elements));
    }
  }

  private findParents(isPrecise: boolean): void {
    const holders = (index: number): Families =>
      this.families[index].existentials.reduce((set, { trigger }) => set | this.inClass(trigger), 0n);
    this.knownParents.clear();
    const byBit = this.sets.members.map((members) => {
      const parents = members.reduce((set, index) => set | holders(index), 0n);
      return isPrecise || parents === 0n || this.families.length < 100 ? parents : this.elements;
    });
    this.parentsByBit = new Unions(byBit);
  }

  /** With `y` as the successor. Its parent may be named, and then meets every condition on `x`. */
  private applyCrossing(clause: Clause): void {
    const children = this.matching(clause, Y, EVERY_FAMILY, this.named);
    if (children === 0n) return;
    this.conclude(clause, Y, children);
    if (clause.some(({ positive, left }) => positive && left === X)) {
      this.conclude(clause, X, this.matching(clause, X, this.parents(children)));
    }
  }

  /** Successors may be merged with each other, or with their grandparent. */
  private merge(): void {
    const done = new Set<Role>();
    for (const restriction of this.form.atMost) {
      const { role } = restriction;
      const countingParent = this.countingParent(restriction);
      const counted = done.has(role) && countingParent === 0n ? [] : this.countedBy(restriction);
      const siblings = this.union(counted);
      if (siblings === this.byRole(role)) done.add(role);
      for (const index of counted) {
        this.tick();
        const family = this.families[index];
        this.sow(family, siblings);
        for (const { trigger, role: own, filler } of family.existentials) {
          const middle = countingParent & this.inClass(trigger);
          if (middle === 0n) continue;
          this.add(this.roles, inverse(own), middle);
          if (filler !== undefined) this.addClass(filler, this.parents(middle));
        }
      }
    }
  }

  private countingParent({ guard, role }: AtMost, anything: Families = 0n): Families {
    return this.byRole(inverse(role)) & (guard === undefined ? EVERY_FAMILY : this.inClass(guard) | anything);
  }

  private findNominals(): void {
    const direct = this.options.nominals.reduce((set, predicate) => set | this.inClass(predicate), this.named);
    if (direct === 0n) return;
    this.crowding = this.form.atMost.reduce((set, one) => set | (direct & this.countingParent(one, direct)), 0n);
    const named = direct | this.parents(this.crowding);
    this.grown ||= named !== this.named;
    this.named = named;
  }
}
