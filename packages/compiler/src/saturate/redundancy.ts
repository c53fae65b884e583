import { Mark, unequal } from "../clause.ts";
import { type Closure, isImplication, type Literals, type Ranked } from "./literals.ts";

/** A trie of closures, by their literals in descending order. */
interface Node {
  readonly key: Ranked;
  readonly sibling: Node | undefined;
  child: Node | undefined;
  closure: Closure | undefined;
}

/**
 * One propagation looks at no more closures than this, so that it costs the same in an ontology of any size. It is
 * choices that multiply, and so they are worth the longer look.
 */
const MOST_VISITS = { choice: 1500, horn: 150 };

const newNode = (key: Ranked, sibling?: Node): Node => ({ key, sibling, child: undefined, closure: undefined });

/**
 * Forward and backward subsumption.
 *
 * Every element satisfies the function-free closures, and its classes are settled before its successors are built. A
 * closure therefore matters only where its function-free literals are all false, and whatever unit propagation draws
 * from that may be used: the closure is redundant if that ends in a clash, or if another closure lies within what is
 * then false. With nothing to propagate, this is plain subsumption.
 */
export class Redundancy {
  private readonly roots = new Map<Ranked, Node>();
  private readonly units: Closure[] = [];
  private epoch = 0;
  /** The latest propagation. Conclusions come in runs with the same function-free part. */
  private assumed: readonly Ranked[] | undefined;
  private assumedAt = 0;
  private clashed = false;
  private visitsLeft = 0;

  constructor(private readonly literals: Literals) {}

  add(closure: Closure): void {
    const [maximal, ...rest] = closure.literals;
    if (!maximal?.functional) {
      if (rest.length === 0) this.units.push(closure);
      for (const literal of closure.literals) literal.watchedBy.push(closure);
      if (maximal)
        rest.reduce((a, b) => (b.watchedBy.length < a.watchedBy.length ? b : a), maximal).filed.push(closure);
      this.forget();
      return;
    }
    let node = this.roots.get(maximal) ?? newNode(maximal);
    this.roots.set(maximal, node);
    for (const literal of rest) {
      let next: Node | undefined = node.child;
      while (next && next.key !== literal) next = next.sibling;
      if (!next) next = node.child = newNode(literal, node.child);
      node = next;
    }
    node.closure = closure;
  }

  /** Must be called when a function-free closure has been killed from outside. */
  forget(): void {
    this.assumed = undefined;
  }

  /** Kills a closure if the others make it redundant. */
  retire(closure: Closure, thorough = true): boolean {
    const propagates = !closure.literals[0]?.functional;
    if (propagates) this.forget();
    closure.dead = true;
    closure.dead = this.covers(closure.literals, thorough);
    if (propagates) this.forget();
    return closure.dead;
  }

  /** @param thorough set to false to try a function-free closure by plain subsumption alone */
  covers(literals: readonly Ranked[], thorough = true): boolean {
    let split = 0;
    while (split < literals.length && literals[split].functional) split++;
    if (split === 0 && this.isSubsumed(literals)) return true;
    if (split === 0 && (!thorough || isImplication(literals))) return false;
    const isChoice = literals.filter(({ positive }) => positive).length > 1;
    if (this.clashes(literals, split, MOST_VISITS[isChoice ? "choice" : "horn"])) return true;

    const now = ++this.epoch;
    const members = literals.slice(0, split);
    for (let index = 0; index < split; index++) {
      const literal = literals[index];
      // A closure subsumes its copy with more marks, but not the other way round.
      if (literal.kind === "equal" && literal.symbol === Mark.smallerSide) {
        members.push(this.literals.of(unequal(literal.left, literal.right)));
      }
    }
    for (const literal of members) literal.memberAt = now;
    for (const literal of members) {
      // `d ∨ ¬d` must stay if `d` is a constraint: it may be all that leads on to the smaller ones in its premises.
      const tautology = literal.kind === "equal" && this.literals.not(literal).memberAt === now;
      if (tautology || this.search(this.roots.get(literal), now)) return true;
    }
    return false;
  }

  /** Kills the active closures that this one, not yet active itself, subsumes. */
  removeSubsumedBy({ literals }: Closure): void {
    if (literals.length === 0) return;
    const now = ++this.epoch;
    let rarest = literals[0];
    for (const literal of literals) {
      literal.memberAt = now;
      if (literal.occursIn.length < rarest.occursIn.length) rarest = literal;
    }
    const candidates = rarest.occursIn;
    let kept = 0;
    for (const other of candidates) {
      if (!other.dead && other.literals.length > literals.length) {
        let shared = 0;
        for (const literal of other.literals) if (literal.memberAt === now) shared++;
        other.dead = shared === literals.length;
      }
      if (!other.dead) candidates[kept++] = other;
    }
    candidates.length = kept;
  }

  private isSubsumed(literals: readonly Ranked[]): boolean {
    const now = ++this.epoch;
    for (const literal of literals) literal.memberAt = now;
    for (const member of literals) {
      if (this.literals.not(member).memberAt === now) return true;
      next: for (const other of member.filed) {
        if (other.dead) continue;
        for (const literal of other.literals) if (literal.memberAt !== now) continue next;
        return true;
      }
    }
    return false;
  }

  private search(node: Node | undefined, now: number): boolean {
    if (!node) return false;
    if (node.closure && !node.closure.dead) return true;
    for (let next = node.child; next; next = next.sibling) {
      if ((next.key.memberAt === now || next.key.falseAt === this.assumedAt) && this.search(next, now)) return true;
    }
    return false;
  }

  /** Takes the literals from `start` on as false, and propagates. */
  private clashes(literals: readonly Ranked[], start: number, visits: number): boolean {
    const { assumed } = this;
    if (assumed?.length === literals.length - start && assumed.every((one, i) => one === literals[start + i])) {
      return this.clashed;
    }
    this.visitsLeft = visits;
    this.assumed = literals.slice(start);
    this.assumedAt = ++this.epoch;
    this.clashed = this.propagate([...this.assumed], this.assumedAt);
    return this.clashed;
  }

  private propagate(falsified: Ranked[], now: number): boolean {
    for (const literal of falsified) literal.falseAt = now;
    for (const literal of falsified) if (this.literals.not(literal).falseAt === now) return true;
    if (this.visit(this.units, falsified, now)) return true;
    for (const literal of falsified) if (this.visit(literal.watchedBy, falsified, now)) return true;
    return false;
  }

  private visit(closures: readonly Closure[], falsified: Ranked[], now: number): boolean {
    if (closures.length > this.visitsLeft) return false;
    this.visitsLeft -= closures.length;
    next: for (const closure of closures) {
      if (closure.dead) continue;
      let open: Ranked | undefined;
      for (const literal of closure.literals) {
        if (literal.falseAt === now) continue;
        if (open) continue next;
        open = literal;
      }
      if (!open) return true;
      const negation = open.negation ?? this.literals.not(open);
      if (negation.falseAt !== now) {
        negation.falseAt = now;
        falsified.push(negation);
      }
    }
    return false;
  }
}
