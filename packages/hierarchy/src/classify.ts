import { RDFS } from "@tyto/datatypes";
import type { FactSource, Node, RuleSet } from "@tyto/dlp";
import { isLocal } from "@tyto/engine";
import {
  atom,
  constant,
  type Evaluator,
  overlay,
  type Reasoner,
  type Theory,
  variable,
  withPredicates,
} from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { NOTHING } from "@tyto/owl";
import type { Graph, Triple } from "@tyto/results";

export const SUB_CLASS_OF = `${RDFS}subClassOf`;

/** The other named classes that each satisfiable class is contained in. An unsatisfiable class has no entry. */
export type Hierarchy = ReadonlyMap<string, ReadonlySet<string>>;

export function classify(reasoner: Reasoner, { all }: { readonly all?: boolean }, limits: Limits): Graph {
  const gaps = reasoner.allGaps();
  const hierarchy = hierarchyOf(reasoner, limits);
  const triples = [...reasoner.vocabulary.classes].map((iri): Triple[] => {
    const supers = hierarchy.get(iri);
    const shown = !supers ? [NOTHING] : all ? [...supers] : directSuperclasses(iri, hierarchy);
    return shown.map((sup) => [iri, SUB_CLASS_OF, sup]);
  });
  return { kind: "triples", triples: [triples.flat()], gaps };
}

/** A ⊑ B just when a fresh individual of A, its prototype, is certainly a B. */
export function hierarchyOf(
  reasoner: Reasoner,
  limits: Limits,
  { theory, helpers }: { readonly theory: Theory; readonly helpers: readonly string[] } = {
    theory: reasoner.theory,
    helpers: [],
  },
): Hierarchy {
  reasoner.consistent(limits);
  const { rules, facts } = theory;
  const classes = [...reasoner.vocabulary.classes, ...helpers];
  if (!isLocal(rules)) return oneAtATime(reasoner, rules, facts, classes, limits);
  // Prototypes cannot affect each other, nor can the data affect them.
  const nothing = withPredicates(facts, () => false);
  return allAtOnce(reasoner, rules, nothing, classes, limits);
}

function allAtOnce(
  reasoner: Reasoner,
  rules: RuleSet,
  facts: FactSource,
  classes: readonly string[],
  limits: Limits,
): Hierarchy {
  const prototypes = new Map<Node, string>(classes.map((iri, index) => [`_:prototype${index}`, iri]));
  let evaluator: Evaluator;
  for (;;) {
    const members = [...prototypes].map(([prototype, iri]) => [iri, prototype] as const);
    evaluator = reasoner.evaluator(rules, overlay(facts, members));
    const verdict = evaluator.check(limits);
    if (verdict.consistent) break;
    const suspects = verdict.clashes.map((clash) => new Set(evaluator.nodesOf(clash).filter((n) => prototypes.has(n))));
    const culprits = suspects.filter((clash) => clash.size === 1).flatMap((clash) => [...clash]);
    if (culprits.length === 0) return oneAtATime(reasoner, rules, facts, [...prototypes.values()], limits);
    for (const culprit of culprits) prototypes.delete(culprit);
  }
  const hierarchy = new Map([...prototypes.values()].map((iri) => [iri, new Set<string>()]));
  for (const sup of hierarchy.keys()) {
    const { rows } = evaluator.answer({ variables: ["x"], body: [atom(sup, variable("x"))] }, limits);
    for (const prototype of evaluator.nodesOf(rows)) {
      const sub = prototypes.get(prototype);
      if (sub !== undefined && sub !== sup) hierarchy.get(sub)?.add(sup);
    }
  }
  return hierarchy;
}

function oneAtATime(
  reasoner: Reasoner,
  rules: RuleSet,
  facts: FactSource,
  classes: readonly string[],
  limits: Limits,
): Hierarchy {
  const prototype = "_:prototype";
  const hierarchy = new Map<string, Set<string>>();
  for (const sub of classes) {
    const evaluator = reasoner.evaluator(rules, overlay(facts, [[sub, prototype]]));
    if (!evaluator.check(limits).consistent) continue;
    const isSuper = (sup: string): boolean => sup !== sub && evaluator.holds([atom(sup, constant(prototype))], limits);
    hierarchy.set(sub, new Set(classes.filter(isSuper)));
  }
  return hierarchy;
}

/** The equivalent classes, and the strict superclasses with none in between. */
export function directSuperclasses(iri: string, hierarchy: Hierarchy): string[] {
  const isStrictlyBelow = (sub: string, sup: string): boolean =>
    !!hierarchy.get(sub)?.has(sup) && !hierarchy.get(sup)?.has(sub);
  const supers = [...(hierarchy.get(iri) ?? [])];
  const strict = supers.filter((sup) => isStrictlyBelow(iri, sup));
  return supers.filter((sup) => !strict.some((between) => isStrictlyBelow(between, sup)));
}
