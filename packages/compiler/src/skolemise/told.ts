import { type Clause, hasNeighbour, type Predicate } from "../clause.ts";
import { MultiMap, reachable } from "../multimap.ts";

/** How many of the classes below one are tried as the cause that it shares with another. */
const MOST_CAUSES = 32;

/** What the Horn clauses over one element say outright, without any search. */
export class Told {
  /** Each clause is under the one of its premises that occurs least, until that is found to hold. */
  private readonly byPremise = new MultiMap<Predicate, Clause>();
  private readonly direct = new MultiMap<Predicate, Predicate>();

  constructor(clauses: readonly Clause[]) {
    const horn = clauses.filter((one) => !hasNeighbour(one) && one.filter(({ positive }) => positive).length < 2);
    const uses = new Map<Predicate, number>();
    const usesOf = (predicate: Predicate): number => uses.get(predicate) ?? 0;
    for (const clause of horn)
      for (const { positive, symbol } of clause) if (!positive) uses.set(symbol, usesOf(symbol) + 1);
    for (const clause of horn) {
      const premises = clause.filter(({ positive }) => !positive).map(({ symbol }) => symbol);
      const conclusion = clause.find(({ positive }) => positive);
      if (premises.length === 0) continue;
      this.byPremise.add(
        premises.reduce((a, b) => (usesOf(b) < usesOf(a) ? b : a)),
        clause,
      );
      if (conclusion && premises.length === 1) this.direct.add(conclusion.symbol, premises[0]);
    }
  }

  /** The classes that follow from these; nothing if they contradict each other. */
  consequences(classes: readonly Predicate[]): ReadonlySet<Predicate> | undefined {
    const found = new Set(classes);
    const waiting = new MultiMap<Predicate, Clause>();
    for (const predicate of found) {
      for (const clause of [...this.byPremise.all(predicate), ...waiting.all(predicate)]) {
        const missing = clause.find(({ positive, symbol }) => !positive && !found.has(symbol));
        const conclusion = clause.find(({ positive }) => positive);
        if (missing) waiting.add(missing.symbol, clause);
        else if (conclusion) found.add(conclusion.symbol);
        else return undefined;
      }
    }
    return found;
  }

  /** The classes that hold together with this one of some class that is said to be in it. */
  companions(predicate: Predicate): ReadonlySet<Predicate> {
    const causes: Predicate[] = [];
    reachable([predicate], (one) => (causes.push(one) < MOST_CAUSES ? this.direct.all(one) : []));
    return new Set(causes.slice(0, MOST_CAUSES).flatMap((cause) => [...(this.consequences([cause]) ?? [])]));
  }
}
