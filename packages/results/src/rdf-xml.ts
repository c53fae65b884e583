import { decodeLiteral, RDF, XSD } from "@tyto/datatypes";
import type { Node } from "@tyto/dlp";
import { InputError } from "@tyto/limits";
import { unicodeEscape, writeNode } from "./n-triples.ts";
import { isBlank, isLiteral } from "./nodes.ts";
import type { Graph, Triple } from "./result.ts";
import { escapeXml } from "./xml.ts";

const NAME_START = /[A-Za-z_\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u2c00-\u2fef\u3001-\ud7ff]/;
const NAME_PART = /[\d.\xb7-]|[\u0300-\u036f]/;
/** The names that the syntax keeps for itself. */
const OF_SYNTAX = /^(RDF|ID|about|bagID|parseType|resource|nodeID|datatype|li|aboutEach(Prefix)?|Description)$/;

function refuse(what: string): never {
  throw new InputError(`RDF/XML cannot hold ${what}; ask for Turtle or N-Triples instead`);
}

const escaped = (text: string): string => escapeXml(text, (found) => refuse(`the character ${unicodeEscape(found)}`));
const attribute = (name: string, value: string): string => ` ${name}="${escaped(value)}"`;

function reference(name: string, node: Node): string {
  if (!isBlank(node)) return attribute(name, node);
  const label = node.slice(2).replace(/[^A-Za-z\d]/g, (character) => `_${character.charCodeAt(0)}_`);
  return attribute("rdf:nodeID", `b${label}`);
}

/** A property is an element, so its IRI has to end in an XML name. */
function split(iri: string): [namespace: string, local: string] {
  let at = iri.length;
  while (at > 0 && (NAME_START.test(iri[at - 1]) || NAME_PART.test(iri[at - 1]))) at--;
  while (at < iri.length && !NAME_START.test(iri[at])) at++;
  const [namespace, local] = [iri.slice(0, at), iri.slice(at)];
  if (!local || (namespace === RDF && OF_SYNTAX.test(local))) refuse(`the property ${writeNode(iri)}`);
  return [namespace, local];
}

function propertyElement([, predicate, object]: Triple): string {
  const [namespace, local] = split(predicate);
  const start = `  <${local}${attribute("xmlns", namespace)}`;
  if (!isLiteral(object)) return `${start}${reference("rdf:resource", object)}/>\n`;
  const { lexical, language, datatype } = decodeLiteral(object);
  const typing = datatype === `${XSD}string` ? "" : attribute("rdf:datatype", datatype);
  return `${start}${language ? attribute("xml:lang", language) : typing}>${escaped(lexical)}</${local}>\n`;
}

function descriptions(triples: readonly Triple[]): string {
  const lines = triples.map((triple, at) => {
    const [subject] = triple;
    const start = subject === triples[at - 1]?.[0] ? "" : `<rdf:Description${reference("rdf:about", subject)}>\n`;
    return start + propertyElement(triple) + (subject === triples[at + 1]?.[0] ? "" : "</rdf:Description>\n");
  });
  return lines.join("");
}

/** A graph as RDF/XML, a batch at a time. It throws at a triple that the syntax cannot hold. */
export async function* writeRdfXml({ triples }: Graph): AsyncIterable<string> {
  let head = `<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF xmlns:rdf="${RDF}">\n`;
  for await (const batch of triples) {
    yield head + descriptions(batch);
    head = "";
  }
  yield `${head}</rdf:RDF>\n`;
}
