import { type FactSource, type Gap, type RuleSet, ruleIndexOf } from "@tyto/dlp";
import { hingeOf, roomOf } from "@tyto/owl";

/** Beyond this, counting the facts would slow a query down. */
const MOST_COUNTED = 100_000;

/** Leaves out the gaps that hinge on a property which can have no fact, and those that need more data than there is. */
export function liveGaps(gaps: readonly Gap[], rules: RuleSet, facts: FactSource): Gap[] {
  const canHold = (property: string): boolean => {
    const stored = new Set(facts.predicates().flatMap(({ name, arity }) => (arity === 2 ? [name] : [])));
    const sources = new Set([property]);
    for (const source of sources) {
      if (stored.has(source)) return true;
      for (const { body } of ruleIndexOf(rules).deriving(source)) {
        // A rule fires only if each property in its body holds, so it is enough to follow one.
        const link = body.find((atom) => atom.kind === "predicate" && atom.terms.length === 2);
        if (link?.kind !== "predicate") return true;
        sources.add(link.predicate);
      }
    }
    return false;
  };
  const size = gaps.some((gap) => roomOf(gap) !== undefined) ? countOf(facts) : 0;
  return gaps.filter((gap) => {
    const [property, room] = [hingeOf(gap), roomOf(gap)];
    if (room !== undefined) return size > room;
    return property === undefined || canHold(property);
  });
}

/** The counts that a source states are only estimates. */
function countOf(facts: FactSource): number {
  if (facts.predicates().reduce((sum, { count }) => sum + count, 0) > MOST_COUNTED) return Infinity;
  let total = 0;
  for (const predicate of facts.predicates()) {
    for (const rows of facts.scan(predicate)) {
      total += rows.length / predicate.arity;
      if (total > MOST_COUNTED) return Infinity;
    }
  }
  return total;
}

/** The gaps to report where no facts are answered for: programs and databases keep the others for later. */
export function unconditionalGaps(gaps: readonly Gap[]): Gap[] {
  return gaps.filter((gap) => hingeOf(gap) === undefined && roomOf(gap) === undefined);
}
