import { includesSorted } from "@tyto/dlp";
import { type Inner, isNegative, type Outer, PARENT } from "./atoms.ts";
import type { Clauses } from "./clauses.ts";

/** The outer literals that a model needs. */
export interface Reliance {
  /** The classes that its parent must not be in, in ascending order. With inverse properties they can be thousands. */
  readonly lacking: Int32Array;
  readonly others: readonly Outer[];
}

const NOTHING: Reliance = { lacking: new Int32Array(0), others: [] };

/** Tells whether a model can stand below a parent, at a cost that follows what that parent is, not all that it is not. */
export class Reliances {
  /** For each outer atom that has been looked at: the same class as an inner one, or -1. */
  private readonly classes: Inner[] = [];
  private readonly denied = new Set<Inner>();

  constructor(private readonly clauses: Clauses) {}

  /** The class, if the literal says that the parent is not in one. */
  classDeniedBy(literal: Outer): Inner | undefined {
    const { classes, clauses } = this;
    while (classes.length <= literal >> 1) {
      const { predicate, terms } = clauses.outer.all[classes.length];
      const atom = terms.length === 1 && terms[0] === PARENT ? clauses.inner.ofClass(predicate) : -1;
      classes.push(atom);
      this.denied.add(atom);
    }
    return isNegative(literal) && classes[literal >> 1] >= 0 ? classes[literal >> 1] : undefined;
  }

  of(literals: readonly Outer[]): Reliance {
    if (literals.length === 0) return NOTHING;
    const [lacking, others]: number[][] = [[], []];
    for (const literal of literals) {
      const atom = this.classDeniedBy(literal);
      if (atom === undefined) others.push(literal);
      else lacking.push(atom);
    }
    return { lacking: Int32Array.from(lacking).sort(), others };
  }

  /** @param parent its true atoms */
  testFor(parent: readonly Inner[]): (reliance: Reliance, holds: (literal: Outer) => boolean) => boolean {
    let [known, telling]: [number, readonly Inner[]] = [0, []];
    return ({ lacking, others }, holds) => {
      if (known !== this.denied.size)
        [known, telling] = [this.denied.size, parent.filter((atom) => this.denied.has(atom))];
      return !telling.some((atom) => includesSorted(lacking, atom)) && others.every(holds);
    };
  }
}
