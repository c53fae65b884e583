import type { Program } from "../program/program.ts";
import {
  type Arg,
  type AtMost,
  type Atom,
  bodyOf,
  isConstraining,
  type Predicate,
  type Rule,
  Y,
  Z,
} from "../program/rule.ts";
import type { Wanted } from "./atoms.ts";

/** The places in the program that an atom leads on to. At each, `args` are what the atom's arguments bind. */
export interface Leads {
  readonly rules: readonly { readonly rule: Rule; readonly args: readonly Arg[] }[];
  /** `via` leads from the atom to the individual `X` whose neighbours are counted. */
  readonly restrictions: readonly {
    readonly restriction: AtMost;
    readonly args: readonly Arg[];
    readonly via: readonly Atom[];
  }[];
}

/** One step along a path of alternating polarity, from an atom of this predicate. */
export function leadsFrom(predicate: Predicate, wanted: Wanted, program: Program): Leads {
  const placesIn = (atoms: readonly Atom[]): Atom[] => atoms.filter((atom) => atom.predicate === predicate);
  if (wanted === "true") {
    return {
      rules: predicate.usedBy
        .filter(isConstraining)
        .flatMap((rule) => placesIn(rule.body).map(({ args }) => ({ rule, args }))),
      restrictions: program.atMost.flatMap((restriction) =>
        placesIn(bodyOf(restriction)).map(({ args }) => ({ restriction, args, via: [] })),
      ),
    };
  }
  if (predicate === program.redirect || predicate === program.merge) {
    const eitherWay = (rule: Rule): Leads["rules"] =>
      rule.equalities.flatMap((sides) => [sides, sides.toReversed()]).map((args) => ({ rule, args }));
    return {
      rules: program.rules.filter(isConstraining).flatMap(eitherWay),
      restrictions: program.atMost.map((restriction) => ({ restriction, args: [Y, Z], via: [restriction.edge] })),
    };
  }
  // A rule with a head atom that leads to no constraint is met by that atom, until that one is wanted false.
  const deriving = predicate.derivedBy.filter((rule) => !predicate.constrained || isConstraining(rule));
  return {
    rules: deriving.flatMap((rule) => placesIn(rule.head).map(({ args }) => ({ rule, args }))),
    restrictions: [],
  };
}
