/** Writes test documents in the syntaxes that Tyto only reads. */
import { Parser, Writer } from "n3";
import { ENTITY_NAMES } from "../structure/form.ts";
import { axiomForm } from "../structure/to-form.ts";
import { owlXml, rdfXml } from "./reading.ts";

const escaped = (text) => text.replace(/[&<>"\s]/g, (character) => `&#${character.charCodeAt(0)};`);
const quadsOf = (turtle) => new Parser().parse(turtle);
const idOf = (term) => (term.termType === "BlankNode" ? `_:${term.value}` : term.value);

export function toLines(turtle) {
  return new Writer({ format: "N-Triples" }).quadsToString(quadsOf(turtle));
}

export function toJsonLd(turtle) {
  const nodeOf = (term) => {
    if (term.termType !== "Literal") return { "@id": idOf(term) };
    return {
      "@value": term.value,
      ...(term.language ? { "@language": term.language } : { "@type": term.datatype.value }),
    };
  };
  const nodes = quadsOf(turtle).map((quad) => ({
    "@id": idOf(quad.subject),
    [quad.predicate.value]: nodeOf(quad.object),
  }));
  return JSON.stringify(nodes, undefined, 1);
}

export function toRdfXml(turtle) {
  const reference = (term, name) => `rdf:${term.termType === "BlankNode" ? "nodeID" : name}="${term.value}"`;
  const descriptions = quadsOf(turtle).map(({ subject, predicate, object }) => {
    const [, namespace, local] = /^(.*[#/])(.*)$/.exec(predicate.value);
    const type = object.language ? `xml:lang="${object.language}"` : `rdf:datatype="${object.datatype?.value}"`;
    const rest =
      object.termType === "Literal"
        ? `${type}>${escaped(object.value)}</n:${local}>`
        : `${reference(object, "resource")}/>`;
    return `<rdf:Description ${reference(subject, "about")}><n:${local} xmlns:n="${namespace}" ${rest}</rdf:Description>`;
  });
  return rdfXml(descriptions.join("\n"));
}

function element(form) {
  if (form.kind === "iri")
    return form.entity ? `<${ENTITY_NAMES[form.entity]} IRI="${form.iri}"/>` : `<IRI>${form.iri}</IRI>`;
  if (form.kind === "literal") {
    const { lexical, language, datatype } = form.literal;
    return `<Literal ${language ? `xml:lang="${language}"` : `datatypeIRI="${datatype}"`}>${escaped(lexical)}</Literal>`;
  }
  const { name, parts } = form;
  const [first, ...rest] = parts;
  const wrap = (attributes, children) => `<${name}${attributes}>${children.join("")}</${name}>`;
  if (name === "") return parts.map(element).join("");
  if (name === "Declaration") return wrap("", first.parts.map(element));
  if (name.endsWith("Cardinality")) return wrap(` cardinality="${first.value}"`, rest.map(element));
  if (name === "Variable" || name === "BuiltInAtom") return wrap(` IRI="${first.iri}"`, rest.map(element));
  if (name !== "DatatypeRestriction") return wrap("", parts.map(element));
  const facets = rest.map((part, at) =>
    at % 2 ? `${element(part)}</FacetRestriction>` : `<FacetRestriction facet="${part.iri}">`,
  );
  return wrap("", [element(first), ...facets]);
}

export function toOwlXml(axioms) {
  return owlXml(axioms.map((axiom) => element(axiomForm(axiom))).join("\n"));
}
