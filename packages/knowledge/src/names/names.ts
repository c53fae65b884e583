import { isKnownDatatype, OWL, RDF, RDFS, XSD } from "@tyto/datatypes";
import type { Signature } from "@tyto/dlp";
import { InputError } from "@tyto/limits";
import {
  BOTTOM_DATA_PROPERTY,
  BOTTOM_OBJECT_PROPERTY,
  type EntityKind,
  NOTHING,
  THING,
  TOP_DATA_PROPERTY,
  TOP_OBJECT_PROPERTY,
} from "@tyto/owl";
import type { Vocabulary } from "../ontology/vocabulary.ts";
import { nearest } from "./nearest.ts";

export interface Entity {
  readonly iri: string;
  readonly kind: EntityKind;
}

const WORDS: Readonly<Record<EntityKind, string>> = {
  class: "class",
  objectProperty: "property",
  dataProperty: "property",
  annotationProperty: "property",
  datatype: "datatype",
  individual: "individual",
};

export function localName(iri: string): string {
  return iri.slice(Math.max(iri.lastIndexOf("#"), iri.lastIndexOf("/"), iri.lastIndexOf(":")) + 1);
}

/** Between names as users write them and IRIs. */
export class Names {
  private signature: Signature | undefined;

  /** @param datatypes Those that the ontology defines. */
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly datatypes: readonly string[] = [],
  ) {}

  /** A full IRI, with or without brackets, a prefixed name, or a local name that only one entity has. */
  resolve(written: string, kinds: readonly EntityKind[]): Entity {
    const found = this.lookUp(written, kinds);
    const iris = [...new Set(found.map((entity) => entity.iri))];
    if (iris.length === 1) return found[0];
    if (iris.length === 0) throw new InputError(this.describeUnknown(written, kinds));
    throw new InputError(`the name ${written} is ambiguous: write ${iris.map((iri) => this.short(iri)).join(" or ")}`);
  }

  /** Every entity that a name may stand for. */
  lookUp(written: string, kinds: readonly EntityKind[]): Entity[] {
    const iri = this.expand(written);
    if (iri !== undefined) return kinds.filter((kind) => this.has(iri, kind)).map((kind) => ({ iri, kind }));
    const local = written.replace(/^:|^<(.*)>$/, "$1");
    const found = kinds.flatMap((kind) => this.withLocalName(local, kind).map((each) => ({ iri: each, kind })));
    // A class of the user's that is called Thing hides owl:Thing.
    const own = found.filter((entity) => !entity.iri.startsWith(OWL) && entity.kind !== "datatype");
    return own.length > 0 ? own : found;
  }

  describeUnknown(written: string, kinds: readonly EntityKind[]): string {
    const candidates = kinds.flatMap((kind) => [...this.all(kind)]);
    const matches = nearest(localName(written.replace(/^<|>$/g, "")), candidates, localName);
    const hint = matches.length > 0 ? `; did you mean ${matches.map((iri) => this.short(iri)).join(", ")}?` : "";
    return `unknown ${[...new Set(kinds.map((kind) => WORDS[kind]))].join(" or ")} ${written}${hint}`;
  }

  /** A prefixed name if there is one, else the IRI in brackets. */
  short(iri: string): string {
    for (const [prefix, namespace] of Object.entries(this.vocabulary.prefixes)) {
      if (iri.startsWith(namespace) && /^[\p{L}\p{N}_-]+$/u.test(iri.slice(namespace.length))) {
        return `${prefix}:${iri.slice(namespace.length)}`;
      }
    }
    return `<${iri}>`;
  }

  private expand(written: string): string | undefined {
    if (written.startsWith("<")) return written.includes(":") ? written.slice(1, -1) : undefined;
    const colon = written.indexOf(":");
    if (colon < 0) return undefined;
    const { prefixes } = this.vocabulary;
    const prefix = written.slice(0, colon);
    if (Object.hasOwn(prefixes, prefix)) return prefixes[prefix] + written.slice(colon + 1);
    return colon === 0 ? undefined : written;
  }

  private has(iri: string, kind: EntityKind): boolean {
    if (kind === "individual") return this.vocabulary.hasIndividual(iri);
    return (kind === "datatype" && isKnownDatatype(iri)) || [...this.all(kind)].includes(iri);
  }

  private withLocalName(local: string, kind: EntityKind): string[] {
    // Individuals are too many to list for a name, and nearly always stand in a namespace that the documents declare.
    const namespaces = kind === "individual" ? this.namespaces() : kind === "datatype" ? [XSD, OWL, RDF, RDFS] : [];
    const guessed = namespaces.map((namespace) => namespace + local).filter((iri) => this.has(iri, kind));
    if (guessed.length > 0) return guessed;
    const found: string[] = [];
    for (const iri of this.all(kind)) if (iri.endsWith(local) && localName(iri) === local) found.push(iri);
    return found;
  }

  private namespaces(): string[] {
    const ofClasses = [...this.vocabulary.classes].map((iri) => iri.slice(0, iri.length - localName(iri).length));
    return [...new Set([...Object.values(this.vocabulary.prefixes), ...ofClasses])];
  }

  private all(kind: EntityKind): Iterable<string> {
    if (kind === "class") return [...this.vocabulary.classes, THING, NOTHING];
    if (kind === "individual") return this.vocabulary.individuals();
    if (kind === "datatype") return this.datatypes;
    this.signature ??= this.vocabulary.signature();
    const { objectProperties, dataProperties, annotationProperties } = this.signature;
    if (kind === "objectProperty") return [...objectProperties, TOP_OBJECT_PROPERTY, BOTTOM_OBJECT_PROPERTY];
    return kind === "dataProperty"
      ? [...dataProperties, TOP_DATA_PROPERTY, BOTTOM_DATA_PROPERTY]
      : annotationProperties;
  }
}
