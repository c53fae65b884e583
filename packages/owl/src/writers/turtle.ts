import { decodeLiteral } from "@tyto/datatypes";
import { abbreviate } from "../functional/writer.ts";
import { isLiteral, RDF_TYPE } from "../rdf/terms.ts";
import { type Prefixes, writeIri, writeLiteral } from "../spelling.ts";
import { isBlank } from "../vocabulary.ts";
import { type Description, isList, type Property, type RdfNode } from "./descriptions.ts";

/** No escape can put these into an IRI of Turtle. */
const FORBIDDEN = /[^!#-;=?-[\]_a-z~\u{7f}-\u{10ffff}]/gu;
const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", '"': '\\"', "\\": "\\\\" };

function escaped(text: string): string {
  return text.replace(
    /["\\\p{Cc}]/gu,
    (found) => ESCAPES[found] ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function* writeTurtle(
  graph: Iterable<Description>,
  prefixes: Prefixes,
  warn: (message: string) => void,
): Generator<string> {
  const mended = new Set<string>();
  const legal = (iri: string): string => {
    const result = iri.replace(
      FORBIDDEN,
      (found) => `%${found.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
    );
    if (result !== iri) mended.add(iri);
    return result;
  };
  const name = (iri: string): string => abbreviate(legal(iri), prefixes);
  const properties = (list: readonly Property[], indent: string): string =>
    list
      .map(([predicate, object]) => `${predicate === RDF_TYPE ? "a" : name(predicate)} ${node(object, indent)}`)
      .join(` ;\n${indent}`);
  const node = (x: RdfNode, indent: string): string => {
    if (typeof x === "string")
      return isLiteral(x) ? writeLiteral(decodeLiteral(x), name, escaped) : isBlank(x) ? x : name(x);
    const inner = `${indent}  `;
    if (!isList(x)) return `[\n${inner}${properties(x.properties, inner)}\n${indent}]`;
    return `(${x.map((member) => ` ${node(member, indent)}`).join("")} )`;
  };

  for (const [prefix, namespace] of Object.entries(prefixes)) {
    if (namespace.search(FORBIDDEN) < 0) yield `@prefix ${prefix}: ${writeIri(namespace)} .\n`;
  }
  for (const { subject, properties: list } of graph) {
    yield `\n${subject === undefined ? "[]" : node(subject, "")} ${properties(list, "  ")} .\n`;
  }
  const [first] = mended;
  if (first) warn(`${mended.size} IRIs have characters that Turtle forbids, and are percent-encoded, first <${first}>`);
}
