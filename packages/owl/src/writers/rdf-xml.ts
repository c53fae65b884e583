import { decodeLiteral, RDF, XSD } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import { LETTERS } from "../functional/writer.ts";
import type { Iri } from "../model.ts";
import { isLiteral, RDF_TYPE } from "../rdf/terms.ts";
import { excerpt, type Prefixes } from "../spelling.ts";
import { isBlank } from "../vocabulary.ts";
import { type Description, isList, type Property, type RdfNode, term } from "./descriptions.ts";

const NAME_START = new RegExp(`[${LETTERS}_]`);
const NAME_PART = new RegExp(`[${LETTERS}0-9_.-]`);
/** The names that the syntax keeps for itself. */
const OF_SYNTAX = /^(RDF|ID|about|bagID|parseType|resource|nodeID|datatype|li|aboutEach(Prefix)?|Description)$/;
const NOT_IN_XML = /[^\t\n\r -\u{d7ff}\u{e000}-\u{fffd}\u{10000}-\u{10ffff}]/u;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function cannotHold(what: string): InputError {
  return new InputError(`RDF/XML cannot hold ${what}; write Turtle or functional syntax instead`);
}

function escaped(text: string, special: RegExp): string {
  if (NOT_IN_XML.test(text)) throw cannotHold(`the control character in ${excerpt(text)}`);
  return text.replace(special, (found) => ENTITIES[found] ?? `&#${found.charCodeAt(0)};`);
}

const attribute = (name: string, value: string): string => ` ${name}="${escaped(value, /[&<"\t\n\r]/g)}"`;
/** A label may start with a digit, and an XML name may not. */
const reference = (name: string, node: string): string =>
  isBlank(node) ? attribute("rdf:nodeID", node.slice(2).replace(/^(?=[\d_-])/, "_")) : attribute(name, node);

interface Tag {
  readonly name: string;
  /** The declaration of its namespace, where the root has none. */
  readonly xmlns: string;
}

class Elements {
  private readonly prefixOf: ReadonlyMap<string, string>;
  private readonly tags = new Map<Iri, Tag | undefined>();
  /** The cells of lists that hold literals, which cannot be written in place. */
  readonly cells: Description[] = [];
  private cellCount = 0;

  constructor(prefixes: readonly (readonly [string, string])[]) {
    this.prefixOf = new Map(prefixes.map(([prefix, namespace]) => [namespace, prefix]));
  }

  node({ subject, properties }: Description, indent: string): string {
    const type = properties.find(([predicate, object]) => predicate === RDF_TYPE && this.typeTag(object));
    const { name, xmlns } = (type && this.typeTag(type[1])) ?? { name: "rdf:Description", xmlns: "" };
    const start = `${indent}<${name}${xmlns}${subject === undefined ? "" : reference("rdf:about", subject)}`;
    const content = properties
      .map((property) => (property === type ? "" : this.property(property, `${indent}  `)))
      .join("");
    return content ? `${start}>\n${content}${indent}</${name}>\n` : `${start}/>\n`;
  }

  private property([predicate, object]: Property, indent: string): string {
    const tag = this.tagOf(predicate);
    if (!tag) throw cannotHold(`the property <${predicate}>, which does not end in an XML name`);
    const [start, end] = [`${indent}<${tag.name}${tag.xmlns}`, `</${tag.name}>\n`];
    const value = isList(object) && object.some(isLiteralNode) ? this.unfolded(object) : object;
    if (typeof value !== "string") {
      const nodes = (isList(value) ? value : [value]).map((member) => this.node(this.described(member), `${indent}  `));
      return `${start}${isList(value) ? ' rdf:parseType="Collection"' : ""}>\n${nodes.join("")}${indent}${end}`;
    }
    if (!isLiteral(value)) return `${start}${reference("rdf:resource", value)}/>\n`;
    const { lexical, language, datatype } = decodeLiteral(value);
    const typing = language
      ? attribute("xml:lang", language)
      : datatype === `${XSD}string`
        ? ""
        : attribute("rdf:datatype", datatype);
    return `${start}${typing}>${escaped(lexical, /[&<>\r]/g)}${end}`;
  }

  private described(node: RdfNode): Description {
    if (typeof node === "string") return { subject: node, properties: [] };
    return isList(node) ? this.described(this.unfolded(node)) : node;
  }

  /** The first cell of a list. Cells stand side by side, since parsers limit how deep XML may nest. */
  private unfolded(members: readonly RdfNode[]): string {
    const labels = [...members.map(() => `_:c${++this.cellCount}`), term("rdf:nil")];
    for (const [at, member] of members.entries()) {
      const properties: Property[] = [
        [term("rdf:first"), member],
        [term("rdf:rest"), labels[at + 1]],
      ];
      this.cells.push({ subject: labels[at], properties });
    }
    return labels[0];
  }

  private typeTag(type: RdfNode): Tag | undefined {
    const tag = typeof type === "string" && !isBlank(type) && !isLiteral(type) ? this.tagOf(type) : undefined;
    return tag?.xmlns === "" ? tag : undefined;
  }

  private tagOf(iri: Iri): Tag | undefined {
    if (!this.tags.has(iri)) this.tags.set(iri, this.split(iri));
    return this.tags.get(iri);
  }

  private split(iri: Iri): Tag | undefined {
    let at = iri.length;
    while (at > 0 && NAME_PART.test(iri[at - 1])) at--;
    while (at < iri.length && !NAME_START.test(iri[at])) at++;
    const [namespace, local] = [iri.slice(0, at), iri.slice(at)];
    if (!local || (namespace === RDF && OF_SYNTAX.test(local))) return undefined;
    const prefix = this.prefixOf.get(namespace);
    if (prefix === undefined) return { name: local, xmlns: attribute("xmlns", namespace) };
    return { name: `${prefix}:${local}`, xmlns: "" };
  }
}

const isLiteralNode = (node: RdfNode): boolean => typeof node === "string" && isLiteral(node);

export function* writeRdfXml(graph: Iterable<Description>, prefixes: Prefixes): Generator<string> {
  // The default namespace is left for the properties that have no prefix.
  const named = Object.entries(prefixes).filter(
    ([prefix, iri]) => prefix && !/^xml/i.test(prefix) && !/\/XML\/1998|\/xmlns\//.test(iri),
  );
  const unnamed = prefixes[""];
  if (unnamed && !("ns" in prefixes) && !named.some(([, iri]) => iri === unnamed)) named.push(["ns", unnamed]);
  const elements = new Elements(named);
  const declarations = named.map(([prefix, namespace]) => `\n   ${attribute(`xmlns:${prefix}`, namespace)}`);
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF${declarations.join("")}>\n`;
  for (const description of graph) {
    yield `\n${elements.node(description, "  ")}`;
    for (const cell of elements.cells) yield elements.node(cell, "  ");
    elements.cells.length = 0;
  }
  yield "</rdf:RDF>\n";
}
