import type { Checkpoint } from "../checkpoint.ts";
import type { Clause, Predicate, Role } from "../clause.ts";
import { MultiMap, reachable } from "../multimap.ts";
import type { NormalForm } from "./normal-form.ts";
import type { RBox } from "./rbox.ts";
import type { Walks } from "./walks.ts";

/** `∃role.⊤ ⊑ classes`, a disjunction of literals on `x`. A range is a domain of the inverse. */
export interface Domain {
  readonly role: Role;
  readonly classes: Clause;
}

/**
 * Extends domains from single edges to the paths that chains make. Mostly the first edge of such a path has a domain
 * that says as much, and nothing is needed. What is left shares its names with all other domains.
 */
export function addDomains(
  domains: readonly Domain[],
  form: NormalForm,
  rbox: RBox,
  walks: Walks,
  checkpoint: Checkpoint,
): void {
  const chained = domains.filter(({ role }) => !rbox.isOnlyTransitive(role));
  if (chained.length === 0) return;
  const implies = toldImplication(form.clauses);
  const stated = new MultiMap<Role, Clause>();
  for (const { role, classes } of domains) stated.add(role, classes);

  for (const { role, classes } of chained) {
    checkpoint();
    const saysAsMuch = (other: Role): boolean => stated.all(other).some((given) => implies(given, classes));
    const isStatedAbove = (sub: Role): boolean => [...rbox.supers(sub)].some(saysAsMuch);
    // The paths of a role are among those of any role above it.
    if ([...rbox.supers(role)].some((sup) => !rbox.implies(sup, role) && saysAsMuch(sup))) continue;
    const { moves } = rbox.automata.shortest(rbox.automata.of(role));
    for (const move of moves)
      if (rbox.isUniversal(move.role) || !isStatedAbove(move.role)) walks.require(classes, move);
  }
}

/** Tells whether one disjunction of classes implies another by the stated hierarchy alone. */
function toldImplication(clauses: readonly Clause[]): (one: Clause, other: Clause) => boolean {
  const parents = new MultiMap<Predicate, Predicate>();
  for (const clause of clauses) {
    if (clause.length !== 2 || clause.some(({ kind }) => kind !== "class")) continue;
    const [sub, sup] = clause[0].positive ? clause.toReversed() : clause;
    if (!sub.positive && sup.positive) parents.add(sub.symbol, sup.symbol);
  }
  const ancestors = new Map<Predicate, ReadonlySet<Predicate>>();
  const isUnder = (sub: Predicate, sup: Predicate): boolean => {
    const above = ancestors.get(sub) ?? reachable([sub], (predicate) => parents.all(predicate));
    ancestors.set(sub, above);
    return above.has(sup);
  };
  return (one, other) =>
    one.every((a) =>
      other.some(
        (b) => a.positive === b.positive && (a.positive ? isUnder(a.symbol, b.symbol) : a.symbol === b.symbol),
      ),
    );
}
