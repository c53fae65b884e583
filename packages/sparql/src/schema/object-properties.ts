import { HU, type Node, SAME_AS } from "@tyto/dlp";
import { type Fact, propertyAtoms } from "@tyto/knowledge";
import { BOTTOM_OBJECT_PROPERTY, type Characteristic, type ObjectProperty, TOP_OBJECT_PROPERTY } from "@tyto/owl";
import type { Pair, Schema } from "./schema.ts";
import { type Claim, type Supposition, Suppositions } from "./suppositions.ts";

/* What follows about object properties. None of it needs the compiler. */

type Properties = ReadonlyMap<Node, ObjectProperty>;
type Edge = readonly [property: ObjectProperty, from: Node, to: Node];

export const inverseOf = ({ iri, inverse }: ObjectProperty): ObjectProperty => ({ iri, inverse: !inverse });

export function edges(...all: readonly Edge[]): Fact[] | undefined {
  if (all.some(([{ iri }]) => iri === BOTTOM_OBJECT_PROPERTY)) return undefined;
  return all.map(([{ iri, inverse }, from, to]): Fact => {
    if (iri === TOP_OBJECT_PROPERTY) return [HU, from];
    return inverse ? [iri, to, from] : [iri, from, to];
  });
}

const relates =
  ({ iri, inverse }: ObjectProperty): Claim =>
  (a, b) =>
    inverse ? propertyAtoms(iri, b, a) : propertyAtoms(iri, a, b);

function supposing(
  schema: Schema,
  properties: Properties,
  suppose: (p: ObjectProperty) => Supposition,
): Suppositions<Node> {
  const cases = [...properties].map(([node, property]) => [node, suppose(property)] as const);
  return new Suppositions(schema, schema.reasoner.theory, cases);
}

export function objectInclusions(schema: Schema, subs: Properties, sups: Properties): Pair[] {
  const supposed = supposing(schema, subs, (p) => (a, b) => edges([p, a, b]));
  return [...sups].flatMap(([sup, q]) => supposed.entailing(relates(q)).map((sub): Pair => [sub, sup]));
}

export function objectExclusions(schema: Schema, subjects: Properties, objects: Properties): Pair[] {
  const cases = [...subjects].flatMap(([subject, p]) =>
    [...objects].map(([object, q]): [Pair, Supposition] => [[subject, object], (a, b) => edges([p, a, b], [q, a, b])]),
  );
  return [...new Suppositions(schema, schema.reasoner.theory, cases).impossible];
}

interface Test {
  suppose(p: ObjectProperty): Supposition;
  /** Without one, the supposition has to be impossible. */
  claim?(p: ObjectProperty): Claim;
}

const theOthersAreOne: Test["claim"] = () => (_, b, c) => propertyAtoms(SAME_AS, b, c);

const TESTS: Readonly<Record<Characteristic, Test>> = {
  functional: { suppose: (p) => (a, b, c) => edges([p, a, b], [p, a, c]), claim: theOthersAreOne },
  inverseFunctional: { suppose: (p) => (a, b, c) => edges([p, b, a], [p, c, a]), claim: theOthersAreOne },
  reflexive: { suppose: () => (a) => [[HU, a]], claim: (p) => (a, _, c) => relates(p)(a, a, c) },
  irreflexive: { suppose: (p) => (a) => edges([p, a, a]) },
  symmetric: { suppose: (p) => (a, b) => edges([p, b, a]), claim: relates },
  asymmetric: { suppose: (p) => (a, b) => edges([p, a, b], [p, b, a]) },
  transitive: { suppose: (p) => (a, b, c) => edges([p, a, c], [p, c, b]), claim: relates },
};

export function withCharacteristic(schema: Schema, properties: Properties, characteristic: Characteristic): Node[] {
  const { suppose, claim } = TESTS[characteristic];
  const supposed = supposing(schema, properties, suppose);
  if (!claim) return [...supposed.impossible];
  return [...properties].filter(([node, p]) => supposed.entailing(claim(p)).includes(node)).map(([node]) => node);
}
