import { HU, type Implicit, isEdge, type PredicateAtom, type Rule, type RuleIndex } from "@tyto/dlp";
import { type Checkpoint, sparing } from "../checkpoint.ts";
import { MultiMap } from "../multimap.ts";
import type { Edges } from "./edges.ts";
import { classesOf, type Direction, isNamedIn, keyOf, nameOf, towards } from "./shapes.ts";

/** The successors that certainly have a property, and those that may. Each implicit existential has a bit. */
export interface Bounds {
  certain: bigint;
  possible: bigint;
}

/** The bit for all other unnamed elements. Nothing is certain of them, and they may be in any class of the ontology. */
const OTHERS = 1n;

/** One way into a class. */
interface Derivation {
  readonly head: Bounds;
  /** What the rule's edges, and its shape, allow. */
  readonly within: Bounds;
  readonly premises: readonly string[];
  /** How many of the premises are being worked out. The others are only if it turns out to matter. */
  followed: number;
}

const NOTHING: Readonly<Bounds> = { certain: 0n, possible: 0n };

/**
 * The classes of the successors of some implicit existentials, found backwards from the classes that are asked about.
 *
 * A compiled program is right for any data, and so for a successor that is given a name. All that lies below it is then
 * summed up in the rules over one element. Whatever hangs on its parent, on a choice or on a constant is only possible.
 */
export class Members {
  private readonly everyone: Bounds;
  private readonly classes = new Map<string, Bounds>();
  private readonly byFiller = new MultiMap<string | undefined, number>();
  private readonly reached = new Map<string, Bounds>();
  private readonly users = new MultiMap<Bounds, Derivation>();
  private readonly unexplored: string[] = [];
  private readonly pending = new Set<Derivation>();
  private readonly unfinished = new Set<Derivation>();
  private readonly tick: Checkpoint;

  /** @param isNew whether a class is one of an extension's own */
  constructor(
    private readonly existentials: readonly Implicit[],
    private readonly index: RuleIndex,
    private readonly edges: Edges,
    private readonly isNew: (name: string) => boolean,
    checkpoint: Checkpoint,
  ) {
    const all = bitOf(existentials.length) - bitOf(0);
    this.everyone = { certain: all, possible: all | OTHERS };
    this.classes.set(HU, this.everyone);
    this.tick = sparing(checkpoint);
    for (const [at, { filler }] of existentials.entries()) this.byFiller.add(filler, at);
  }

  /** Those that are in all the classes, and have an edge that arrives in the direction. The bounds grow with `settle`. */
  having(classes: readonly string[], direction?: Direction): Bounds {
    const head = { ...NOTHING };
    this.derive(head, direction ? this.arriving(direction) : this.everyone, classes);
    return head;
  }

  list(set: bigint): Implicit[] {
    const digits = set.toString(2);
    return this.existentials.filter((_, at) => digits[digits.length - 2 - at] === "1");
  }

  /** Takes a rule that the index does not have. */
  add(rule: Rule): void {
    for (const part of rule.head as PredicateAtom[]) this.take(rule, part, this.bounds(part.predicate));
  }

  settle(): void {
    for (let name = this.unexplored.pop(); name !== undefined; name = this.unexplored.pop()) this.explore(name);
    for (const derivation of this.pending) this.apply(derivation);
  }

  /** Takes up the next premise of each rule that may yet add something. @returns false once the bounds are final */
  deepen(): boolean {
    const promising = [...this.unfinished].filter((derivation) => this.mayAdd(derivation));
    for (const derivation of promising) this.follow(derivation);
    return promising.length > 0;
  }

  private bounds(name: string): Bounds {
    let bounds = this.classes.get(name);
    if (!bounds) {
      const certain = this.byFiller.all(name).reduce((set, at) => set | bitOf(at), 0n);
      bounds = { certain, possible: this.isNew(name) ? certain : certain | OTHERS };
      this.classes.set(name, bounds);
      this.unexplored.push(name);
    }
    return bounds;
  }

  private explore(name: string): void {
    for (const rule of this.index.deriving(name)) {
      this.tick();
      for (const part of rule.head) {
        if (part.kind === "predicate" && part.predicate === name && part.terms.length === 1)
          this.take(rule, part, this.bounds(name));
      }
    }
  }

  private take({ head, body }: Rule, { terms }: PredicateAtom, bounds: Bounds): void {
    const subject = nameOf(terms[0]);
    if (subject === undefined || isNamedIn(body, subject)) {
      this.derive(bounds, { certain: 0n, possible: OTHERS }, []);
      return;
    }
    const premises = classesOf(body, subject);
    const edges = body.filter((part) => isEdge(part) && part.terms.some((term) => nameOf(term) === subject));
    const arriving = edges.map((edge) => this.arriving(towards(edge as PredicateAtom, subject)));
    const within = arriving.length > 0 ? arriving.reduce(intersection) : this.everyone;
    const isPlain =
      head.length === 1 &&
      premises.length + Math.min(edges.length, 1) === body.length &&
      edges.every((edge) => (edge as PredicateAtom).terms.every(nameOf));
    this.derive(bounds, isPlain ? within : { ...within, certain: 0n }, premises);
  }

  private arriving(direction: Direction): Bounds {
    const key = keyOf(direction);
    let bounds = this.reached.get(key);
    if (!bounds) {
      const { roles, isKept, isLoose } = this.edges.arrivals(direction);
      const on = (some: readonly Direction[]): bigint => {
        const keys = new Set(some.map(keyOf));
        const digits = this.existentials.map((existential) => Number(keys.has(keyOf(existential))));
        return BigInt(`0b${digits.reverse().join("")}0`);
      };
      const possible = isLoose ? this.everyone.possible : on(roles) | (isKept ? OTHERS : 0n);
      bounds = { certain: on(roles.filter(({ isCertain }) => isCertain)), possible };
      this.reached.set(key, bounds);
    }
    return bounds;
  }

  /** A helper stands for a restriction, and has far fewer members than the class beside it tends to. */
  private derive(head: Bounds, within: Bounds, classes: readonly string[]): void {
    const premises =
      classes.length > 1 ? classes.toSorted((a, b) => Number(b[0] === "_") - Number(a[0] === "_")) : classes;
    if (within.possible !== 0n) this.follow({ head, within, premises, followed: 0 });
  }

  private follow(derivation: Derivation): void {
    const { premises } = derivation;
    if (premises.length > 0) this.users.add(this.bounds(premises[derivation.followed++]), derivation);
    if (derivation.followed < premises.length) this.unfinished.add(derivation);
    else {
      this.unfinished.delete(derivation);
      this.pending.add(derivation);
    }
  }

  private mayAdd(derivation: Derivation): boolean {
    this.tick();
    const { head } = derivation;
    const settled = head.certain | (head.possible & OTHERS);
    return (this.meeting(derivation).possible | settled) !== settled;
  }

  private meeting({ within, premises, followed }: Derivation): Bounds {
    let met = within;
    for (let at = 0; at < followed; at++)
      met = met === this.everyone ? this.bounds(premises[at]) : intersection(met, this.bounds(premises[at]));
    return met;
  }

  private apply(derivation: Derivation): void {
    this.tick();
    this.pending.delete(derivation);
    const { head } = derivation;
    const met = this.meeting(derivation);
    if (met.possible === 0n) return;
    const [certain, possible] = [head.certain | met.certain, head.possible | met.possible];
    if (certain === head.certain && possible === head.possible) return;
    Object.assign(head, { certain, possible });
    for (const user of this.users.all(head)) if (user.followed === user.premises.length) this.pending.add(user);
  }
}

const bitOf = (existential: number): bigint => 2n << BigInt(existential);

const intersection = (one: Bounds, other: Bounds): Bounds => ({
  certain: one.certain & other.certain,
  possible: one.possible & other.possible,
});
