import { RDFS } from "@tyto/datatypes";
import { type BodyAtom, HU } from "@tyto/dlp";
import { isLocal } from "@tyto/engine";
import { entails } from "@tyto/entailment";
import { hierarchyOf } from "@tyto/hierarchy";
import { atom, constant, type Fact, overlay, type Reasoner, type Theory, withPredicates } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { type ClassExpression, NOTHING, type SchemaAxiom, THING } from "@tyto/owl";

/** Each name with all that it is contained in, itself included. */
export type Subsumption = ReadonlyMap<string, ReadonlySet<string>>;

const [ONE, OTHER] = ["_:prototype", "_:neighbour"];

/** Over the named classes, owl:Thing and owl:Nothing. */
export function classSubsumption(reasoner: Reasoner, limits: Limits): Subsumption {
  const classes = [...reasoner.vocabulary.classes];
  const hierarchy = hierarchyOf(reasoner, limits);
  const follows = supposing(reasoner, reasoner.theory, [HU, ONE], limits);
  const universal = [THING, ...classes.filter((iri) => follows?.(atom(iri, constant(ONE))))];
  const all = new Set([THING, NOTHING, ...classes]);
  return new Map(
    [...all].map((iri) => {
      const supers = iri === THING ? universal : hierarchy.get(iri);
      return [iri, supers ? new Set([iri, THING, ...supers]) : all];
    }),
  );
}

/** Over the named object properties, and over the named data properties. */
export async function propertySubsumption(reasoner: Reasoner, limits: Limits): Promise<Subsumption> {
  const { objectProperties, dataProperties } = reasoner.vocabulary.signature();
  const isNamed = (iri: string): boolean => reasoner.vocabulary.properties.has(iri);
  return new Map([
    ...ofObjectProperties(reasoner, objectProperties.filter(isNamed), limits),
    ...(await ofDataProperties(reasoner, dataProperties.filter(isNamed), limits)),
  ]);
}

/** P ⊑ Q just when two fresh individuals that P relates are certainly related by Q. */
function ofObjectProperties(reasoner: Reasoner, properties: readonly string[], limits: Limits): Subsumption {
  return new Map(
    properties.map((sub) => {
      const follows = supposing(reasoner, reasoner.theory, [sub, ONE, OTHER], limits);
      return [sub, new Set(properties.filter((sup) => follows?.(atom(sup, constant(ONE), constant(OTHER))) ?? true))];
    }),
  );
}

/**
 * No value is fresh, so each pair takes a proof of its own, and a compilation. Few pairs are worth it: P ⊑ Q needs
 * that whatever has a P has a Q, and one compilation tells that for all.
 */
async function ofDataProperties(
  reasoner: Reasoner,
  properties: readonly string[],
  limits: Limits,
): Promise<Subsumption> {
  if (properties.length === 0) return new Map();
  const helper = (at: number): string => `_valued${at}`;
  const axioms = properties.map((property, at): SchemaAxiom => {
    const valued: ClassExpression = { kind: "dataSome", property, range: { kind: "datatype", iri: `${RDFS}Literal` } };
    return { kind: "equivalentClasses", classes: [{ kind: "class", iri: helper(at) }, valued] };
  });
  const theory = await reasoner.extend({ axioms }, limits);
  const subsumption = new Map<string, Set<string>>();
  for (const [at, sub] of properties.entries()) {
    const follows = supposing(reasoner, theory, [helper(at), ONE], limits);
    const supers = new Set(follows ? [sub] : properties);
    for (const [other, sup] of properties.entries()) {
      if (supers.has(sup) || !follows?.(atom(helper(other), constant(ONE)))) continue;
      const { verdict } = await entails(
        reasoner,
        { axioms: [{ kind: "subDataPropertyOf", sub, sup }], gaps: [] },
        limits,
      );
      if (verdict === "yes") supers.add(sup);
    }
    subsumption.set(sub, supers);
  }
  return subsumption;
}

/** What follows from one more fact about fresh individuals; nothing, if it is impossible. */
function supposing(
  reasoner: Reasoner,
  { rules, facts }: Theory,
  fact: Fact,
  limits: Limits,
): ((claim: BodyAtom) => boolean) | undefined {
  const relevant = isLocal(rules) ? withPredicates(facts, () => false) : facts;
  const evaluator = reasoner.evaluator(rules, overlay(relevant, [fact]));
  return evaluator.check(limits).consistent ? (claim) => evaluator.holds([claim], limits) : undefined;
}
