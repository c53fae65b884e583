import { RDFS } from "@tyto/datatypes";
import type { FactSource, Node } from "@tyto/dlp";
import { isLocal } from "@tyto/engine";
import { NOTHING } from "@tyto/owl";
import { withPredicates } from "../data/filtered.ts";
import { overlay } from "../data/overlay.ts";
import type { Job } from "../job.ts";
import type { Evaluator } from "../reasoning/evaluator.ts";
import type { Reasoner } from "../reasoning/reasoner.ts";
import type { Graph, Triple } from "../results/result.ts";
import { atom, constant, variable } from "../schema/atoms.ts";

export const SUB_CLASS_OF = `${RDFS}subClassOf`;

/** The other named classes that each satisfiable class is contained in. An unsatisfiable class has no entry. */
export type Hierarchy = ReadonlyMap<string, ReadonlySet<string>>;

export function classify(reasoner: Reasoner, { all }: { readonly all?: boolean }, job: Job): Graph {
  const gaps = reasoner.allGaps();
  const hierarchy = hierarchyOf(reasoner, job);
  const triples = [...reasoner.vocabulary.classes].map((iri): Triple[] => {
    const supers = hierarchy.get(iri);
    const shown = !supers ? [NOTHING] : all ? [...supers] : directSuperclasses(iri, hierarchy);
    return shown.map((sup) => [iri, SUB_CLASS_OF, sup]);
  });
  return { kind: "triples", triples: [triples.flat()], gaps };
}

/** A ⊑ B just when a fresh individual of A, its prototype, is certainly a B. */
export function hierarchyOf(reasoner: Reasoner, job: Job): Hierarchy {
  reasoner.consistent(job);
  const { rules, facts } = reasoner.theory;
  const classes = [...reasoner.vocabulary.classes];
  if (!isLocal(rules)) return oneAtATime(reasoner, facts, classes, job);
  // Prototypes cannot affect each other, nor can the data affect them.
  const nothing = withPredicates(facts, () => false);
  return allAtOnce(reasoner, nothing, classes, job);
}

function allAtOnce(reasoner: Reasoner, facts: FactSource, classes: readonly string[], job: Job): Hierarchy {
  const prototypes = new Map<Node, string>(classes.map((iri, index) => [`_:prototype${index}`, iri]));
  let evaluator: Evaluator;
  for (;;) {
    const members = [...prototypes].map(([prototype, iri]) => [iri, prototype] as const);
    evaluator = reasoner.evaluator(reasoner.theory.rules, overlay(facts, members));
    const verdict = evaluator.check(job);
    if (verdict.consistent) break;
    const suspects = verdict.clashes.map((clash) => new Set(evaluator.nodesOf(clash).filter((n) => prototypes.has(n))));
    const culprits = suspects.filter((clash) => clash.size === 1).flatMap((clash) => [...clash]);
    if (culprits.length === 0) return oneAtATime(reasoner, facts, [...prototypes.values()], job);
    for (const culprit of culprits) prototypes.delete(culprit);
  }
  const hierarchy = new Map([...prototypes.values()].map((iri) => [iri, new Set<string>()]));
  for (const sup of hierarchy.keys()) {
    const { rows } = evaluator.answer({ variables: ["x"], body: [atom(sup, variable("x"))] }, job);
    for (const prototype of evaluator.nodesOf(rows)) {
      const sub = prototypes.get(prototype);
      if (sub !== undefined && sub !== sup) hierarchy.get(sub)?.add(sup);
    }
  }
  return hierarchy;
}

function oneAtATime(reasoner: Reasoner, facts: FactSource, classes: readonly string[], job: Job): Hierarchy {
  const prototype = "_:prototype";
  const hierarchy = new Map<string, Set<string>>();
  for (const sub of classes) {
    const evaluator = reasoner.evaluator(reasoner.theory.rules, overlay(facts, [[sub, prototype]]));
    if (!evaluator.check(job).consistent) continue;
    const isSuper = (sup: string): boolean => sup !== sub && evaluator.holds([atom(sup, constant(prototype))], job);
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
