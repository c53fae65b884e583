import { RDFS } from "@tyto/datatypes";
import { classify as classifyPredicates, isLocal } from "@tyto/engine";
import { type Ontology, type Reasoner, type Theory, withPredicates } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { NOTHING } from "@tyto/owl";
import type { Graph, Triple } from "@tyto/results";

export const SUB_CLASS_OF = `${RDFS}subClassOf`;

const TRIPLES_A_BATCH = 8192;

/** The other named classes that each satisfiable class is contained in. An unsatisfiable class has no entry. */
export type Hierarchy = ReadonlyMap<string, ReadonlySet<string>>;

/** The last hierarchy of each ontology, and what else it depended on. An ontology outlives the states of its data. */
const known = new WeakMap<Ontology, { readonly key: string; readonly hierarchy: Hierarchy }>();
const knownOfTheory = new WeakMap<Theory, Hierarchy>();

export function classify(reasoner: Reasoner, { all }: { readonly all?: boolean }, limits: Limits): Graph {
  const hierarchy = hierarchyOf(reasoner, limits);
  function* batches(): Generator<Triple[]> {
    let batch: Triple[] = [];
    for (const iri of reasoner.vocabulary.classes) {
      const supers = hierarchy.get(iri);
      for (const sup of !supers ? [NOTHING] : all ? supers : directSuperclasses(iri, hierarchy))
        batch.push([iri, SUB_CLASS_OF, sup]);
      if (batch.length < TRIPLES_A_BATCH) continue;
      yield batch;
      batch = [];
    }
    yield batch;
  }
  return { kind: "triples", triples: { [Symbol.iterator]: batches }, gaps: reasoner.theory.gaps };
}

/** The hierarchy of the knowledge base, which is worked out once; or that of an extension, with its helper classes. */
export function hierarchyOf(
  reasoner: Reasoner,
  limits: Limits,
  extension?: { readonly theory: Theory; readonly helpers: readonly string[] },
): Hierarchy {
  const { theory, ontology, vocabulary, data } = reasoner;
  if (extension) return workOut(reasoner, extension.theory, [...vocabulary.classes, ...extension.helpers], limits);
  let hierarchy = knownOfTheory.get(theory);
  if (!hierarchy) {
    reasoner.consistent(limits);
    const classes = [...vocabulary.classes];
    const key = [isLocal(theory.rules) ? "" : data.revision, ...classes].join(" ");
    const last = known.get(ontology);
    hierarchy = last?.key === key ? last.hierarchy : workOut(reasoner, theory, classes, limits);
    known.set(ontology, { key, hierarchy });
    knownOfTheory.set(theory, hierarchy);
  }
  return hierarchy;
}

function workOut(reasoner: Reasoner, { rules, facts }: Theory, classes: readonly string[], limits: Limits): Hierarchy {
  const { certificate } = reasoner.consistent(limits).options;
  const { uniqueNames, magicSets } = reasoner.settings;
  return classifyPredicates(rules, isLocal(rules) ? withPredicates(facts, () => false) : facts, classes, {
    uniqueNames,
    magicSets,
    // A statement may name a helper, and an extension has others.
    similar: rules === reasoner.theory.rules ? certificate : undefined,
    isCompiled: reasoner.ontology.programs.every(({ compiledBy }) => compiledBy),
    checkpoint: () => limits.checkpoint(),
    onProgress: (done, total) => limits.progress({ stage: "classifying", done, total }),
  });
}

/** The equivalent classes, and the strict superclasses with none in between. */
export function directSuperclasses(iri: string, hierarchy: Hierarchy): string[] {
  const supers = [...(hierarchy.get(iri) ?? [])].map((name) => ({
    name,
    above: hierarchy.get(name) ?? new Set<string>(),
  }));
  const direct: typeof supers = [];
  const equivalent: string[] = [];
  // A class has more superclasses than any that is strictly above it.
  for (const sup of supers.sort((a, b) => b.above.size - a.above.size)) {
    if (sup.above.has(iri)) equivalent.push(sup.name);
    else if (!direct.some(({ above }) => above.size > sup.above.size && above.has(sup.name))) direct.push(sup);
  }
  return [...equivalent, ...direct.map(({ name }) => name)];
}
