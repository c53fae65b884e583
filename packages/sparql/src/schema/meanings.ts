import { RDFS } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import { type Axiom, type EntityKind, readDocuments, signatureOf } from "@tyto/owl";
import { writeTriples } from "@tyto/results";
import { isVariable, type PatternTerm } from "../plain.ts";
import type { Solution } from "../solutions.ts";
import { datatypesOf } from "./data-properties.ts";
import { type Description, isAnonymous, misplacedVariable, parametersOf } from "./descriptions.ts";
import type { Meaning, Schema } from "./schema.ts";

/** What a description means once its variables have these values. */
export interface Instance {
  readonly meaning: Meaning;
  readonly binding: Solution;
}

const MOST_INSTANCES = 200_000;
const PROBE = "urn:tyto:probe";

const placeholder = (variable: string): string => `urn:tyto:variable:${encodeURIComponent(variable)}`;

/** A variable within a description ranges over the names of each kind that may stand in its place. */
export async function instancesOf(description: Description, schema: Schema): Promise<Instance[]> {
  const refuse = (reason: string): never => schema.refuse(description.triples[0][1], reason);
  const misplaced = misplacedVariable(description);
  if (misplaced) refuse(`within a class expression, ${misplaced} may stand only for a class, a datatype or a property`);

  let typings: [string, EntityKind][][] = [[]];
  for (const [name, isProperty] of parametersOf(description)) {
    const kinds: EntityKind[] = isProperty ? ["objectProperty", "dataProperty"] : ["class", "datatype"];
    typings = typings.flatMap((typing) => kinds.map((kind): [string, EntityKind][] => [...typing, [name, kind]]));
  }
  const instances: Instance[] = [];
  const faults: string[] = [];
  for (const typing of typings) {
    const reading = await read(description, typing, schema);
    if (typeof reading === "string") {
      faults.push(reading);
      continue;
    }
    let bindings: Solution[] = [{}];
    for (const [name, kind] of typing) {
      const iris = await namesOf(kind, schema);
      if (instances.length + bindings.length * iris.length > MOST_INSTANCES) {
        refuse(`the variables of this class expression have more than ${MOST_INSTANCES} values; name one of them`);
      }
      bindings = bindings.flatMap((binding) => iris.map((iri) => ({ ...binding, [name]: iri })));
    }
    for (const binding of bindings) instances.push({ meaning: substituted(reading, binding), binding });
  }
  if (faults.length === typings.length) refuse(`this is no class expression of OWL 2: ${faults[0]}`);
  return instances;
}

async function namesOf(kind: EntityKind, schema: Schema): Promise<string[]> {
  const anything = { term: "?" };
  if (kind === "dataProperty") return schema.dataPropertiesAt(anything);
  if (kind === "datatype") return [...(await datatypesOf(schema)).keys()];
  return [...(kind === "class" ? schema.classesAt(anything) : schema.objectPropertiesAt(anything)).keys()];
}

function substituted(meaning: Meaning, binding: Solution): Meaning {
  const values = new Map(Object.entries(binding).map(([name, iri]) => [placeholder(name), iri]));
  return JSON.parse(JSON.stringify(meaning), (_, part) => values.get(part) ?? part);
}

/** Has the reader of RDF documents map the triples, as part of an axiom about a probe. A string says why it cannot. */
async function read(
  { root, triples }: Description,
  typing: readonly (readonly [string, EntityKind])[],
  schema: Schema,
): Promise<Meaning | string> {
  const blanks = [...new Set(triples.flat().filter(isAnonymous))];
  const nodeOf = (term: PatternTerm): string =>
    isAnonymous(term) ? `_:b${blanks.indexOf(term)}` : isVariable(term) ? placeholder(term) : term;
  const isProperty = triples.some(([subject, predicate]) => subject === root && predicate.endsWith("#inverseOf"));
  const use = isProperty ? [root, `${RDFS}subPropertyOf`, PROBE] : [PROBE, `${RDFS}range`, root];
  const text = writeTriples([use, ...triples].map(([s, p, o]) => [nodeOf(s), p, nodeOf(o)]));

  const mentioned = triples.map(([, , term]) => ({ term })).filter(({ term }) => !isVariable(term));
  const defined = mentioned.length > 0 && !isProperty ? await schema.definedDatatypes() : [];
  const known: Record<string, string[]> = {
    class: mentioned.flatMap((end) => [...schema.classesAt(end).keys()]),
    objectProperty: mentioned.flatMap((end) => [...schema.objectPropertiesAt(end).keys()]),
    dataProperty: mentioned.flatMap((end) => schema.dataPropertiesAt(end)),
    datatype: defined,
  };
  for (const [name, kind] of typing) known[kind].push(placeholder(name));

  const axioms: Axiom[] = [];
  const sink = { triple() {}, axiom: (axiom: Axiom) => axioms.push(axiom) };
  try {
    const { gaps } = await readDocuments([{ name: "query", text }], sink, { known });
    if (gaps.length > 0) return gaps[0].subject.replace(/^.* in query: /s, "");
  } catch (error) {
    if (error instanceof InputError) return error.message.replace(/^query(:\d+)*: /, "");
    throw error;
  }
  const logical = axioms.filter(({ kind }) => kind !== "declaration");
  const signature = signatureOf(logical);
  const [axiom, ...others] = logical;
  if (
    others.length > 0 ||
    triples.some(([, , object]) => isAnonymous(object) && !triples.some(([s]) => s === object))
  ) {
    return "a blank node in it is not described, or contains itself";
  }
  if (typing.some(([name, kind]) => !signature[kind].has(placeholder(name)))) return "a variable is of two kinds";
  for (const iri of [...signature.class, ...signature.objectProperty, ...signature.dataProperty]) {
    if (!iri.startsWith("urn:tyto:")) await schema.vet(iri);
  }
  if (axiom?.kind === "objectPropertyRange") return { expression: axiom.expression };
  if (axiom?.kind === "dataPropertyRange") return { range: axiom.range };
  return axiom?.kind === "subObjectPropertyOf" ? { property: axiom.chain[0] } : "it says nothing";
}
