import { OWL, RDF, RDFS } from "@tyto/datatypes";
import type { Node, Signature } from "@tyto/dlp";
import { groupBy, isReserved, RDF_TYPE } from "@tyto/knowledge";
import type { Characteristic, ObjectProperty } from "@tyto/owl";
import { isVariable } from "../plain.ts";
import { equivalentClass, subClassOf } from "./classes.ts";
import { dataExclusions, dataInclusions, dataRanges, functionalAmong } from "./data-properties.ts";
import { disjointWith } from "./disjointness.ts";
import { domains } from "./domains.ts";
import { Memory } from "./memory.ts";
import { inverseOf, objectExclusions, objectInclusions, withCharacteristic } from "./object-properties.ts";
import {
  BUILT_IN_DATA_PROPERTIES,
  BUILT_IN_OBJECT_PROPERTIES,
  type End,
  type Pair,
  type Pairs,
  type Schema,
} from "./schema.ts";

/** The entailed triples that have one predicate, or one type, and whose ends are among those given. */
export type Relation = (schema: Schema, subject: End, object: End) => Promise<Pairs>;

type Lister = (schema: Schema, subject: End, object: End) => Pair[] | Promise<Pair[]>;

const memory = new Memory<Pairs>(32);

/** A relation that is worked out whole, and kept for later queries. */
function listed(name: string, list: Lister): [string, Relation] {
  const keyOf = ({ term, meanings }: End): unknown => (meanings ? [...meanings] : isVariable(term) ? "?" : term);
  const relation: Relation = (schema, subject, object) =>
    memory.recall(schema, [name, keyOf(subject), keyOf(object)], async () =>
      indexed(await list(schema, subject, object)),
    );
  return [name, relation];
}

/** A name that is both an object and a data property may bring a pair twice. */
function indexed(found: readonly Pair[]): Pairs {
  const pairs = [...new Map(found.map((pair) => [pair.join(" "), pair])).values()];
  const [bySubject, byObject] = [groupBy(pairs, ([from]) => from), groupBy(pairs, ([, to]) => to)];
  return (subject, object) => (subject ? bySubject.get(subject) : object ? byObject.get(object) : pairs) ?? [];
}

const inverses = (properties: ReadonlyMap<Node, ObjectProperty>): Map<Node, ObjectProperty> =>
  new Map([...properties].map(([node, property]) => [node, inverseOf(property)]));

/** The pairs that also stand, turned round, among `back`. */
function mutual(forth: readonly Pair[], back: readonly Pair[]): Pair[] {
  const turned = new Set(back.map(([from, to]) => `${to} ${from}`));
  return forth.filter((pair) => turned.has(pair.join(" ")));
}

const subPropertyOf: Lister = async (schema, sub, sup) => [
  ...objectInclusions(schema, schema.objectPropertiesAt(sub, sup), schema.objectPropertiesAt(sup, sub)),
  ...(await dataInclusions(schema, schema.dataPropertiesAt(sub, sup), schema.dataPropertiesAt(sup, sub))),
];

const PREDICATES: ReadonlyMap<string, Relation> = new Map([
  [`${RDFS}subClassOf`, subClassOf],
  [`${OWL}equivalentClass`, equivalentClass],
  [`${OWL}disjointWith`, disjointWith],
  listed(`${RDFS}subPropertyOf`, subPropertyOf),
  listed(`${OWL}equivalentProperty`, async (schema, one, other) =>
    mutual(await subPropertyOf(schema, one, other), await subPropertyOf(schema, other, one)),
  ),
  listed(`${OWL}inverseOf`, (schema, one, other) => {
    const [ones, others] = [schema.objectPropertiesAt(one, other), inverses(schema.objectPropertiesAt(other, one))];
    return mutual(objectInclusions(schema, ones, others), objectInclusions(schema, others, ones));
  }),
  listed(`${OWL}propertyDisjointWith`, async (schema, one, other) => [
    ...objectExclusions(schema, schema.objectPropertiesAt(one), schema.objectPropertiesAt(other)),
    ...(await dataExclusions(schema, schema.dataPropertiesAt(one), schema.dataPropertiesAt(other))),
  ]),
  listed(`${RDFS}domain`, (schema, property, domain) =>
    domains(schema, schema.objectPropertiesAt(property), schema.dataPropertiesAt(property), domain),
  ),
  listed(`${RDFS}range`, async (schema, property, range) => [
    ...(await domains(schema, inverses(schema.objectPropertiesAt(property)), [], range)),
    ...(await dataRanges(schema, schema.dataPropertiesAt(property), range)),
  ]),
]);

function declared(type: string, ...parts: (keyof Signature)[]): [string, Relation] {
  const builtIn = (part: keyof Signature): readonly string[] =>
    part === "objectProperties"
      ? BUILT_IN_OBJECT_PROPERTIES
      : part === "dataProperties"
        ? BUILT_IN_DATA_PROPERTIES
        : [];
  const relation: Relation = async (schema, { term }) => {
    const signature = schema.reasoner.vocabulary.signature();
    const iris = new Set(parts.flatMap((part) => signature[part]).filter((iri) => !isReserved(iri)));
    if (parts.flatMap(builtIn).includes(term) || (parts[0] === "classes" && schema.isClass(term))) iris.add(term);
    return (subject) => (subject ? (iris.has(subject) ? [subject] : []) : [...iris]).map((iri) => [iri, type]);
  };
  return [type, relation];
}

function characterised(name: string, characteristic: Characteristic): [string, Relation] {
  return listed(OWL + name, async (schema, property) => {
    const found = withCharacteristic(schema, schema.objectPropertiesAt(property), characteristic);
    const data =
      characteristic === "functional" ? await functionalAmong(schema, schema.dataPropertiesAt(property)) : [];
    return [...found, ...data].map((node) => [node, OWL + name]);
  });
}

const TYPES: ReadonlyMap<string, Relation> = new Map([
  declared(`${OWL}Class`, "classes"),
  declared(`${RDFS}Class`, "classes"),
  declared(`${OWL}ObjectProperty`, "objectProperties"),
  declared(`${OWL}DatatypeProperty`, "dataProperties"),
  declared(`${OWL}AnnotationProperty`, "annotationProperties"),
  declared(`${RDF}Property`, "objectProperties", "dataProperties", "annotationProperties"),
  characterised("FunctionalProperty", "functional"),
  characterised("InverseFunctionalProperty", "inverseFunctional"),
  characterised("ReflexiveProperty", "reflexive"),
  characterised("IrreflexiveProperty", "irreflexive"),
  characterised("SymmetricProperty", "symmetric"),
  characterised("AsymmetricProperty", "asymmetric"),
  characterised("TransitiveProperty", "transitive"),
]);

/** Nothing, if such triples are not answered. */
export function relationFor(predicate: string, object: Node): Relation | undefined {
  return predicate === RDF_TYPE ? TYPES.get(object) : PREDICATES.get(predicate);
}
