import type { Pattern } from "../evaluate/join.ts";
import { Relation } from "../evaluate/relation.ts";
import type { Atom, Filter, Predicate } from "../program/rule.ts";

/**
 * The two bounds on what is entailed. The lower one follows without any choice. The upper one follows with every
 * disjunct taken, and contains a model. On most data they are nearly the same, so only what the upper one has beyond
 * the lower is kept: the facts that were undecided when they were derived.
 */
export class Bounds {
  private readonly certainFacts = new Map<Predicate, Relation>();
  private readonly undecidedFacts = new Map<Predicate, Relation>();

  lower(predicate: Predicate): Relation {
    return relationIn(this.certainFacts, predicate);
  }

  beyond(predicate: Predicate): Relation {
    return relationIn(this.undecidedFacts, predicate);
  }

  undecidedCount(): number {
    return [...this.undecidedFacts.values()].reduce((sum, { size }) => sum + size, 0);
  }

  certain({ predicate, args }: Atom): Pattern {
    return { relation: this.lower(predicate), args };
  }

  undecided({ predicate, args }: Atom): Pattern {
    return { relation: this.beyond(predicate), args };
  }

  possible(atom: Atom): Pattern {
    const { predicate, onlyCertain } = atom;
    return { ...this.certain(atom), or: predicate.uncertain && !onlyCertain ? this.beyond(predicate) : undefined };
  }

  unlessCertain(atom: Atom): Filter {
    return unless(this.certain(atom));
  }
}

function relationIn(relations: Map<Predicate, Relation>, predicate: Predicate): Relation {
  const relation = relations.get(predicate) ?? new Relation(predicate.arity);
  relations.set(predicate, relation);
  return relation;
}

/** Passes what is not in the relation yet. It is used only to save work, so it may run too early without harm. */
export function unless({ relation, args }: Pattern): Filter {
  return { args, absentFrom: relation, holds: (values, slots) => !relation.has(values, slots) };
}
