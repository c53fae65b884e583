import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { decodeLiteral, OWL, RDF, RDFS, XSD } from "@tyto/datatypes";
import {
  BUILT_IN_ANNOTATION_PROPERTIES,
  isAssertion,
  isSchemaAxiom,
  readDocuments,
  signatureOf,
  toFunctional,
} from "../index.ts";

export const PREFIXES = {
  "": "http://example.org/",
  owl: OWL,
  rdf: RDF,
  rdfs: RDFS,
  xsd: XSD,
  tyto: "https://w3id.org/tyto#",
  swrl: "http://www.w3.org/2003/11/swrl#",
  swrlb: "http://www.w3.org/2003/11/swrlb#",
  var: "urn:swrl:var#",
};

export function turtle(body) {
  return `${Object.entries(PREFIXES)
    .map(([name, iri]) => `@prefix ${name}: <${iri}> .`)
    .join(" ")}\n${body}`;
}

export function rdfXml(body, prologue = "") {
  const namespaces = `xmlns="${PREFIXES[""]}" xmlns:rdf="${RDF}" xmlns:rdfs="${RDFS}" xmlns:owl="${OWL}"`;
  return `${prologue}<rdf:RDF ${namespaces} xml:base="${PREFIXES[""]}">\n${body}\n</rdf:RDF>`;
}

export const functional = (body) => `Prefix(:=<${PREFIXES[""]}>) Ontology(\n${body}\n)`;
export const manchester = (body) => `Prefix: : <${PREFIXES[""]}> Ontology:\n${body}`;
export const owlXml = (body) => `<Ontology xmlns="${OWL}" xml:base="${PREFIXES[""]}">\n${body}\n</Ontology>`;

function asAxiom([subject, property, object]) {
  if (property === `${RDF}type`)
    return { kind: "classAssertion", expression: { kind: "class", iri: object }, individual: subject };
  return object.startsWith('"')
    ? { kind: "dataPropertyAssertion", negative: false, property, subject, value: decodeLiteral(object) }
    : {
        kind: "objectPropertyAssertion",
        negative: false,
        property: { iri: property, inverse: false },
        subject,
        object,
      };
}

/** Puts in order the members of what is a set, so that equal axioms are spelled alike. */
function ordered(x) {
  if (typeof x !== "object") return x;
  if (Array.isArray(x)) return x.map(ordered);
  const copy = Object.fromEntries(Object.entries(x).map(([key, value]) => [key, ordered(value)]));
  const compare = (a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1);
  for (const key of ["classes", "operands", "individuals", "properties", "values"]) copy[key]?.sort(compare);
  if (x.kind === "inverseObjectProperties") [copy.first, copy.second] = [copy.first, copy.second].sort(compare);
  return copy;
}

/** What files say: `axioms` has each logical axiom and fact once, in functional syntax, sorted. */
export async function readLogical(files, options = {}) {
  const triples = [];
  const all = [];
  const reading = await readDocuments(
    files,
    { triple: (...triple) => triples.push(triple), axiom: (x) => all.push(x) },
    options,
  );
  const annotations = new Set([...BUILT_IN_ANNOTATION_PROPERTIES, ...signatureOf(all).annotationProperty]);
  const facts = triples.filter(([, property]) => !annotations.has(property)).map(asAxiom);
  const logical = [...all.filter((x) => isSchemaAxiom(x) || isAssertion(x)), ...facts];
  const axioms = [...new Set(logical.map((x) => toFunctional(ordered(x), PREFIXES)))].sort();
  return { ...reading, axioms, triples, all };
}

/** Writes files into a new folder, and reads those that are named, or all. */
export async function readFiles(contents, names = Object.keys(contents), options = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tyto-owl-"));
  try {
    for (const [name, content] of Object.entries(contents)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return await readLogical(
      names.map((name) => join(folder, name)),
      options,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function readText(content, options = {}) {
  return readFiles({ "doc.owl": content }, undefined, options);
}
