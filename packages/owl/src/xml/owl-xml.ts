import { OWL, RDF } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import type { SaxesTagNS } from "saxes";
import type { Document } from "../documents/document.ts";
import { enforce } from "../limits.ts";
import type { Iri } from "../model.ts";
import { detach, excerpt, expandName, isAbsolute, plainLiteral, resolveIri, typedLiteral } from "../spelling.ts";
import { byName, ENTITY_NAMES, type Form } from "../structure/form.ts";
import { isAnnotation } from "../structure/parts.ts";
import { readMember } from "../structure/read-axioms.ts";
import { type XmlHandler, XmlReader } from "./reader.ts";

const ENTITIES = byName(ENTITY_NAMES);
/** The elements that hold no others. */
const LEAVES = new Set([
  ...ENTITIES.keys(),
  "Prefix",
  "Import",
  "IRI",
  "AbbreviatedIRI",
  "AnonymousIndividual",
  "Literal",
  "Variable",
]);

interface Element {
  readonly tag: SaxesTagNS;
  readonly base: Iri;
  readonly line: number | undefined;
  readonly parts: Form[];
  text: string;
}

/**
 * The OWL API, and so Protégé, shortens an IRI by cutting the base off its front, not by RFC 3986: under
 * `http://example.org/zoo`, it writes `http://example.org/zoo/Owl` as `/Owl`. Its mark is this root element.
 */
function isFromOwlApi({ attributes }: SaxesTagNS): boolean {
  const base = attributes["xml:base"]?.value;
  return "xmlns:xml" in attributes && base !== undefined && base === attributes.ontologyIRI?.value;
}

/** Builds, element by element, the forms that functional syntax would give. */
class Builder implements XmlHandler {
  readonly xml: XmlReader;
  private readonly stack: Element[] = [];
  private readonly prefixes: Record<string, string> = Object.create(null);
  /** The text that a relative IRI is appended to, in a file that the OWL API wrote. */
  private stem: Iri | undefined;

  constructor(private readonly document: Document) {
    this.xml = new XmlReader(document.file, this);
  }

  open(tag: SaxesTagNS): void {
    const { place } = this.xml;
    if (tag.uri !== OWL && tag.uri !== "") this.fail(`the element <${tag.name}> is not in the namespace of OWL`);
    enforce("nesting", this.stack.length, place);
    const parent = this.stack.at(-1);
    if (parent && LEAVES.has(parent.tag.local)) this.fail(`<${parent.tag.name}> cannot hold <${tag.name}>`);
    const outer = parent?.base ?? this.document.base;
    const stated = tag.attributes["xml:base"]?.value;
    const base = stated === undefined ? outer : resolveIri(stated, outer, place);
    if (this.stack.push({ tag, base, line: place.line, parts: [], text: "" }) > 1) return;
    if (isFromOwlApi(tag)) this.stem = base;
    const { ontologyIRI, versionIRI } = tag.attributes;
    if (ontologyIRI) this.document.header.ontology(resolveIri(ontologyIRI.value, base, place));
    if (versionIRI) this.document.header.version(resolveIri(versionIRI.value, base, place));
  }

  text(text: string): void {
    const element = this.stack.at(-1);
    if (element && this.stack.length > 1) element.text += text;
  }

  close(): void {
    const [element] = this.stack.splice(-1);
    const parent = this.stack.at(-1);
    if (!parent) return;
    const forms = this.formsOf(element, parent);
    if (this.stack.length > 1) parent.parts.push(...forms);
    else for (const form of forms) readMember(form, this.document);
  }

  private formsOf(element: Element, parent: Element): Form[] {
    const { tag, parts, line, text } = element;
    const group = (name: string, members: Form[]): Form => ({ kind: "group", name, parts: members, line });
    const named = (iri: Iri): Form => ({ kind: "iri", iri, line });
    const entity = ENTITIES.get(tag.local);
    if (entity) {
      const form: Form = { kind: "iri", iri: this.nameOf(element), entity, line };
      return [parent.tag.local === "Declaration" ? group(tag.local, [form]) : form];
    }
    switch (tag.local) {
      case "Prefix": {
        const name = this.attribute(element, "name");
        this.prefixes[name] = this.resolve(this.attribute(element, "IRI"), element);
        this.document.prefix(name, this.prefixes[name]);
        return [];
      }
      case "Import":
        return [group("Import", [named(this.resolve(text, element))])];
      case "IRI":
        return [named(this.resolve(text, element))];
      case "AbbreviatedIRI":
        return [named(detach(expandName(text.trim(), this.prefixes, this.xml.place)))];
      case "AnonymousIndividual":
        return [
          {
            kind: "blank",
            label: this.document.blanks.labelled(this.attribute(element, "nodeID").replace(/^_:/, "")),
            line,
          },
        ];
      case "Literal":
        return [this.literal(element)];
      case "FacetRestriction":
        return [named(this.resolve(this.attribute(element, "facet"), element)), ...parts];
      case "Variable":
        return [group("Variable", [named(this.nameOf(element))])];
      case "BuiltInAtom":
        return [group("BuiltInAtom", [named(this.nameOf(element)), ...parts])];
      case "HasKey": {
        const [owner, ...keys] = parts.filter((part) => !isAnnotation(part));
        const isData = (key: Form): boolean => key.kind === "iri" && key.entity === "dataProperty";
        const lists = [keys.filter((key) => !isData(key)), keys.filter(isData)].map((list) => group("", list));
        return [group("HasKey", owner ? [...parts.filter(isAnnotation), owner, ...lists] : [])];
      }
      default:
        return [group(tag.local, tag.local.endsWith("Cardinality") ? [this.count(element), ...parts] : parts)];
    }
  }

  private count(element: Element): Form {
    const written = this.attribute(element, "cardinality").trim();
    if (!/^\+?\d+$/.test(written)) this.fail(`the cardinality ${excerpt(written)} is not a non-negative integer`);
    return { kind: "number", value: Number(written), line: element.line };
  }

  private literal(element: Element): Form {
    const { "xml:lang": language, datatypeIRI } = element.tag.attributes;
    const datatype = datatypeIRI && this.resolve(datatypeIRI.value, element);
    const text = detach(element.text);
    // Here the language of an `rdf:PlainLiteral` is an attribute, never a part of the text.
    const isPlain = language?.value || !datatype || datatype === `${RDF}PlainLiteral`;
    return {
      kind: "literal",
      literal: isPlain ? plainLiteral(text, language?.value) : typedLiteral(text, datatype),
      line: element.line,
    };
  }

  private nameOf(element: Element): Iri {
    const abbreviated = element.tag.attributes.abbreviatedIRI?.value;
    if (abbreviated === undefined) return this.resolve(this.attribute(element, "IRI"), element);
    return detach(expandName(abbreviated, this.prefixes, this.xml.place));
  }

  private resolve(reference: string, { base }: Element): Iri {
    const written = reference.trim();
    // `#A` needs no special rule, and `../A` was not made by cutting.
    const isCut = base === this.stem && !isAbsolute(written) && !/^(#|\.\.?\/)/.test(written);
    return detach(isCut ? base + written : resolveIri(written, base, this.xml.place));
  }

  private attribute({ tag }: Element, name: string): string {
    return tag.attributes[name]?.value ?? this.fail(`<${tag.name}> has no attribute ${name}`);
  }

  private fail(cause: string): never {
    throw new InputError(cause, this.xml.place);
  }
}

export async function readOwlXml(text: AsyncIterable<string>, document: Document): Promise<void> {
  await new Builder(document).xml.read(text);
}
