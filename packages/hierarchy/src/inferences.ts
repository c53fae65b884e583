import type { Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { type Axiom, type ClassExpression, NOTHING } from "@tyto/owl";
import { isBlank } from "@tyto/results";
import { directSuperclasses, hierarchyOf } from "./classify.ts";
import { materializeDirect } from "./direct.ts";

const named = (iri: string): ClassExpression => ({ kind: "class", iri });

/** The direct superclasses, the equivalents and the direct types of named things, but for those that are stated. */
export async function inferences(reasoner: Reasoner, stated: readonly Axiom[], limits: Limits): Promise<Axiom[]> {
  const known = new Set(stated.flatMap(keysOf));
  const found: Axiom[] = [];
  const add = (axiom: Axiom): void => {
    if (!known.has(keysOf(axiom)[0])) found.push(axiom);
  };
  const hierarchy = hierarchyOf(reasoner, limits);
  for (const iri of reasoner.vocabulary.classes) {
    limits.checkpoint();
    for (const sup of hierarchy.has(iri) ? directSuperclasses(iri, hierarchy).sort() : [NOTHING]) {
      if (!hierarchy.get(sup)?.has(iri)) add({ kind: "subClassOf", sub: named(iri), sup: named(sup) });
      else if (iri < sup) add({ kind: "equivalentClasses", classes: [named(iri), named(sup)] });
    }
  }
  for await (const batch of materializeDirect(reasoner, { only: "types" }, limits).triples) {
    for (const [individual, , iri] of batch.toSorted(([a], [b]) => (a < b ? -1 : 1))) {
      if (!isBlank(individual)) add({ kind: "classAssertion", individual, expression: named(iri) });
    }
  }
  return found;
}

/** A key for each thing that an axiom says of names alone. */
function keysOf(axiom: Axiom): string[] {
  switch (axiom.kind) {
    case "subClassOf":
      return axiom.sub.kind === "class" && axiom.sup.kind === "class" ? [`${axiom.sub.iri} ⊑ ${axiom.sup.iri}`] : [];
    case "equivalentClasses": {
      const iris = axiom.classes.flatMap((each) => (each.kind === "class" ? [each.iri] : [])).sort();
      return iris.flatMap((iri, at) => iris.slice(at + 1).map((other) => `${iri} ≡ ${other}`));
    }
    case "classAssertion":
      return axiom.expression.kind === "class" ? [`${axiom.individual} ∈ ${axiom.expression.iri}`] : [];
    default:
      return [];
  }
}
