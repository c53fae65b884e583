import type { Pattern } from "../evaluate/join.ts";
import { Relation } from "../evaluate/relation.ts";
import type { Atom, Filter, Predicate } from "../program/rule.ts";

/**
 * The two bounds on what is entailed. The lower one follows without any choice. The upper one follows with every
 * disjunct taken, and contains a model. For a predicate that no choice affects they are one relation.
 */
export class Bounds {
  private readonly relations = new Map<Predicate, { readonly lower: Relation; readonly upper: Relation }>();

  lower(predicate: Predicate): Relation {
    return this.of(predicate).lower;
  }

  upper(predicate: Predicate): Relation {
    return this.of(predicate).upper;
  }

  certain({ predicate, args }: Atom): Pattern {
    return { relation: this.lower(predicate), args };
  }

  possible({ predicate, args, onlyCertain }: Atom): Pattern {
    return { relation: onlyCertain ? this.lower(predicate) : this.upper(predicate), args };
  }

  unlessCertain(atom: Atom): Filter {
    return unless(this.certain(atom));
  }

  private of(predicate: Predicate): { readonly lower: Relation; readonly upper: Relation } {
    let pair = this.relations.get(predicate);
    if (!pair) {
      const lower = new Relation(predicate.arity);
      pair = { lower, upper: predicate.uncertain ? new Relation(predicate.arity) : lower };
      this.relations.set(predicate, pair);
    }
    return pair;
  }
}

/** Passes what is not in the relation yet. It is used only to save work, so it may run too early without harm. */
export function unless({ relation, args }: Pattern): Filter {
  return { args, holds: (values, slots) => !relation.has(values, slots) };
}
