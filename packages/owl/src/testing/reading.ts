import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { OWL, RDF, RDFS, XSD } from "@tyto/datatypes";
import { abbreviator, writeForm } from "../functional/writer.ts";
import {
  BUILT_IN_ANNOTATION_PROPERTIES,
  isAssertion,
  isSchemaAxiom,
  readDocuments,
  signatureOf,
  toFunctional,
} from "../index.ts";
import { plainAssertion } from "../rdf/assertions.ts";
import { annotationForm, axiomForm } from "../structure/to-form.ts";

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

/** Puts in order the members of what is a set, so that equal axioms are spelled alike. */
export function ordered(x) {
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
  const facts = triples
    .filter(([, property]) => !annotations.has(property))
    .map((triple) => plainAssertion(...triple, false));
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

/** A whole ontology in functional syntax, sorted. Sets of more than two that RDF splits are split, and blank nodes are alike. */
export function linesOf({ iri, versionIri, imports = [], annotations = [], axioms }) {
  const split = (x) => {
    const key = ["classes", "properties", "individuals"].find((name) => name in x);
    return /^(equivalent|same)/.test(x.kind)
      ? x[key].slice(1).map((next, at) => ({ ...x, [key]: [x[key][at], next] }))
      : [x];
  };
  const sorted = (list = []) =>
    list.map(annotationForm).sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
  const forms = axioms.flatMap(split).map((x) => {
    const form = axiomForm(ordered(x));
    return { ...form, parts: [...sorted(x.annotations), ...form.parts] };
  });
  const lines = [...sorted(annotations), ...forms].map((form) =>
    writeForm(form, abbreviator(PREFIXES)).replace(/_:[\w-]+/g, "_:"),
  );
  return [...new Set([`Ontology(${iri} ${versionIri} ${imports})`, ...lines])].sort();
}
