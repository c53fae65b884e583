import { isEdge, type PredicateAtom, type Rule, type RuleIndex, type RuleSet, ruleIndexOf } from "@tyto/dlp";
import { isHelper } from "../vocabulary.ts";
import { type Direction, isNamedIn, keyOf, nameOf } from "./shapes.ts";

/** How an unnamed element can be at the end of a property, in one direction. */
export interface Arrivals {
  /** As the successor for an existential on one of these, for certain or perhaps. */
  readonly roles: readonly (Direction & { readonly isCertain: boolean })[];
  /** As an `a_f` or a term below one, or from one of those. */
  readonly isKept: boolean;
  /** In a way that the shape of the tree does not tell: from a constant, from itself, or from the depths of a nested successor. */
  readonly isLoose: boolean;
  readonly hasLoops: boolean;
}

/** Reads off a compiled program which existentials can give an edge. */
export class Edges {
  private readonly index: RuleIndex;
  private readonly nested: ReadonlyMap<string, boolean>;
  private readonly known = new Map<string, Arrivals>();

  constructor(rules: RuleSet) {
    this.index = ruleIndexOf(rules);
    this.nested = new Map(rules.successors.map(({ predicate, nested = false }) => [predicate, nested]));
  }

  /** The predicate that has the single edges of a property. See `Paths`. */
  single(property: string): string {
    const premises = this.index.deriving(property).map(({ body }) => body[0]);
    const helper = premises.find(
      (part) => part && isEdge(part) && isHelper(part.predicate) && part.predicate[1] === "e",
    );
    return (helper as PredicateAtom | undefined)?.predicate ?? property;
  }

  arrivals(direction: Direction): Arrivals {
    const key = keyOf(direction);
    const arrivals = this.known.get(key) ?? this.search(direction);
    this.known.set(key, arrivals);
    return arrivals;
  }

  private search(start: Direction): Arrivals {
    const roles = new Map<string, Arrivals["roles"][number] & { readonly stored?: boolean }>();
    const visit = (role: Direction, isCertain: boolean, stored = false): void =>
      void roles.set(`${isCertain} ${stored} ${keyOf(role)}`, { ...role, isCertain, stored });
    const found = { isKept: false, isLoose: false, hasLoops: false };
    visit(start, true);
    for (const { predicate, inverse, isCertain, stored } of roles.values()) {
      found.isKept ||= this.nested.has(predicate);
      found.isLoose ||= this.nested.get(predicate) === true;
      if (stored || this.nested.has(predicate)) continue;
      for (const [{ head, body }, { terms }] of this.deriving(predicate)) {
        const [from, to] = (inverse ? terms.toReversed() : terms).map(nameOf);
        if (to === undefined || isNamedIn(body, to)) continue;
        const ends = (part: PredicateAtom): (string | undefined)[] => part.terms.map(nameOf);
        const parallel = body.filter(isEdge).find((part) => ends(part).includes(from) && ends(part).includes(to));
        found.hasLoops ||= from === to;
        if (!parallel || from === undefined || from === to) found.isLoose = true;
        else {
          const role = { predicate: parallel.predicate, inverse: ends(parallel)[0] === to };
          visit(role, isCertain && head.length === 1 && body.length === 1, parallel.stored);
        }
      }
    }
    return { roles: [...roles.values()], ...found };
  }

  private deriving(predicate: string): [Rule, PredicateAtom][] {
    return this.index.deriving(predicate).flatMap((rule) =>
      rule.head
        .filter(isEdge)
        .filter((part) => part.predicate === predicate)
        .map((part): [Rule, PredicateAtom] => [rule, part]),
    );
  }
}
