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

export interface Label {
  readonly iri: string;
  readonly text: string;
}

export interface LabelIndex {
  /** The label in a name that is written in quotes. */
  textIn(written: string): string | undefined;
  /** Those that have this label: in the preferred languages, and then in any. */
  bearers(text: string): Iterable<readonly string[]>;
  all(): Iterable<Label>;
}

/** What a vocabulary does not have. */
export interface MoreNames {
  readonly labels?: LabelIndex;
  /** Those that the ontology defines. */
  readonly datatypes?: readonly string[];
}

const OBO = "http://purl.obolibrary.org/obo/";
const CHOICES_SHOWN = 8;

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

const quoteLabel = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;

/** Between names as users write them and IRIs. */
export class Names {
  private signature: Signature | undefined;
  private readonly listed = new Map<EntityKind, ReadonlySet<string>>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly more: MoreNames = {},
  ) {}

  /** A full IRI, with or without brackets, a prefixed name, or a local name or label that only one entity has. */
  resolve(written: string, kinds: readonly EntityKind[]): Entity {
    const found = this.lookUp(written, kinds);
    const iris = [...new Set(found.map((entity) => entity.iri))];
    if (iris.length === 1) return found[0];
    if (iris.length === 0) throw new InputError(this.describeUnknown(written, kinds));
    const choices = iris.slice(0, CHOICES_SHOWN).map((iri) => this.short(iri));
    if (iris.length > CHOICES_SHOWN) choices.push(`one of ${iris.length - CHOICES_SHOWN} more`);
    throw new InputError(`the name ${written} is ambiguous: write ${choices.join(" or ")}`);
  }

  /** Every entity that a name may stand for. In quotes it is a label first; without, a label last. */
  lookUp(written: string, kinds: readonly EntityKind[]): Entity[] {
    const label = this.more.labels?.textIn(written);
    const found = label === undefined ? this.named(written, kinds) : this.labelled(label, kinds);
    if (found.length > 0) return found;
    return label === undefined ? this.labelled(written, kinds) : this.named(label, kinds);
  }

  describeUnknown(written: string, kinds: readonly EntityKind[]): string {
    const matches = this.nearest(written, kinds);
    const hint = matches.length > 0 ? `; did you mean ${matches.join(", ")}?` : "";
    return `unknown ${[...new Set(kinds.map((kind) => WORDS[kind]))].join(" or ")} ${written}${hint}`;
  }

  /** The names and labels that a mistyped one most likely meant. */
  nearest(written: string, kinds: readonly EntityKind[]): string[] {
    const word =
      this.more.labels?.textIn(written) ?? (/\s/.test(written) ? written : localName(written.replace(/^<|>$/g, "")));
    const iris = new Set(kinds.flatMap((kind) => [...this.all(kind)]));
    const spellings = [...iris].map((iri) => ({ iri, text: localName(iri), isLabel: false }));
    for (const { iri, text } of this.more.labels?.all() ?? []) {
      if (iris.has(iri) && text !== localName(iri)) spellings.push({ iri, text, isLabel: true });
    }
    const matches = nearest(word, spellings, ({ text }) => text);
    const shown = matches
      .filter(({ iri }, at) => matches.findIndex((match) => match.iri === iri) === at)
      .map(({ iri, text, isLabel }) => (isLabel ? quoteLabel(text) : this.short(iri)));
    return [...new Set(shown)];
  }

  has(iri: string, kind: EntityKind): boolean {
    if (kind === "individual") return this.vocabulary.hasIndividual(iri);
    if (kind === "class") return this.vocabulary.hasClass(iri) || iri === THING || iri === NOTHING;
    if (kind === "datatype" && isKnownDatatype(iri)) return true;
    const listed = this.listed.get(kind) ?? new Set(this.all(kind));
    this.listed.set(kind, listed);
    return listed.has(iri);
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

  private named(written: string, kinds: readonly EntityKind[]): Entity[] {
    if (/\s/.test(written)) return [];
    const iris = this.expand(written);
    if (iris) return this.entities(iris, kinds);
    const local = written.replace(/^:|^<(.*)>$/, "$1");
    const found = kinds.flatMap((kind) => this.withLocalName(local, kind).map((iri) => ({ iri, kind })));
    // A class of the user's that is called Thing hides owl:Thing.
    const own = found.filter((entity) => !entity.iri.startsWith(OWL) && entity.kind !== "datatype");
    return own.length > 0 ? own : found;
  }

  private labelled(text: string, kinds: readonly EntityKind[]): Entity[] {
    for (const iris of this.more.labels?.bearers(text) ?? []) {
      const found = this.entities(iris, kinds);
      if (found.length > 0) return found;
    }
    return [];
  }

  private entities(iris: readonly string[], kinds: readonly EntityKind[]): Entity[] {
    return kinds.flatMap((kind) => iris.filter((iri) => this.has(iri, kind)).map((iri) => ({ iri, kind })));
  }

  /** With no such prefix, `GO:0008150` is an IRI or an OBO identifier. */
  private expand(written: string): string[] | undefined {
    if (written.startsWith("<")) return written.includes(":") ? [written.slice(1, -1)] : undefined;
    const colon = written.indexOf(":");
    if (colon < 0) return undefined;
    const { prefixes } = this.vocabulary;
    const prefix = written.slice(0, colon);
    if (Object.hasOwn(prefixes, prefix)) return [prefixes[prefix] + written.slice(colon + 1)];
    return colon === 0 ? undefined : [written, OBO + written.replace(":", "_")];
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
    if (kind === "datatype") return this.more.datatypes ?? [];
    this.signature ??= this.vocabulary.signature();
    const { objectProperties, dataProperties, annotationProperties } = this.signature;
    if (kind === "objectProperty") return [...objectProperties, TOP_OBJECT_PROPERTY, BOTTOM_OBJECT_PROPERTY];
    return kind === "dataProperty"
      ? [...dataProperties, TOP_DATA_PROPERTY, BOTTOM_DATA_PROPERTY]
      : annotationProperties;
  }
}
