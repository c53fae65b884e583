import { type FactSource, type Gap, type RuleSet, ruleIndexOf } from "@tyto/dlp";
import { hingeOf } from "@tyto/owl";

/** Leaves out the gaps that hinge on a property which can have no fact. */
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
  return gaps.filter((gap) => {
    const property = hingeOf(gap);
    return property === undefined || canHold(property);
  });
}

/** The gaps to report where no facts are answered for: programs and databases keep the others for later. */
export function unconditionalGaps(gaps: readonly Gap[]): Gap[] {
  return gaps.filter((gap) => hingeOf(gap) === undefined);
}
