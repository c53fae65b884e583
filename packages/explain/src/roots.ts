import { member, named } from "@tyto/entailment";
import { groupBy, isReserved, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { type ClassExpression, type SchemaAxiom, signatureOf } from "@tyto/owl";
import { ANY, emptiedClass, unsatisfiability } from "./claims.ts";
import { Justifier } from "./justify.ts";
import { prune } from "./minimise.ts";
import { Modules } from "./module.ts";
import { type Premise, supposed } from "./premises.ts";
import { Trials } from "./trials.ts";

/** Each takes an explanation. Any more are taken for roots on the word of the stated axioms. */
const MOST_EXAMINED = 25;

/** The unsatisfiable classes that do not merely inherit their fault from another (Kalyanpur et al., 2005). */
export async function rootsOf(unsatisfiable: readonly string[], reasoner: Reasoner, limits: Limits): Promise<string[]> {
  if (unsatisfiable.length <= 1) return [...unsatisfiable];
  const modules = await Modules.of(reasoner.ontology, limits);
  const candidates = independent(unsatisfiable, modules.axioms);
  const roots = new Set(candidates.slice(MOST_EXAMINED));
  for (const iri of candidates.slice(0, MOST_EXAMINED)) {
    const trials = new Trials(reasoner, unsatisfiability(named(iri), reasoner), limits);
    const lines = await new Justifier(trials, modules, limits).find();
    roots.add((lines && (await rootBehind(lines, trials))) ?? iri);
  }
  return [...roots].sort();
}

/** Given minimal lines for an unsatisfiable class: another class that is unsatisfiable by fewer of them, and no third. */
export async function rootBehind(lines: readonly Premise[], trials: Trials): Promise<string | undefined> {
  const emptied = emptiedClass(trials.claim);
  if (!emptied) return undefined;
  const { class: classes } = signatureOf(lines.flatMap((line) => (line.kind === "rule" ? [] : [line.axiom])));
  let suspects = [...classes].filter((iri) => !isReserved(iri) && !(emptied.kind === "class" && emptied.iri === iri));
  const least = await prune(lines, async (some) => {
    const still: string[] = [];
    for (const iri of suspects) {
      if (await trials.prove([...some, supposed(member(ANY, named(iri)), trials.reasoner)], {})) still.push(iri);
    }
    if (still.length > 0) suspects = still;
    return still.length > 0;
  });
  return least.length < lines.length ? suspects[0] : undefined;
}

/** The classes that are not stated to need another of them, and one from each cycle that needs none outside it. */
function independent(classes: readonly string[], axioms: readonly SchemaAxiom[]): string[] {
  const among = new Set(classes);
  const needs = axioms.flatMap(needsIn).filter(({ sub, needed }) => among.has(sub) && among.has(needed));
  const dependants = groupBy(needs, ({ needed }) => needed);
  const startsIn = (order: readonly string[]): string[] => {
    const reached = new Set<string>();
    return order.filter((start) => {
      if (reached.has(start)) return false;
      const waiting = [start];
      reached.add(start);
      for (const iri of waiting) {
        for (const { sub } of dependants.get(iri) ?? []) if (!reached.has(sub) && reached.add(sub)) waiting.push(sub);
      }
      return true;
    });
  };
  // No start is reached from an earlier one. So, in reverse, those that remain are reached from none.
  return startsIn(startsIn(classes).reverse()).reverse();
}

function needsIn(axiom: SchemaAxiom): { sub: string; needed: string }[] {
  const of = (sub: ClassExpression, sups: readonly ClassExpression[]): { sub: string; needed: string }[] =>
    sub.kind === "class" ? sups.flatMap(neededBy).map((needed) => ({ sub: sub.iri, needed })) : [];
  if (axiom.kind === "subClassOf") return of(axiom.sub, [axiom.sup]);
  return axiom.kind === "equivalentClasses" ? axiom.classes.flatMap((sub) => of(sub, axiom.classes)) : [];
}

/** The named classes without whose instances it has none. */
function neededBy(expression: ClassExpression): string[] {
  if (expression.kind === "class") return [expression.iri];
  if (expression.kind === "and") return expression.operands.flatMap(neededBy);
  if (expression.kind === "some") return neededBy(expression.filler);
  const isAtLeast = expression.kind === "cardinality" && expression.bound !== "max" && expression.count > 0;
  return isAtLeast ? neededBy(expression.filler) : [];
}
