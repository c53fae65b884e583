import { type Clause, hasNeighbour, type Predicate } from "../clause.ts";
import { MultiMap } from "../multimap.ts";

/** What the Horn clauses over one element say outright, without any search. */
export class Told {
  private readonly byPremise = new MultiMap<Predicate, Clause>();
  private readonly direct = new MultiMap<Predicate, Predicate>();

  constructor(clauses: readonly Clause[]) {
    for (const clause of clauses) {
      const [premises, [conclusion, ...more]] = [false, true].map((sign) =>
        clause.filter(({ positive }) => positive === sign),
      );
      if (hasNeighbour(clause) || more.length > 0) continue;
      for (const { symbol } of premises) this.byPremise.add(symbol, clause);
      if (conclusion && premises.length === 1) this.direct.add(conclusion.symbol, premises[0].symbol);
    }
  }

  /** The classes that follow from these; nothing if they contradict each other. */
  consequences(classes: readonly Predicate[]): ReadonlySet<Predicate> | undefined {
    const found = new Set(classes);
    for (const predicate of found) {
      for (const clause of this.byPremise.all(predicate)) {
        if (!clause.every(({ positive, symbol }) => positive || found.has(symbol))) continue;
        const conclusion = clause.find(({ positive }) => positive);
        if (!conclusion) return undefined;
        found.add(conclusion.symbol);
      }
    }
    return found;
  }

  /** Whether some class that is said to be in one of the two is in both. */
  goTogether(one: Predicate, other: Predicate): boolean {
    return [...this.direct.all(one), ...this.direct.all(other), one].some((cause) => {
      const found = this.consequences([cause]);
      return found?.has(one) && found.has(other);
    });
  }
}
