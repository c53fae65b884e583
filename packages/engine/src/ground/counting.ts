import type { Id } from "@tyto/dlp";
import { BOTH, FIRST, NO_ROW, type Relation } from "../evaluate/relation.ts";
import { type AtMost, type Predicate, X } from "../program/rule.ts";
import { FALSE, type Lit, not } from "../solve/solver.ts";
import type { Theory } from "../solve/theory.ts";
import type { AtomTable } from "./atoms.ts";
import type { Equalities } from "./equalities.ts";

/** An instance is grounded outright if that takes no more clauses than this. */
const EAGER_CLAUSES = 10;
const REVERSED = [1, 0];

interface LazyInstance {
  readonly anchor: Lit;
  /** Each possible neighbour, with the literal that says that it is one. */
  readonly neighbours: Map<Id, Lit>;
}

function* subsets<T>(items: readonly T[], size: number, from = 0): Generator<T[]> {
  if (size === 0) yield [];
  else {
    for (let at = from; at + size <= items.length; at++) {
      for (const rest of subsets(items, size - 1, at + 1)) yield [items[at], ...rest];
    }
  }
}

function binomialExceeds(n: number, k: number, bound: number): boolean {
  let count = 1;
  for (let i = 0; i < Math.min(k, n - k) && count <= bound; i++) count = (count * (n - i)) / (i + 1);
  return count > bound;
}

/**
 * Grounds one at-most rule. Its instances are the subsets of an individual's neighbours, which are too many to list. So
 * where there are more than a few, each model is inspected instead: if it leaves too many neighbours unmerged, the
 * earliest `limit` of them are taken with each of the others in turn.
 */
export class Counting {
  /** The neighbours of each individual whose instances are not listed. */
  private readonly lazy = new Map<Id, LazyInstance>();

  /** @param edges rows of an individual that the rule can apply to, and a possible neighbour */
  constructor(
    private readonly rule: AtMost,
    readonly edges: Relation,
    private readonly theory: Theory,
    private readonly equalities: Equalities,
    private readonly table: (predicate: Predicate) => AtomTable,
  ) {}

  onEdges(from: number, to: number): void {
    const { edges, equalities } = this;
    const { limit } = this.rule;
    const index = edges.index(FIRST).update();
    const key = new Int32Array(1);
    for (let latest = from; latest < to; latest++) {
      key[0] = edges.data[2 * latest];
      if (index.first(key, FIRST) !== latest || (limit > 0 && index.previous[latest] === NO_ROW)) continue;
      const neighbours: Id[] = [];
      let fresh = 0;
      for (let row = latest; row !== NO_ROW; row = index.previous[row]) {
        if (equalities.isCertainlyRewritten(edges.data[2 * row + 1])) continue;
        neighbours.push(edges.data[2 * row + 1]);
        if (row >= from) fresh++;
      }
      if (neighbours.length <= limit) continue;

      const owner = key[0];
      if (this.lazy.has(owner) || binomialExceeds(neighbours.length, limit + 1, EAGER_CLAUSES)) {
        this.watch(owner, neighbours);
        continue;
      }
      // The fresh neighbours come first, and the subsets without one have been grounded before.
      for (let at = 0; at < fresh; at++) {
        for (const rest of subsets(neighbours, limit, at + 1)) this.ground(owner, [neighbours[at], ...rest]);
      }
    }
  }

  private unguarded(owner: Id): Lit {
    const { guard } = this.rule;
    return guard ? this.table(guard.predicate).literal(Int32Array.of(owner), FIRST, "false") : FALSE;
  }

  private unlinked(owner: Id, neighbour: Id): Lit {
    const { predicate, args } = this.rule.edge;
    return this.table(predicate).literal(Int32Array.of(owner, neighbour), args[0] === X ? BOTH : REVERSED, "false");
  }

  private ground(owner: Id, neighbours: readonly Id[]): void {
    const clause = [this.unguarded(owner)];
    for (const [at, neighbour] of neighbours.entries()) {
      clause.push(this.unlinked(owner, neighbour));
      for (let other = 0; other < at; other++) clause.push(this.equalities.literal(neighbour, neighbours[other]));
    }
    this.theory.addClause(clause, () => [owner, ...neighbours]);
  }

  private watch(owner: Id, neighbours: readonly Id[]): void {
    const { theory } = this;
    const instance: LazyInstance = this.lazy.get(owner) ?? {
      anchor: theory.addAnchor(owner, () => this.inspect(owner, instance.neighbours)),
      neighbours: new Map<Id, Lit>(),
    };
    this.lazy.set(owner, instance);
    theory.tie(instance.anchor, this.unguarded(owner));
    for (const neighbour of neighbours) {
      if (instance.neighbours.has(neighbour)) continue;
      const unlinked = this.unlinked(owner, neighbour);
      instance.neighbours.set(neighbour, not(unlinked));
      theory.tie(instance.anchor, unlinked);
      theory.tie(instance.anchor, this.equalities.anchorOf(neighbour));
    }
  }

  private inspect(owner: Id, neighbours: ReadonlyMap<Id, Lit>): (() => void) | undefined {
    const { equalities } = this;
    const { solver } = this.theory;
    const { limit } = this.rule;
    if (solver.isTrue(this.unguarded(owner))) return undefined;
    const left: Id[] = [];
    for (const [id, linked] of neighbours) {
      if (solver.isTrue(linked) && !equalities.isRewritten(id) && !equalities.isCertainlyRewritten(id)) left.push(id);
    }
    if (left.length <= limit) return undefined;
    left.sort((a, b) => (equalities.isLater(a, b) ? 1 : -1));
    return () => {
      for (const extra of left.slice(limit)) this.ground(owner, [...left.slice(0, limit), extra]);
    };
  }
}
