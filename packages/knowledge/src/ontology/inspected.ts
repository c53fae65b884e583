import { type BodyAtom, type Rule, type RuleSet, termsOf } from "@tyto/dlp";

/**
 * The binary predicates whose second term can matter by its value: a rule tests it, joins on it, counts it, or hands it
 * on to a predicate of which that is true.
 */
export function inspectedPredicates({ rules, atMost }: RuleSet): Set<string> {
  const inspected = new Set(atMost.map((rule) => rule.predicate));
  for (let size = -1; size !== inspected.size; ) {
    size = inspected.size;
    for (const rule of rules) {
      for (const each of rule.body) {
        if (each.kind !== "predicate" || each.terms.length !== 2) continue;
        if (inspects(rule, each, inspected)) inspected.add(each.predicate);
      }
    }
  }
  return inspected;
}

function inspects(rule: Rule, source: BodyAtom, inspected: ReadonlySet<string>): boolean {
  const value = termsOf(source)[1];
  if (value.kind !== "variable") return true;
  const uses = (each: BodyAtom): boolean =>
    termsOf(each).some((term) => term.kind === "variable" && term.name === value.name);
  const onlyCopies = (each: BodyAtom): boolean =>
    each.kind === "predicate" && each.terms.length === 2 && !inspected.has(each.predicate);
  return (
    rule.body.some((each) => each !== source && uses(each)) || rule.head.some((each) => uses(each) && !onlyCopies(each))
  );
}
