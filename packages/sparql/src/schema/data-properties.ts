import { type DataRange, isKnownDatatype, OWL, RDF, RDFS, XSD } from "@tyto/datatypes";
import type { Node } from "@tyto/dlp";
import { atom } from "@tyto/knowledge";
import {
  BOTTOM_DATA_PROPERTY,
  type ClassExpression,
  NOTHING,
  type SchemaAxiom,
  THING,
  TOP_DATA_PROPERTY,
} from "@tyto/owl";
import { isVariable } from "../plain.ts";
import { nameClasses } from "./classes.ts";
import { type End, named, ofKind, type Pair, type Schema } from "./schema.ts";
import { type Supposition, Suppositions } from "./suppositions.ts";

/* What follows about data properties. No value is fresh, so each claim is put as a class that has to be empty. */

const LITERAL = `${RDFS}Literal`;
const ANY_VALUE: DataRange = { kind: "datatype", iri: LITERAL };

/** What has a value of the property. */
export function valued(property: string, range: DataRange = ANY_VALUE): ClassExpression {
  if (property === BOTTOM_DATA_PROPERTY) return named(NOTHING);
  return property === TOP_DATA_PROPERTY && range === ANY_VALUE ? named(THING) : { kind: "dataSome", property, range };
}

/** A class, and the axioms for the helper property that it is about. */
type Counterexample = (helper: string) => readonly [ClassExpression, ...SchemaAxiom[]];

/** The keys whose counterexample can have no instance. One compilation serves them all. */
async function refuted<Key>(
  schema: Schema,
  keys: readonly Key[],
  exampleOf: (key: Key) => Counterexample,
): Promise<Key[]> {
  const axioms = keys.flatMap((key, at): SchemaAxiom[] => {
    const [sup, ...definitions] = exampleOf(key)(`urn:tyto:value:${at}`);
    return [{ kind: "subClassOf", sub: named(`_example${at}`), sup }, ...definitions];
  });
  const cases = keys.map((key, at): [Key, Supposition] => [key, (a) => [[`_example${at}`, a]]]);
  return [...new Suppositions(schema, await schema.extend(axioms), cases).impossible];
}

const within = (sub: string, sup: string): SchemaAxiom[] =>
  sup === TOP_DATA_PROPERTY ? [] : [{ kind: "subDataPropertyOf", sub, sup }];

/** P ⊑ Q needs that whatever has a P has a Q, which rules out most pairs at little cost. */
export async function dataInclusions(
  schema: Schema,
  subs: readonly string[],
  sups: readonly string[],
): Promise<Pair[]> {
  if (subs.length === 0 || sups.length === 0) return [];
  const owners = (properties: readonly string[]) => new Map(properties.map((property) => [property, valued(property)]));
  const [lower, upper] = [nameClasses(owners(subs), "sub"), nameClasses(owners(sups), "sup")];
  const cases = [...lower.nameOf].map(([sub, name]): [string, Supposition] => [sub, instanceOf(name)]);
  const supposed = new Suppositions(schema, await schema.extend(lower.axioms.concat(upper.axioms)), cases);
  const candidates = [...upper.nameOf].flatMap(([sup, name]) =>
    (name === THING ? subs : supposed.entailing((a) => [atom(name, a)])).map((sub): Pair => [sub, sup]),
  );
  const isSettled = ([sub, sup]: Pair): boolean =>
    sub === sup || sup === TOP_DATA_PROPERTY || supposed.impossible.has(sub);
  const open = candidates.filter((pair) => !isSettled(pair) && pair[0] !== TOP_DATA_PROPERTY);
  const proved = await refuted(schema, open, ([sub, sup]) => (only) => [
    valued(only),
    ...within(only, sub),
    { kind: "disjointDataProperties", properties: [only, sup] },
  ]);
  return [...candidates.filter(isSettled), ...proved];
}

export const instanceOf =
  (iri: string): Supposition =>
  (a) =>
    iri === NOTHING ? undefined : iri === THING ? [] : [[iri, a]];

export async function dataExclusions(
  schema: Schema,
  subjects: readonly string[],
  objects: readonly string[],
): Promise<Pair[]> {
  const pairs: Pair[] = [];
  for (const subject of subjects) {
    const apart = await refuted(schema, objects, (object) => (both) => {
      if (subject === BOTTOM_DATA_PROPERTY || object === BOTTOM_DATA_PROPERTY) return [named(NOTHING)];
      return [valued(both), ...within(both, subject), ...within(both, object)];
    });
    for (const object of apart) pairs.push([subject, object]);
  }
  return pairs;
}

export function functionalAmong(schema: Schema, properties: readonly string[]): Promise<string[]> {
  const own = properties.filter((property) => property !== TOP_DATA_PROPERTY);
  return refuted(schema, own, (property) => () => {
    if (property === BOTTOM_DATA_PROPERTY) return [named(NOTHING)];
    return [{ kind: "dataCardinality", bound: "min", count: 2, property, range: ANY_VALUE }];
  });
}

/** Each datatype lies within the one before it. */
const CHAINS = [
  "owl:real owl:rational decimal integer nonNegativeInteger unsignedLong unsignedInt unsignedShort unsignedByte",
  "nonNegativeInteger positiveInteger",
  "integer nonPositiveInteger negativeInteger",
  "integer long int short byte",
  "rdf:PlainLiteral string normalizedString token NMTOKEN Name NCName language",
  "rdf:PlainLiteral rdf:langString",
  "dateTime dateTimeStamp",
  "duration dayTimeDuration",
  "duration yearMonthDuration",
  ..."double float boolean anyURI hexBinary base64Binary rdf:XMLLiteral".split(" "),
  ..."date time gYear gYearMonth gMonthDay gMonth gDay".split(" "),
];

/** The datatypes that a variable ranges over, each after the one that it is known to lie within. */
export async function datatypesOf(schema: Schema): Promise<Map<string, string | undefined>> {
  const parents = new Map<string, string | undefined>([[LITERAL, undefined]]);
  const iriOf = (name: string): string =>
    name.includes(":") ? name.replace("owl:", OWL).replace("rdf:", RDF) : XSD + name;
  for (const chain of CHAINS.map((names) => names.split(" ").map(iriOf).filter(isKnownDatatype))) {
    for (const [at, iri] of chain.entries()) if (!parents.has(iri)) parents.set(iri, chain[at - 1] ?? LITERAL);
  }
  for (const iri of await schema.definedDatatypes()) parents.set(iri, LITERAL);
  return parents;
}

export async function dataRanges(
  schema: Schema,
  properties: readonly string[],
  { term, meanings }: End,
): Promise<Pair[]> {
  if (properties.length === 0) return [];
  const isFree = !meanings && isVariable(term);
  const parents = isFree ? await datatypesOf(schema) : undefined;
  const iris = parents ? [...parents.keys()] : schema.isClass(term) ? [] : [term];
  const ranges = meanings
    ? ofKind(meanings, "range")
    : new Map(iris.map((iri) => [iri, { kind: "datatype", iri } as const]));
  const holders = new Map<Node | undefined, readonly string[]>([[undefined, properties]]);
  const pairs: Pair[] = [];
  for (const [node, range] of ranges) {
    const candidates = holders.get(parents?.get(node))?.filter((property) => property !== TOP_DATA_PROPERTY) ?? [];
    const outside =
      (property: string): Counterexample =>
      () => [valued(property, { kind: "not", range })];
    const found = node === LITERAL ? properties : await refuted(schema, candidates, outside);
    holders.set(node, found);
    for (const property of found) pairs.push([property, node]);
  }
  return pairs;
}
