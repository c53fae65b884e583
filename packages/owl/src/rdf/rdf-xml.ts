import type { NamedNode, Quad } from "@rdfjs/types";
import { RDF } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import { type IActiveTag, RdfXmlParser } from "rdfxml-streaming-parser";
import type { SaxesAttributeNS, SaxesTagNS } from "saxes";
import type { Document } from "../documents/document.ts";
import { detach, excerpt, resolveIri } from "../spelling.ts";
import { XmlLiteral } from "../xml/literal.ts";
import { type XmlHandler, XmlReader } from "../xml/reader.ts";
import { factoryFor, report } from "./factory.ts";
import { Striping } from "./striping.ts";

/** The attributes that early RDF/XML wrote without a prefix. */
const UNPREFIXED = ["about", "ID", "resource", "parseType", "type"];
const ROOT = { name: "rdf:RDF", prefix: "rdf", local: "RDF", uri: RDF, attributes: {}, ns: {}, isSelfClosing: false };

function rdfAttribute(local: string, value: string): SaxesAttributeNS {
  return { name: `rdf:${local}`, prefix: "rdf", local, uri: RDF, value };
}

/** The library's grammar, driven by our XML reader, which guards entities and notices a file that is cut short. */
class Grammar extends RdfXmlParser implements XmlHandler {
  readonly xml: XmlReader;
  private readonly striping = new Striping(() => this.xml.place);
  private started = false;
  private literal: XmlLiteral | undefined;

  constructor(private readonly document: Document) {
    super({
      baseIRI: document.base,
      dataFactory: factoryFor(document, () => this.xml.place),
      validateUri: false,
      allowDuplicateRdfIds: true,
    });
    this.xml = new XmlReader(document.file, this);
    document.line = () => this.xml.place.line;
  }

  open(tag: SaxesTagNS): void {
    if (this.literal) {
      this.literal.open(tag);
      return;
    }
    for (const [prefix, namespace] of Object.entries(tag.ns)) this.document.prefix(detach(prefix), detach(namespace));
    // The library ignores the attributes of a node element that has no `rdf:RDF` around it.
    if (!this.started && tag.uri + tag.local !== `${RDF}RDF`) this.onTag(ROOT);
    this.started = true;
    const attributes: Record<string, SaxesAttributeNS> = {};
    for (const written of Object.values(tag.attributes)) {
      // XML keeps all names that start with `xml` for itself, and RDF/XML gives a meaning to two of them.
      if (/^xml/i.test(written.name) && written.name !== "xml:lang" && written.name !== "xml:base") continue;
      const attribute = this.normalised(written);
      attributes[attribute.name] = attribute;
    }
    const element = { ...tag, attributes };
    this.striping.open(element);
    this.onTag(element);
  }

  text(text: string): void {
    if (this.literal) this.literal.text(text);
    else {
      this.striping.text(text);
      this.onText(text);
    }
  }

  close(tag: SaxesTagNS): void {
    if (this.literal?.close(tag)) return;
    if (this.literal) this.onText(this.literal.content);
    this.literal = undefined;
    this.striping.close();
    this.onCloseTag();
  }

  override push(quad: Quad): boolean {
    report(quad, this.document);
    return true;
  }

  override newParseError(message: string): Error {
    return new InputError(message, this.xml.place);
  }

  /** Published ontologies have such names as `rdf:ID="1.0"`, and their meaning is clear. */
  override validateNcname(): void {}

  override valueToUri(reference: string, scope: IActiveTag): NamedNode {
    return this.uriToNamedNode(resolveIri(reference.trim(), scope.baseIRI ?? this.document.base, this.xml.place));
  }

  override uriToNamedNode(iri: string): NamedNode {
    if (/^[a-zA-Z][a-zA-Z0-9+.-]*:/.test(iri)) return super.uriToNamedNode(iri);
    throw this.newParseError(`${excerpt(iri)} is not an absolute IRI; is an xmlns declaration missing?`);
  }

  /** The library does not resolve a relative IRI in an `rdf:type` attribute. */
  protected override onTagResource(...[tag, scope, ...rest]: Parameters<RdfXmlParser["onTagResource"]>): void {
    const { "rdf:type": type, ...attributes } = tag.attributes;
    if (type?.uri !== RDF) {
      super.onTagResource(tag, scope, ...rest);
      return;
    }
    super.onTagResource({ ...tag, attributes }, scope, ...rest);
    if (scope.subject)
      this.emitTriple(scope.subject, this.uriToNamedNode(`${RDF}type`), this.valueToUri(type.value, scope));
  }

  protected override onTagProperty(...[tag, scope, parent]: Parameters<RdfXmlParser["onTagProperty"]>): void {
    const base = tag.attributes["xml:base"]?.value;
    if (base !== undefined) scope.baseIRI = this.valueToUri(base, scope).value;
    super.onTagProperty(tag, scope, parent);
  }

  private normalised(written: SaxesAttributeNS): SaxesAttributeNS {
    const { uri, local, value } = written;
    if (!uri && !UNPREFIXED.includes(local))
      throw this.newParseError(`the attribute ${excerpt(local)} has no namespace`);
    if (uri && uri !== RDF) return written;
    if (local !== "parseType" || ["Resource", "Collection", "Triple"].includes(value)) {
      return uri ? written : rdfAttribute(local, value);
    }
    if (value !== "Literal") throw this.newParseError(`unknown rdf:parseType ${excerpt(value)}`);
    this.literal = new XmlLiteral();
    return rdfAttribute("datatype", `${RDF}XMLLiteral`);
  }
}

export async function readRdfXml(text: AsyncIterable<string>, document: Document): Promise<void> {
  await new Grammar(document).xml.read(text);
}
